import { isMarkedAsReplaced, isTicked, markAsReplaced, renderBox } from '../../formats/approval-box.ts';
import { withMarker } from '../../formats/marker.ts';
import { paragraphs } from '../../text/words.ts';
import type { Decision } from '../decide/decision.ts';
import { awaitsAdmission } from '../decide/planning.ts';
import { findLastChange } from '../facts/admission.ts';
import type { Facts } from '../facts/facts.ts';
import { splitBody } from '../facts/ticks.ts';
import type { DisplayUpdate } from './display-update.ts';

/** Keeps one box on an issue that needs one, and none on a revision that can no longer be approved. */
export function listApprovalRequestUpdates(facts: Facts, decision: Decision): DisplayUpdate[] {
  if (awaitsAdmission(decision)) return requestAdmission(facts);
  return decision.state === 'awaiting-approval' ? markOldRevisions(facts) : [];
}

/** It has a comment of its own, since a person's edit of the status comment would void what that records. */
function requestAdmission(facts: Facts): DisplayUpdate[] {
  const { issue, place, botComments } = facts;
  const changed = findLastChange(issue) ?? '';
  const last = botComments.admissions.at(-1);
  if (last && (last.changed === changed || !isTicked(last.text))) return [];

  const text = paragraphs(
    last || botComments.revision > 0
      ? 'Thanks for the update. A maintainer will read it before the agent goes on.'
      : 'Thanks for opening this issue. A maintainer will read it before the agent starts, so there is nothing more that you need to do.',
    '**Maintainers:** tick the box to let the agent read the issue as it now stands. Its plan will need approval too.',
    renderBox('issue'),
  );
  return [{ kind: 'comment', on: issue.number, body: withMarker(place, { kind: 'admission', changed }, text) }];
}

function markOldRevisions({ botComments }: Facts): DisplayUpdate[] {
  return botComments.replaced.flatMap(({ comment }): DisplayUpdate | [] => {
    const { marker, text } = splitBody(comment.body);
    if (isMarkedAsReplaced(text)) return [];
    return { kind: 'edit-comment', node: comment.nodeId, id: comment.id, body: `${marker}\n${markAsReplaced(text)}` };
  });
}

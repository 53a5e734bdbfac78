import type { Facts } from './facts.ts';
import { readHandover } from './handover.ts';
import { listRemarks, wasListening } from './remarks.ts';
import { isApprover } from './trust.ts';

/**
 * An issue that is taken up again after its merge starts a new round, with a new plan on a new branch. Until that plan
 * is posted, the merged work is still what gets read, so it is set aside here.
 */
export function withCurrentRound(facts: Facts): Facts {
  const { pull, record, botComments } = facts;
  const round = botComments.proposals.at(-1)?.round;
  if (pull?.state !== 'merged') {
    if (!round) return facts;
    // These two were about the pull request before.
    const requested = pull ? record.requested : undefined;
    return { ...facts, round, record: { ...record, tidied: undefined, requested } };
  }

  const since = pull.closedAt ?? '';
  const takenUpAt = since && record.tidied && facts.issue.open ? findReturn(facts, since) : undefined;
  const handover = takenUpAt && readHandover(facts.issue, { ...facts, takenUpAt }, facts.trustedActors, facts.config);
  if (!handover || handover.status !== 'active') return { ...facts, round };

  return {
    ...facts,
    handover,
    round: { after: pull.number, since, isNew: true },
    branch: undefined,
    pull: undefined,
    checks: undefined,
    botComments: { ...botComments, proposal: undefined },
  };
}

/** When an approver last asked for more after the merge: by reopening, in words, or by handing the issue over again. */
function findReturn(facts: Facts, mergedAt: string): string | undefined {
  const { issue, commands, handover, trustedActors } = facts;
  const times = [
    ...issue.events.filter(({ kind, by }) => kind === 'reopened' && isApprover(by, trustedActors)).map(({ at }) => at),
    ...listRemarks(facts).flatMap(({ intent, comment }) => (intent === 'request' ? comment.createdAt : [])),
    ...commands.flatMap(({ name, comment }) => (name === 'replan' ? comment.createdAt : [])),
    ...(handover.status === 'active' ? [handover.at] : []),
  ];
  return times
    .filter((at) => at > mergedAt && wasListening(facts, at))
    .toSorted()
    .at(-1);
}

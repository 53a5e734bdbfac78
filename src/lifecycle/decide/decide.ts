import { sha256 } from '../../text/digest.ts';
import { inertLine } from '../../text/inert-text.ts';
import { listed } from '../../text/words.ts';
import { decideAfterMerge } from './merge.ts';
import { decidePlanning } from './planning.ts';
import { decideWork } from './work.ts';
import type { Decision } from './decision.ts';
import { needsAgent } from './decision.ts';
import type { Facts } from '../facts/facts.ts';
import { announce, findActivePause, findUnansweredError } from './blocks.ts';

/** Where an issue stands, why, and what to do next. It reads nothing but its argument. */
export function decide(facts: Facts): Decision {
  const { repository, handover, pull, branch, blockers, config } = facts;
  if (handover.status === 'never') {
    return {
      state: 'idle',
      reason: `No approver has added the \`${config.trigger.label}\` label or said \`/agent start\`.`,
    };
  }
  if (pull?.state === 'merged') return decideAfterMerge(facts, pull);
  if (handover.status === 'stopped') return stopped(handover.why);
  if (pull?.state === 'closed' && (pull.closedAt ?? '') >= handover.at) return stopped(`#${pull.number} was closed.`);

  const broken = repository.configProblem ?? branch?.trackerProblem;
  if (broken) return announce(facts, { kind: 'notice', cause: 'file', key: sha256(broken), reason: broken });
  const problem = findUnansweredError(facts);
  if (problem) {
    return { state: 'blocked', reason: `${inertLine(problem.reason)} [See what to do.](${problem.comment.url})` };
  }

  const planning = decidePlanning(facts);
  const decision = 'state' in planning ? planning : { ...decideWork(facts), approval: planning };
  if (blockers.length > 0 && ['plan', 'start', 'task', 'merge'].includes(decision.step?.kind ?? '')) {
    return { state: 'waiting', reason: `${listed(blockers)} must be closed first.` };
  }
  if (!needsAgent(decision.step)) return decision;
  const { approval } = decision;
  const pause = findActivePause(facts);
  if (pause) {
    const reason = `${inertLine(pause.why)} The first run after ${pause.until} tries again; \`/agent retry\` does so now.`;
    return { state: 'paused', reason, approval };
  }
  return facts.queued ? { state: 'waiting', reason: 'It is queued, and goes on in a later run.', approval } : decision;
}

function stopped(why: string): Decision {
  return { state: 'stopped', reason: `${why} An approver can resume with \`/agent start\`.` };
}

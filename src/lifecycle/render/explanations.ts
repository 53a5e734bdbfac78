import type { Decision } from '../decide/decision.ts';
import type { Facts } from '../facts/facts.ts';
import { explainApproval } from './explain-approval.ts';
import { explainCommandsAtRest } from './explain-commands.ts';
import { explainOtherActs } from './explain-other-acts.ts';
import { explainWords } from './explain-words.ts';
import { explainBlockOnPull } from './waiting.ts';

/** One line that says why something a person did has no effect, and what to do instead. It costs no agent run. */
export interface Explanation {
  /** Names what it answers, such as `words:123`. The reply's marker records this, so that it is said once. */
  key: string;
  /** The number of the issue or pull request to say it on. */
  on: number;
  text: string;
}

/** Each lists all that it would explain now, whether or not that has been said. */
const EXPLAINERS: ((facts: Facts, decision: Decision) => Explanation[])[] = [
  explainApproval,
  explainCommandsAtRest,
  explainWords,
  explainOtherActs,
  explainBlockOnPull,
];

export function listPendingExplanations(facts: Facts, decision: Decision): Explanation[] {
  if (facts.repository.configProblem) return [];
  const said = new Set(facts.botComments.replies.flatMap(({ to }) => to));
  return EXPLAINERS.flatMap((explain) => explain(facts, decision)).filter(({ key }) => !said.has(key));
}

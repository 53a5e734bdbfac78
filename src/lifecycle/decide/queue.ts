import { decide } from './decide.ts';
import type { Decision } from './decision.ts';
import { describeDisplayUpdate, listDisplayUpdates } from '../render/display.ts';
import type { Facts } from '../facts/facts.ts';
import { getOrigin } from '../facts/origin.ts';
import { describeStep } from './fingerprint.ts';

/** What a run would do on an issue now, each as the end of the sentence "It would …". */
export function describePendingWork(facts: Facts): string[] {
  const decision = decide(facts);
  return [
    ...new Set(listDisplayUpdates(facts, decision).map(describeDisplayUpdate)),
    ...(decision.step ? [describeStep(decision.step)] : []),
  ];
}

/** GitHub works out whether a pull request conflicts only once it is asked, so a first answer may not say. */
export function awaitsMergeability(facts: Facts): boolean {
  return facts.pull?.state === 'open' && facts.pull.conflicts === undefined && decide(facts).state === 'in-review';
}

/** Answering reviewers, then merging, then unfinished work, then new work by priority label and age. */
export function sortByUrgency(issues: Facts[]): Facts[] {
  return issues
    .map((facts) => ({ facts, stage: stageOf(facts, decide(facts)), priority: priorityOf(facts) }))
    .toSorted((a, b) => a.stage - b.stage || a.priority - b.priority || a.facts.issue.number - b.facts.issue.number)
    .map(({ facts }) => facts);
}

function stageOf({ botComments }: Facts, { step }: Decision): number {
  if (step?.kind === 'say' || (step?.kind === 'task' && getOrigin(step.task) === 'feedback')) return 0;
  if (step?.kind === 'merge') return 1;
  return botComments.revision > 0 ? 2 : 3;
}

function priorityOf({ issue, config }: Facts): number {
  const labels = issue.labels.map((label) => label.toLowerCase());
  const index = config['priority-labels'].findIndex((label) => labels.includes(label.toLowerCase()));
  return index < 0 ? config['priority-labels'].length : index;
}

import { sha256 } from '../../text/digest.ts';
import { findReadCursor } from './planning.ts';
import type { Step } from './decision.ts';
import type { Facts } from '../facts/facts.ts';
import { getOrigin } from '../facts/origin.ts';
import { describeTask } from './tasks.ts';

/**
 * What must still be so for work done for a step to be published. A comment that arrives meanwhile does not spoil a
 * plan, since it is answered next, and a push does not spoil a task, whose changes are merged with it.
 */
export function fingerprintStep(facts: Facts, step: Step): string {
  const { place, botComments } = facts;
  return sha256(JSON.stringify([place, botComments.proposal?.digest, step.kind, particulars(facts, step)]));
}

function particulars(facts: Facts, step: Step): unknown {
  switch (step.kind) {
    case 'plan':
      return [step.mode, step.revision, findReadCursor(facts)];
    case 'task':
      // A merge stays good when the base moves on, and a task that was asked for has no lasting number yet.
      if (getOrigin(step.task) === 'conflict') return [facts.branch?.commits.length, step.retry?.commit];
      return [step.task.sources.length > 0 ? { ...step.task, id: undefined } : step.task, step.retry?.commit];
    case 'skip':
      return step.task.id;
    case 'notice':
      return step.key;
    case 'say':
      return step.to;
    case 'opinion':
      return facts.branch?.head;
    default:
      return step;
  }
}

/** A step as the end of the sentence "It would …". */
export function describeStep(step: Step): string {
  switch (step.kind) {
    case 'plan':
      return step.mode === 'revise' ? 'have the agent answer the feedback' : 'have the agent make a plan';
    case 'start':
      return "commit the plan's tasks to the tracker";
    case 'open-pull':
      return 'open a draft pull request';
    case 'task':
      return `have the agent do ${describeTask(step.task)}`;
    case 'skip':
      return `skip ${describeTask(step.task)}`;
    case 'notice':
      return 'say on the issue that it is blocked';
    case 'ready':
      return 'mark the pull request ready for review';
    case 'say':
      return typeof step.where === 'number' ? `reply on #${step.where}` : 'reply in a review thread';
    case 'opinion':
      return 'get a second opinion';
    case 'untrack':
      return 'remove the tracker from the branch';
    case 'request-review':
      return 'ask for a review';
    case 'rerun':
      return 'run the failed jobs again';
    case 'merge':
      return 'merge the pull request';
    case 'tidy':
      return "remove the issue's refs";
  }
}

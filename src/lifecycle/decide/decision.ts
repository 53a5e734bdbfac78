import type { Marker } from '../../formats/marker.ts';
import type { Command } from '../facts/conversation.ts';
import type { Override, Task } from './tasks.ts';

/** Each is shown as the label `agent:STATE`. */
export const LABELLED_STATES = [
  'waiting',
  'planning',
  'awaiting-approval',
  'working',
  'blocked',
  'paused',
  'in-review',
  'done',
] as const;

/** An issue is `idle` until it is handed over. */
export type State = (typeof LABELLED_STATES)[number] | 'idle' | 'stopped';

export interface Approval {
  digest: string;
  by: string;
}

export interface PlanStep {
  kind: 'plan';
  /** `expand` turns an approved outline into a plan. While a proposal stands, the others may end in a mere answer. */
  mode: 'first' | 'revise' | 'expand' | 'replan';
  revision: number;
}

export interface TaskStep {
  kind: 'task';
  task: Task;
  /** Set when the task was blocked before. */
  retry?: { commit?: string; reason: string; commands: Command[]; overrides?: Override[] };
}

export interface NoticeStep extends Omit<Marker<'blocked'>, 'kind'> {
  kind: 'notice';
  task?: Task;
  /** The ids of the findings that stand in the way, if overriding those would do. */
  findings?: string[];
}

/** A reply that settles the things named in `to`. */
export interface SayStep {
  kind: 'say';
  to: string[];
  text: string;
  /** The number of an issue or pull request, or a review thread. */
  where: number | { thread: string; resolve: boolean };
}

export type AgentStep = PlanStep | TaskStep | { kind: 'opinion' };

export type Step =
  | AgentStep
  | NoticeStep
  | { kind: 'start' }
  | { kind: 'open-pull' }
  | SayStep
  | { kind: 'skip'; task: Task; reason: string; command?: Command }
  | { kind: 'untrack' }
  | { kind: 'ready' }
  | { kind: 'request-review'; commit: string; reviewers: string[] }
  | { kind: 'rerun'; runs: number[] }
  | { kind: 'merge'; head: string }
  | { kind: 'tidy' };

export interface Decision {
  state: State;
  /** Why, and who must do what, in a sentence or two of markdown. */
  reason: string;
  step?: Step;
  /** The approval that this decision acts on, which is then recorded. */
  approval?: Approval;
}

export function getStateLabel(state: State): string | undefined {
  return state === 'idle' || state === 'stopped' ? undefined : `agent:${state}`;
}

export const STATE_LABELS = LABELLED_STATES.map((state) => `agent:${state}`);

export function needsAgent(step?: Step): step is AgentStep {
  return step?.kind === 'plan' || step?.kind === 'task' || step?.kind === 'opinion';
}

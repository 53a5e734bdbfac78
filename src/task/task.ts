import type { TaskTemplate } from '../config/template.ts';
import type { SelfReport } from '../formats/contract.ts';
import type { Measurement } from '../formats/measurements.ts';
import type { ItemReply, Reply } from '../formats/replies.ts';
import type { RunMetrics } from '../formats/trace.ts';
import type { Override, Task } from '../lifecycle/decide/tasks.ts';
import type { Suggestion } from '../text/suggestion.ts';
import type { ResumableSession } from './agent/run-with-repairs.ts';
import type { Interruption } from './interruption.ts';
import type { Account } from './reports.ts';
import type { Diff } from './gate.ts';

/** One task, and where it starts. */
export interface TaskInput {
  task: Task;
  template?: TaskTemplate;
  branch: string;
  /** Where the tracker is, if not where the branch's name says. */
  trackerPath?: string;
  head: string;
  /** What the agent is told of the issue or tracker that the task belongs to. */
  briefing: string;
  /** Folders outside the work tree that the briefing points to. */
  readable?: string[];
  retry?: { reason: string; guidance: string };
  /** The commit that holds unfinished work on this task. */
  attempt?: string;
  /** Findings of the attempt that an approver has accepted. The attempt is then checked and committed as it is. */
  overrides?: Override[];
  /** What the agent said of that attempt. */
  attemptAccount?: Account;
  /** Who, at an earlier task, accepted the checks that were already failing. */
  failuresAcceptedBy?: string;
  /** For a task that merges the base in: the base's head, and the result of git's own merge. */
  merge?: { base: string; tree: string; conflicts: string[] };
  /** Set if the task is only a reviewer's suggestions. They are tried before the agent is. */
  suggestions?: Suggestion[];
  conversation?: ResumableSession;
}

export type Verdict = { report?: SelfReport; replies?: ItemReply[] } & (
  | { status: 'completed'; summary: string }
  /**
   * `atGate`: the agent was done, and the task is blocked only by what an approver can override. That includes any
   * `failingChecks`, which failed before the task in a way that could hide a new failure. `summary` is set if the
   * agent had called the task complete.
   */
  | { status: 'blocked'; reason: string; summary?: string; atGate?: boolean; failingChecks?: string[] }
  | { status: 'answered'; reply: string }
  | ({ status: 'interrupted' } & Interruption)
);

/** `tree` is the parent's files with the agent's changes. In a merge, `from` is what git merged by itself. */
export interface TaskOutcome extends Diff {
  kind: 'task';
  task: Task;
  parent: string;
  /** The second parent, if the task merged the base in. */
  base?: string;
  verdict: Verdict;
  /** For the commit of a review's task. They are worked out when it is published. */
  replies?: Reply[];
  measured: Measurement[];
  metrics: RunMetrics;
  /** The end of the readable log, for work that is not completed. */
  log: string;
}

import { inertLine } from '../../text/inert-text.ts';
import type { PlanTask } from '../../formats/plan.ts';
import type { TrackedTask } from '../../formats/tracker/tracker.ts';

export interface Task extends PlanTask {
  status: TrackedTask['status'];
  /** What asked for a task that is not in the plan: see `Origin`. */
  sources: string[];
  /** For feedback: the sources of each numbered item in its description. */
  items?: string[][];
  /** What an approver has allowed it to change: files that a plan lists, or that the approver's own text names. */
  allows: { files: string[]; text?: string };
}

/** The id of a finding that is not the gate's: checks were failing before the task, and an approver must accept that. */
export const FAILING_CHECKS = 'failing-checks';

/** An approver's acceptance of one of a block's findings. */
export interface Override {
  finding: string;
  by: string;
  reason: string;
}

export function isUnfinished({ status }: Pick<Task, 'status'>): boolean {
  return status === 'open' || status === 'blocked';
}

export function describeTask({ id, title }: Pick<Task, 'id' | 'title'>): string {
  return `${id}: ${inertLine(title)}`;
}

/** Tracker mode has no plan, so a task's own text says what it may change. */
export function fromTracker({ id, title, description, status }: TrackedTask): Task {
  return {
    id,
    title,
    description,
    status,
    sources: [],
    files: [],
    acceptance: [],
    allows: { files: [], text: `${title}\n${description}` },
  };
}

/** A merge must change the files that conflict, whatever kind they are. */
export function allowingConflicts(task: Task, conflicts: string[] = []): Task {
  return { ...task, allows: { ...task.allows, files: [...task.allows.files, ...conflicts] } };
}

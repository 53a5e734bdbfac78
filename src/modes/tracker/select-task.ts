import { UsageError } from '../../errors.ts';
import { findTask } from '../../formats/tracker/merge.ts';
import type { TrackedTask, Tracker } from '../../formats/tracker/tracker.ts';
import { isUnfinished } from '../../lifecycle/decide/tasks.ts';
import { decideTracker } from '../../lifecycle/decide/tracker-mode.ts';

/** The next task to do. There is none while an earlier one is blocked. */
export function findOpenTask(tracker: Tracker): TrackedTask | undefined {
  const { state, next } = decideTracker(tracker);
  return state === 'working' ? next : undefined;
}

/** The task that holds up the rest. */
export function findBlockedTask(tracker: Tracker): TrackedTask | undefined {
  const { state, next } = decideTracker(tracker);
  return state === 'blocked' ? next : undefined;
}

export function requireBlockedTask(tracker: Tracker): TrackedTask {
  const task = findBlockedTask(tracker);
  if (!task) throw new UsageError('No task is blocked. `agent-action resolve` does the next one.');
  return task;
}

/** `name` is a task's id, or only its number. */
export function requireUnfinishedTask(tracker: Tracker, name: string): TrackedTask {
  const task = findTask(tracker, name) ?? findTask(tracker, `TASK-${name}`);
  if (!task || !isUnfinished(task)) throw new UsageError(`${tracker.path} has no unfinished task "${name}".`);
  return task;
}

/** Whether another version of the tracker still has this task, with the same text and the same box. */
export function isSameTask(task: TrackedTask, other?: TrackedTask): boolean {
  return (
    task.id === other?.id &&
    task.title === other.title &&
    task.description === other.description &&
    task.status === other.status
  );
}

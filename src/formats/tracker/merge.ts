import { appendTask } from './tracker.ts';
import type { NewTask, TrackedTask, Tracker } from './tracker.ts';
import { nextTaskId } from '../task-id.ts';

/** Adds tasks that were numbered against another copy of the tracker. One whose id has been taken gets the next. */
export function mergeTasks(into: Tracker, tasks: NewTask[]): Tracker {
  return tasks.reduce((tracker, task) => {
    if (!findTask(tracker, task.id)) return appendTask(tracker, task);
    if (tracker.tasks.some(({ title }) => title === task.title)) return tracker;
    return appendTask(tracker, { ...task, id: nextTaskId(tracker.tasks) });
  }, into);
}

export function findTask({ tasks }: Tracker, id: string): TrackedTask | undefined {
  return tasks.find((task) => task.id.toUpperCase() === id.toUpperCase());
}

/** Whether nothing that `other` says would be lost if `tracker` took its place. */
export function covers(tracker: Tracker, other: Tracker): boolean {
  const isCovered = (task: TrackedTask): boolean =>
    tracker.tasks.some(({ title, description }) => title === task.title && description === task.description);
  return tracker.prelude === other.prelude && other.tasks.every(isCovered);
}

/** Whether `tracker` has a task, or a result of one, that `other` lacks. */
export function isAhead(tracker: Tracker, other: Tracker): boolean {
  return tracker.tasks.some(({ id, status }) => {
    const counterpart = findTask(other, id);
    return !counterpart || (counterpart.status === 'open' && status !== 'open');
  });
}

/** Whether two trackers differ at most as a formatter would make them. */
export function saysTheSame(one: Tracker, other: Tracker): boolean {
  const withoutFormatting = ({ prelude, tasks }: Tracker): string =>
    [prelude, ...tasks.flatMap(({ id, status, title, description }) => [id, status, title, description])]
      .map((text) => text.replace(/[\s*_\\|+-]/g, ''))
      .join('\n');
  return withoutFormatting(one) === withoutFormatting(other);
}

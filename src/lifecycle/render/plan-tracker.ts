import { forIssues, newTrackerPath } from '../../formats/tracker/path.ts';
import { appendTask, newTracker, setStatus } from '../../formats/tracker/tracker.ts';
import type { Tracker } from '../../formats/tracker/tracker.ts';
import type { Facts } from '../facts/facts.ts';
import { listTasks } from '../decide/list-tasks.ts';
import { isUnfinished } from '../decide/tasks.ts';

export function emptyTracker({ place, repository, config }: Facts, branch: string): Tracker {
  const prelude = [
    `# Tasks for [issue ${place.issue}](${repository.url}/issues/${place.issue})`,
    'This file records progress. What each task asks for is read from the approved plan, not from here.',
  ];
  return newTracker(newTrackerPath(branch, forIssues(config)), prelude.join('\n\n'));
}

/** The tracker with the approved plan's tasks added, and with those that an earlier plan left undone skipped. */
export function trackerForPlan(facts: Facts, current: Tracker): Tracker {
  const tasks = listTasks(facts);
  const superseded = current.tasks.filter((old) => isUnfinished(old) && !tasks.some(({ id }) => id === old.id));
  const added = tasks.filter((task) => task.sources.length === 0 && !current.tasks.some(({ id }) => id === task.id));
  const cleared = superseded.reduce((tracker, { id }) => setStatus(tracker, id, 'skipped'), current);
  return added.reduce((tracker, task) => appendTask(tracker, task), cleared);
}

import { Misuse, Problem } from '../formats/problem.ts';
import { isAhead, mergeTasks } from '../formats/tracker-merge.ts';
import { appendTask, nextTaskId } from '../formats/tracker.ts';
import type { Tracker } from '../formats/tracker.ts';
import type { Desk } from './desk.ts';
import { isRunning, readQueue, withTrackerLock, writeQueue } from './local-locks.ts';
import { readCommittedTracker, saveTracker, trackerOnDesk } from './local-tracker.ts';
import { commitToSideBranch, readSideTracker, sideBranchName } from './side-branch.ts';

/** Where new tasks went, if not straight into the tracker in the work tree. */
export interface Placement {
  /** They wait for a run that is under way. */
  isQueued?: boolean;
  /** They are for the branch of `--worktree`. */
  sideBranch?: string;
}

/** Appends a task whose title is the first line of `text`. */
export async function addTask(desk: Desk, text: string): Promise<{ id: string } & Placement> {
  const [title = '', ...rest] = text.trim().split(/\r\n|[\r\n]/);
  if (!title) throw new Misuse('The task is empty. Say what to do: agent-action add-task "Add a search box".');
  let id = '';
  const placement = await appendTasks(desk, (tracker) => {
    id = nextTaskId(tracker);
    return appendTask(tracker, { id, title, description: rest.join('\n').trim() });
  });
  return { id, ...placement };
}

/** Has `append` add tasks to the newest version of the branch's tracker, wherever that is, and stores them there. */
export function appendTasks(desk: Desk, append: (tracker: Tracker) => Tracker): Promise<Placement> {
  const side = { ...desk, branch: sideBranchName(desk) };
  const enqueue = (place: Desk, current: Tracker): void => {
    const before = mergeTasks(current, readQueue(place));
    writeQueue(place, [...readQueue(place), ...append(before).tasks.slice(before.tasks.length)]);
  };

  return withTrackerLock(desk, async () => {
    if (isRunning(side)) {
      enqueue(side, (await readSideTracker(desk)) ?? trackerOnDesk(desk));
      return { isQueued: true, sideBranch: side.branch };
    }
    if (isRunning(desk)) {
      enqueue(desk, await readDuringRun(desk));
      return { isQueued: true };
    }
    // An edit here would stand in the way of merging the side branch.
    const onSide = await readSideTracker(desk);
    if (onSide && isAhead(onSide, trackerOnDesk(desk))) {
      await commitToSideBranch(desk, append(mergeTasks(onSide, readQueue(side))));
      writeQueue(side, []);
      return { sideBranch: side.branch };
    }
    saveWithQueue(desk, append);
    return {};
  });
}

/** Moves the tasks that still wait after a run into the tracker in the work tree. */
export function flushQueue(desk: Desk): Promise<void> {
  return withTrackerLock(desk, async () => {
    if (readQueue(desk).length > 0 && (await desk.checkout.branch()) === desk.branch) saveWithQueue(desk);
  });
}

function saveWithQueue(desk: Desk, append = (tracker: Tracker): Tracker => tracker): void {
  const before = trackerOnDesk(desk);
  const after = append(mergeTasks(before, readQueue(desk)));
  if (after !== before) saveTracker(desk, after);
  writeQueue(desk, []);
}

/** The agent may have removed or spoilt the file, and a tracker is not committed until the run has begun. */
async function readDuringRun(desk: Desk): Promise<Tracker> {
  const committed = await readCommittedTracker(desk, `refs/heads/${desk.branch}`);
  try {
    return committed ? mergeTasks(committed, trackerOnDesk(desk).tasks) : trackerOnDesk(desk);
  } catch (error) {
    if (committed && error instanceof Problem) return committed;
    throw error;
  }
}

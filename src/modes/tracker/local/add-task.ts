import { UsageError, UserError } from '../../../errors.ts';
import { isAhead, mergeTasks } from '../../../formats/tracker/merge.ts';
import { appendTask } from '../../../formats/tracker/tracker.ts';
import type { Tracker } from '../../../formats/tracker/tracker.ts';
import type { LocalRepo } from './repo.ts';
import { isRunning, readQueue, withTrackerLock, writeQueue } from './locks.ts';
import { readCommittedTracker, saveTracker, readLocalTracker } from './tracker-file.ts';
import { commitToSideBranch, readSideTracker, sideBranchName } from './side-branch.ts';
import { nextTaskId } from '../../../formats/task-id.ts';

/** Where new tasks went, if not straight into the tracker in the work tree. */
export interface Placement {
  /** They wait for a run that is under way. */
  isQueued?: boolean;
  /** They are for the branch of `--worktree`. */
  sideBranch?: string;
}

/** Appends a task whose title is the first line of `text`. */
export async function addTask(repo: LocalRepo, text: string): Promise<{ id: string } & Placement> {
  const [title = '', ...rest] = text.trim().split(/\r\n|[\r\n]/);
  if (!title) throw new UsageError('The task is empty. Say what to do: agent-action add-task "Add a search box".');
  let id = '';
  const placement = await appendTasks(repo, (tracker) => {
    id = nextTaskId(tracker.tasks);
    return appendTask(tracker, { id, title, description: rest.join('\n').trim() });
  });
  return { id, ...placement };
}

/** Has `append` add tasks to the newest version of the branch's tracker, wherever that is, and stores them there. */
export function appendTasks(repo: LocalRepo, append: (tracker: Tracker) => Tracker): Promise<Placement> {
  const side = { ...repo, branch: sideBranchName(repo) };
  const enqueue = (place: LocalRepo, current: Tracker): void => {
    const before = mergeTasks(current, readQueue(place));
    writeQueue(place, [...readQueue(place), ...append(before).tasks.slice(before.tasks.length)]);
  };

  return withTrackerLock(repo, async () => {
    if (isRunning(side)) {
      enqueue(side, (await readSideTracker(repo)) ?? readLocalTracker(repo));
      return { isQueued: true, sideBranch: side.branch };
    }
    if (isRunning(repo)) {
      enqueue(repo, await readDuringRun(repo));
      return { isQueued: true };
    }
    // An edit here would stand in the way of merging the side branch.
    const onSide = await readSideTracker(repo);
    if (onSide && isAhead(onSide, readLocalTracker(repo))) {
      await commitToSideBranch(repo, append(mergeTasks(onSide, readQueue(side))));
      writeQueue(side, []);
      return { sideBranch: side.branch };
    }
    saveWithQueue(repo, append);
    return {};
  });
}

/** Moves the tasks that still wait after a run into the tracker in the work tree. */
export function flushQueue(repo: LocalRepo): Promise<void> {
  return withTrackerLock(repo, async () => {
    if (readQueue(repo).length > 0 && (await repo.checkout.branch()) === repo.branch) saveWithQueue(repo);
  });
}

function saveWithQueue(repo: LocalRepo, append = (tracker: Tracker): Tracker => tracker): void {
  const before = readLocalTracker(repo);
  const after = append(mergeTasks(before, readQueue(repo)));
  if (after !== before) saveTracker(repo, after);
  writeQueue(repo, []);
}

/** The agent may have removed or spoilt the file, and a tracker is not committed until the run has begun. */
async function readDuringRun(repo: LocalRepo): Promise<Tracker> {
  const committed = await readCommittedTracker(repo, `refs/heads/${repo.branch}`);
  try {
    return committed ? mergeTasks(committed, readLocalTracker(repo).tasks) : readLocalTracker(repo);
  } catch (error) {
    if (committed && error instanceof UserError) return committed;
    throw error;
  }
}

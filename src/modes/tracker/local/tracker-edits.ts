import { UserError } from '../../../errors.ts';
import { findTask, saysTheSame } from '../../../formats/tracker/merge.ts';
import { parseTracker, setStatus } from '../../../formats/tracker/tracker.ts';
import type { TrackedTask, Tracker } from '../../../formats/tracker/tracker.ts';
import { describeCleared } from '../../../git/guard/cleared-files.ts';
import type { SharedWorkspace } from './shared-workspace.ts';
import { saveTracker } from './tracker-file.ts';

/** An edit that was made to the tracker in the work tree during a task. `tree` holds one that is dropped. */
export type TrackerEdit = { kind: 'none' } | { kind: 'kept'; tracker: Tracker } | { kind: 'dropped'; tree: string };

/**
 * Compares the tracker in the work tree with its `known` versions. An edit is kept, since it may be the user's. But
 * one that removes the current task or changes its box is taken for the agent's, as is one that is no valid tracker.
 */
export async function findTrackerEdit(
  { workspace, repo }: SharedWorkspace,
  known: Tracker[],
  task: TrackedTask,
): Promise<TrackerEdit> {
  const tree = await workspace.capture();
  // Only the agent works in a temporary work tree.
  if (repo.isTemporary) return { kind: 'none' };

  const bytes = await workspace.objects.read(tree, repo.trackerPath);
  if (!bytes || known.some((version) => bytes.equals(version.bytes))) return { kind: 'none' };

  try {
    const tracker = parseTracker(bytes, repo.trackerPath);
    if (known.some((version) => saysTheSame(tracker, version))) return { kind: 'none' };
    if (findTask(tracker, task.id)?.status === task.status) return { kind: 'kept', tracker };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
  return { kind: 'dropped', tree };
}

/** Writes a kept edit back after a task's commit, with the task's box as committed. Gives whether there was one. */
export function restoreTrackerEdit(
  shared: SharedWorkspace,
  edit: TrackerEdit,
  committed: Tracker,
  { id }: TrackedTask,
): boolean {
  if (edit.kind === 'dropped') warnOfDroppedEdit(shared, edit.tree);
  const task = findTask(committed, id);
  if (edit.kind !== 'kept' || !task) return false;

  saveTracker(shared.repo, setStatus(edit.tracker, id, task.status, task.blockedReason));
  shared.log.warn(
    `${committed.path} was edited during ${id}, by you or by the agent. The edit is kept but not committed, ` +
      'and the run stops so that you can look at it.',
  );
  return true;
}

export function warnOfDroppedEdit({ repo, log }: SharedWorkspace, tree: string): void {
  log.warn(describeCleared('An edit to the tracker is dropped', [repo.trackerPath], tree));
}

import { UserError } from '../../../errors.ts';
import { findTask, saysTheSame } from '../../../formats/tracker/merge.ts';
import { parseTracker } from '../../../formats/tracker/tracker.ts';
import type { TrackedTask, Tracker } from '../../../formats/tracker/tracker.ts';
import { mergeTrees } from '../../../git/merge-trees.ts';
import { CheckoutTaken } from '../../../git/guard/user-branch.ts';
import type { UserBranch } from '../../../git/guard/user-branch.ts';
import type { Workspace } from '../../../git/workspace.ts';
import type { TaskOutcome } from '../../../task/task.ts';
import type { BranchState } from '../../../task/commit/publish-task.ts';
import { runGate } from '../../../task/gate.ts';

// What becomes of a task's work when the user has committed, or edited the tracker, while it was being done.

export interface TrackerEdit {
  edit?: Tracker;
  /** The tree that holds an edit which is not kept. */
  dropped?: string;
}

const REWRITTEN = 'You rewrote the branch during the task, and its files no longer match it.';

/** The line as it is now that the branch is at `tip`, if the task is still the one that was worked on. */
export async function followBranch(branchState: BranchState, tip: string, task: TrackedTask): Promise<BranchState> {
  const { path } = branchState.tracker;
  const bytes = await branchState.objects.read(tip, path);
  const tracker = bytes && parseTracker(bytes, path);
  const now = tracker && findTask(tracker, task.id);
  if (!tracker || now?.title !== task.title || now.description !== task.description || now.status !== task.status)
    throw new UserError(`You committed a change to ${task.id} while it was being done. Run this again to go on.`);
  return { ...branchState, head: tip, tracker };
}

/**
 * Puts the work on top of the user's commits. `isInFiles` says that the work tree had taken those in, so that the
 * work is the later word on any line that both have changed.
 */
export async function rebaseOutcome(
  { git, objects }: Workspace,
  outcome: TaskOutcome,
  { tip, isInFiles, trackerPath }: { tip: string; isInFiles: boolean; trackerPath: string },
): Promise<TaskOutcome> {
  const merged = await mergeTrees(git, { base: outcome.parent, ours: tip, theirs: outcome.tree });
  const differing = (await objects.changes(merged.tree, outcome.tree)).filter(({ path }) => path !== trackerPath);
  if (merged.conflicts.length > 0 && !isInFiles)
    throw new UserError(`What you committed meanwhile conflicts with the work on ${outcome.task.id}. Run this again.`);
  // After `git reset --soft`, the files hold work of the user's that is in no commit any more.
  const isDropped = differing.some(({ path }) => !merged.conflicts.includes(path));
  if (isDropped && !(await objects.isAncestor(outcome.parent, tip))) throw new CheckoutTaken(REWRITTEN);

  const asLeft = differing.filter(({ path }) => merged.conflicts.includes(path));
  const tree = await objects.edit(
    merged.tree,
    asLeft.map(({ path, after }) => ({ path, entry: after })),
  );
  return {
    ...outcome,
    parent: tip,
    from: tip,
    tree,
    changes: await objects.changes(tip, tree),
    measured: [
      ...outcome.measured,
      `Begun on ${outcome.parent.slice(0, 7)}, then put on what was committed meanwhile.`,
    ],
  };
}

/** Until the work is put on top of the user's commits, the gate sees their changes as the agent's. */
export async function isBlamedForUsersCommit(branchState: BranchState, rebased: TaskOutcome): Promise<boolean> {
  const { verdict, task } = rebased;
  return (
    verdict.status === 'blocked' &&
    verdict.atGate === true &&
    !verdict.failingChecks?.length &&
    !(await runGate(branchState, task, rebased)).fault
  );
}

/**
 * An edit to the tracker in the work tree that may be the user's. One that removes the task in hand or changes its
 * box is taken for the agent's, and is only named, as is one that is no valid tracker.
 */
export async function findTrackerEdit(workspace: Workspace, known: Tracker[], task: TrackedTask): Promise<TrackerEdit> {
  const path = known[0]?.path ?? '';
  const tree = await workspace.capture();
  const bytes = await workspace.objects.read(tree, path);
  if (!bytes || known.some((tracker) => bytes.equals(tracker.bytes))) return {};
  try {
    const edit = parseTracker(bytes, path);
    if (known.some((tracker) => saysTheSame(edit, tracker))) return {};
    if (findTask(edit, task.id)?.status === task.status) return { edit };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
  return { dropped: tree };
}

/** The reason, if there is one, why the files of a task that began at `head` must not be cleared away. */
export async function findTakeover(
  { objects }: Workspace,
  branch: UserBranch,
  head: string,
): Promise<CheckoutTaken | undefined> {
  try {
    const tip = await branch.reconcile();
    const isRewritten = !(await objects.isAncestor(head, tip)) && (await objects.changes(head, tip)).length > 0;
    return isRewritten ? new CheckoutTaken(REWRITTEN) : undefined;
  } catch (error) {
    if (error instanceof CheckoutTaken) return error;
    throw error;
  }
}

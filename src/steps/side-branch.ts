import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Misuse } from '../formats/problem.ts';
import { covers, findTask, mergeTasks } from '../formats/tracker-merge.ts';
import type { Tracker } from '../formats/tracker.ts';
import { Objects } from '../git/objects.ts';
import { inspect } from '../system/files.ts';
import type { Desk } from './desk.ts';
import { readCommittedTracker, trackerMessage, trackerOnDesk } from './local-tracker.ts';

// `resolve --worktree` commits to a branch beside the user's. Until that is merged, it has the newest tracker.

export function sideBranchName({ branch }: Desk): string {
  return `${branch}-agent`;
}

/** Whether the side branch has commits that the user's lacks, and whether the product made any of those. */
export async function inspectSideBranch(desk: Desk): Promise<'merged' | 'unmerged' | 'foreign'> {
  const range = [`refs/heads/${sideBranchName(desk)}`, '--not', `refs/heads/${desk.branch}`, '--'];
  const { git } = desk.checkout;
  if (!(await git.ask(['rev-list', '-1', ...range]))) return 'merged';
  return (await git.ask(['rev-list', '-1', '--grep=^Agent-Format: ', ...range])) ? 'unmerged' : 'foreign';
}

/** The tracker of an unmerged side branch, with the tasks that the user has written into their own since. */
export async function readSideTracker(desk: Desk): Promise<Tracker | undefined> {
  if ((await inspectSideBranch(desk)) !== 'unmerged') return undefined;
  const ref = `refs/heads/${sideBranchName(desk)}`;
  const side = await readCommittedTracker(desk, ref);
  const fork = await desk.checkout.git.ask(['merge-base', ref, `refs/heads/${desk.branch}`]);
  const shared = fork ? await readCommittedTracker(desk, fork) : undefined;
  const added = trackerOnDesk(desk).tasks.filter(({ id }) => !shared || !findTask(shared, id));
  return side && mergeTasks(side, added);
}

/** For a side branch that no run is working on. */
export async function commitToSideBranch(desk: Desk, tracker: Tracker): Promise<void> {
  const { checkout } = desk;
  const branch = sideBranchName(desk);
  await refuseIfCheckedOut(desk);
  const from = (await checkout.tip(branch)) ?? '';
  const sign = (await checkout.git.ask(['config', '--type=bool', 'commit.gpgsign'])) === 'true';
  const objects = new Objects(checkout.git, { scratchIndex: join(checkout.commonDir, 'agent-action', 'index'), sign });
  const tree = await objects.edit(from, [tracker]);
  if ((await objects.changes(from, tree)).length === 0) return;
  const to = await objects.commit(tree, [from], trackerMessage(branch));
  await checkout.setRefs([{ ref: `refs/heads/${branch}`, from, to }]);
}

/** Moving a branch under a work tree would make that tree's next commit undo the move. */
export async function refuseIfCheckedOut(desk: Desk): Promise<void> {
  const branch = sideBranchName(desk);
  const holder = (await desk.checkout.workTrees()).find((tree) => tree.branch === branch && !isOwnWorkTree(tree));
  if (holder)
    throw new Misuse(`${branch} is checked out in ${holder.path}. Work there, or switch that to another branch.`);
}

/** The reason on the lock of the product's work trees. */
export const WORK_TREE_LOCK = 'in use by agent-action';

export function isOwnWorkTree({ path, lock }: { path: string; lock?: string }): boolean {
  return lock === WORK_TREE_LOCK || /\/agent-action-\w{6}\/work-tree$/.test(path);
}

/**
 * Gives a command that merges the side branch. Git refuses while the user's tracker has changes that are not
 * committed, so those are taken out of it if the side branch has them all.
 */
export async function prepareMerge(desk: Desk, side: Tracker): Promise<{ command: string; isTrackerMoved: boolean }> {
  const { checkout, trackerPath } = desk;
  const branch = sideBranchName(desk);
  const git = checkout.sealed.with({ env: { GIT_LITERAL_PATHSPECS: '1' } });
  const steps: string[] = [];
  const isThere = (await checkout.branch()) === desk.branch;
  if (!isThere) steps.push(`git switch ${quote(desk.branch)}`);

  const committed = await readCommittedTracker(desk, `refs/heads/${desk.branch}`);
  const isDirty = isThere && !!(await git.text(['status', '--porcelain', '--untracked-files=all', '--', trackerPath]));
  const isTrackerMoved = isDirty && covers(side, trackerOnDesk(desk));
  if (isTrackerMoved && committed) {
    await git.bytes(['restore', '--source=HEAD', '--staged', '--worktree', '--', trackerPath]);
  } else if (isTrackerMoved) {
    await git.bytes(['rm', '--cached', '--force', '--ignore-unmatch', '--', trackerPath]);
    if (inspect(join(checkout.root, trackerPath))) rmSync(join(checkout.root, trackerPath));
  } else if (isDirty) {
    steps.push(`git stash push --include-untracked -- ${quote(trackerPath)}`);
  }

  // Both branches may have committed the same new task, which only the side branch has ticked.
  const trial = ['merge-tree', '--write-tree', '-z', '--name-only', '--no-messages'];
  const { stdout } = await git.attempt([...trial, `refs/heads/${desk.branch}`, `refs/heads/${branch}`]);
  const conflicts = stdout.toString().split('\0').filter(Boolean).slice(1);
  const takesTheirs = conflicts.join() === trackerPath && committed && covers(side, committed);
  steps.push(`git merge ${takesTheirs ? '-X theirs ' : ''}${quote(branch)}`);
  return { command: steps.join(' && '), isTrackerMoved };
}

function quote(word: string): string {
  return /^[\w./@+%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

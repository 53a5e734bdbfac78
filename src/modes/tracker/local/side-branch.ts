import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../../errors.ts';
import { covers, findTask, mergeTasks } from '../../../formats/tracker/merge.ts';
import type { Tracker } from '../../../formats/tracker/tracker.ts';
import { Objects } from '../../../git/objects.ts';
import { tryLstat } from '../../../system/files.ts';
import type { LocalRepo } from './repo.ts';
import { readCommittedTracker, trackerMessage, readLocalTracker } from './tracker-file.ts';

// `resolve --worktree` commits to a branch beside the user's. Until that is merged, it has the newest tracker.

export function sideBranchName({ branch }: LocalRepo): string {
  return `${branch}-agent`;
}

/** Whether the side branch has commits that the user's lacks, and whether the product made any of those. */
export async function inspectSideBranch(repo: LocalRepo): Promise<'merged' | 'unmerged' | 'foreign'> {
  const range = [`refs/heads/${sideBranchName(repo)}`, '--not', `refs/heads/${repo.branch}`, '--'];
  const { git } = repo.checkout;
  if (!(await git.tryText(['rev-list', '-1', ...range]))) return 'merged';
  return (await git.tryText(['rev-list', '-1', '--grep=^Agent-Format: ', ...range])) ? 'unmerged' : 'foreign';
}

/** The tracker of an unmerged side branch, with the tasks that the user has written into their own since. */
export async function readSideTracker(repo: LocalRepo): Promise<Tracker | undefined> {
  if ((await inspectSideBranch(repo)) !== 'unmerged') return undefined;
  const ref = `refs/heads/${sideBranchName(repo)}`;
  const side = await readCommittedTracker(repo, ref);
  const fork = await repo.checkout.git.tryText(['merge-base', ref, `refs/heads/${repo.branch}`]);
  const shared = fork ? await readCommittedTracker(repo, fork) : undefined;
  const added = readLocalTracker(repo).tasks.filter(({ id }) => !shared || !findTask(shared, id));
  return side && mergeTasks(side, added);
}

/** For a side branch that no run is working on. */
export async function commitToSideBranch(repo: LocalRepo, tracker: Tracker): Promise<void> {
  const { checkout } = repo;
  const branch = sideBranchName(repo);
  await refuseIfCheckedOut(repo);
  const from = (await checkout.tip(branch)) ?? '';
  const sign = (await checkout.git.tryText(['config', '--type=bool', 'commit.gpgsign'])) === 'true';
  const objects = new Objects(checkout.git, { scratchIndex: join(checkout.commonDir, 'agent-action', 'index'), sign });
  const tree = await objects.edit(from, [tracker]);
  if ((await objects.changes(from, tree)).length === 0) return;
  const to = await objects.commit(tree, [from], trackerMessage(branch));
  await checkout.setRefs([{ ref: `refs/heads/${branch}`, from, to }]);
}

/** Moving a branch under a work tree would make that tree's next commit undo the move. */
export async function refuseIfCheckedOut(repo: LocalRepo): Promise<void> {
  const branch = sideBranchName(repo);
  const holder = (await repo.checkout.workTrees()).find((tree) => tree.branch === branch && !isOwnWorkTree(tree));
  if (holder)
    throw new UsageError(`${branch} is checked out in ${holder.path}. Work there, or switch that to another branch.`);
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
export async function prepareMerge(
  repo: LocalRepo,
  side: Tracker,
): Promise<{ command: string; isTrackerMoved: boolean }> {
  const { checkout, trackerPath } = repo;
  const branch = sideBranchName(repo);
  const git = checkout.isolatedGit.with({ env: { GIT_LITERAL_PATHSPECS: '1' } });
  const steps: string[] = [];
  const isThere = (await checkout.branch()) === repo.branch;
  if (!isThere) steps.push(`git switch ${quote(repo.branch)}`);

  const committed = await readCommittedTracker(repo, `refs/heads/${repo.branch}`);
  const isDirty = isThere && !!(await git.text(['status', '--porcelain', '--untracked-files=all', '--', trackerPath]));
  const isTrackerMoved = isDirty && covers(side, readLocalTracker(repo));
  if (isTrackerMoved && committed) {
    await git.bytes(['restore', '--source=HEAD', '--staged', '--worktree', '--', trackerPath]);
  } else if (isTrackerMoved) {
    await git.bytes(['rm', '--cached', '--force', '--ignore-unmatch', '--', trackerPath]);
    if (tryLstat(join(checkout.root, trackerPath))) rmSync(join(checkout.root, trackerPath));
  } else if (isDirty) {
    steps.push(`git stash push --include-untracked -- ${quote(trackerPath)}`);
  }

  // Both branches may have committed the same new task, which only the side branch has ticked.
  const trial = ['merge-tree', '--write-tree', '-z', '--name-only', '--no-messages'];
  const { stdout } = await git.run([...trial, `refs/heads/${repo.branch}`, `refs/heads/${branch}`]);
  const conflicts = stdout.toString().split('\0').filter(Boolean).slice(1);
  const takesTheirs = conflicts.join() === trackerPath && committed && covers(side, committed);
  steps.push(`git merge ${takesTheirs ? '-X theirs ' : ''}${quote(branch)}`);
  return { command: steps.join(' && '), isTrackerMoved };
}

function quote(word: string): string {
  return /^[\w./@+%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

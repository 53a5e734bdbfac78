import { existsSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../../../errors.ts';
import { mergeTasks } from '../../../formats/tracker/merge.ts';
import { Checkout } from '../../../git/checkout.ts';
import { Git } from '../../../git/git.ts';
import type { Host } from '../../../system/host.ts';
import type { LocalRepo } from './repo.ts';
import { readQueue, withBranchLock, withTrackerLock, writeQueue } from './locks.ts';
import { missingTracker, readCommittedTracker, saveTracker, readLocalTracker } from './tracker-file.ts';
import {
  commitToSideBranch,
  inspectSideBranch,
  isOwnWorkTree,
  readSideTracker,
  refuseIfCheckedOut,
  sideBranchName,
  WORK_TREE_LOCK,
} from './side-branch.ts';

/**
 * Lends `use` a work tree of its own, on a branch beside the user's, so that their checkout and branch stay as they
 * are. That branch starts from HEAD, or goes on from its own last commit until the user has merged it.
 */
export function withTemporaryWorktree<T>(
  { scratch, env, log }: Host,
  repo: LocalRepo,
  use: (side: LocalRepo) => Promise<T>,
): Promise<T> {
  const { checkout } = repo;
  const branch = sideBranchName(repo);
  return withBranchLock({ checkout, branch }, async () => {
    const onSide = await readSideTracker(repo);
    if (!onSide && !existsSync(join(checkout.root, repo.trackerPath))) throw missingTracker(repo);
    const tracker = onSide ?? readLocalTracker(repo);
    await refuseIfCheckedOut(repo);
    for (const { path } of (await checkout.workTrees()).filter(
      (tree) => tree.branch === branch && isOwnWorkTree(tree),
    )) {
      log.info(`Removing ${path}, which a run that was killed left behind.`);
      await removeWorkTree(checkout, path);
      if (basename(dirname(path)).startsWith('agent-action-')) rmSync(dirname(path), { force: true, recursive: true });
    }
    await startBranch(repo, branch);

    const folder = join(scratch, 'work-tree');
    await checkout.git.bytes(['worktree', 'add', '--quiet', '--lock', '--reason', WORK_TREE_LOCK, folder, branch]);
    try {
      const side = { ...repo, branch, isTemporary: true, checkout: await Checkout.find(await Git.at(folder, env)) };
      saveTracker(side, tracker);
      return await use(side);
    } finally {
      await removeWorkTree(checkout, folder);
      await commitQueue(repo, branch);
    }
  });
}

async function startBranch(repo: LocalRepo, branch: string): Promise<void> {
  const { checkout } = repo;
  const [from = null, head] = await Promise.all([checkout.tip(branch), checkout.head()]);
  if (!head) throw new UsageError('This repository has no commits. Make a first one.');
  const state = await inspectSideBranch(repo);
  if (state === 'foreign') {
    throw new UsageError(
      `--worktree works on the branch ${branch}, but that has commits of yours and none of the agent's. ` +
        'Merge it, or rename it with `git branch -m`.',
    );
  }
  if (state === 'merged') await checkout.setRefs([{ ref: `refs/heads/${branch}`, from, to: head }]);
}

/** Unlike `git worktree prune`, this leaves the user's work trees alone, such as one on a disk that is unplugged. */
async function removeWorkTree({ isolatedGit: sealed }: Checkout, folder: string): Promise<void> {
  const remove = ['worktree', 'remove', '--force', '--force', folder];
  if ((await sealed.run(remove)).code === 0) return;
  // Git refuses a work tree whose `.git` is damaged, but not one that is gone.
  rmSync(folder, { force: true, recursive: true });
  await sealed.run(remove);
}

function commitQueue(repo: LocalRepo, branch: string): Promise<void> {
  const side = { ...repo, branch };
  return withTrackerLock(repo, async () => {
    const queued = readQueue(side);
    const tracker = queued.length > 0 && (await readCommittedTracker(repo, `refs/heads/${branch}`));
    if (!tracker) return;
    await commitToSideBranch(repo, mergeTasks(tracker, queued));
    writeQueue(side, []);
  });
}

import { existsSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../../../errors.ts';
import { mergeTasks } from '../../../formats/tracker/merge.ts';
import { Checkout } from '../../../git/checkout.ts';
import { Git } from '../../../git/git.ts';
import { addWorkTree, isOwnWorkTree, removeWorkTree } from '../../../git/linked-work-trees.ts';
import type { Log } from '../../../system/log.ts';
import type { Host } from '../../../system/host.ts';
import { requireHead } from './repo.ts';
import type { LocalRepo } from './repo.ts';
import { readQueue, withBranchLock, withTrackerLock, writeQueue } from './locks.ts';
import { missingTracker, readCommittedTracker, saveTracker, readLocalTracker } from './tracker-file.ts';
import {
  commitToSideBranch,
  inspectSideBranch,
  readSideTracker,
  refuseIfCheckedOut,
  sideBranchName,
} from './side-branch.ts';

/**
 * Runs `use` in a temporary work tree, on a branch beside the user's, so that their checkout and branch stay as they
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
    await removeAbandonedWorkTrees(checkout, branch, log);
    await startBranch(repo, branch);

    const folder = join(scratch, 'work-tree');
    await addWorkTree(checkout, folder, branch);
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

async function removeAbandonedWorkTrees(checkout: Checkout, branch: string, log: Log): Promise<void> {
  const abandoned = (await checkout.workTrees()).filter((tree) => tree.branch === branch && isOwnWorkTree(tree));
  for (const { path } of abandoned) {
    log.info(`Removing ${path}, which a run that was killed left behind.`);
    await removeWorkTree(checkout, path);

    const scratch = dirname(path);
    if (basename(scratch).startsWith('agent-action-')) rmSync(scratch, { force: true, recursive: true });
  }
}

async function startBranch(repo: LocalRepo, branch: string): Promise<void> {
  const { checkout } = repo;
  const head = await requireHead(repo);
  const from = (await checkout.tip(branch)) ?? null;

  const state = await inspectSideBranch(repo);
  if (state === 'foreign') {
    throw new UsageError(
      `--worktree works on the branch ${branch}, but that has commits of yours and none of the agent's. ` +
        'Merge it, or rename it with `git branch -m`.',
    );
  }
  if (state === 'merged') await checkout.setRefs([{ ref: `refs/heads/${branch}`, from, to: head }]);
}

/** Commits the tasks that were added during the run and that it did not take in. */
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

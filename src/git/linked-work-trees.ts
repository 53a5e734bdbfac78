import { rmSync } from 'node:fs';
import type { Checkout } from './checkout.ts';

/** The reason on the lock of the work trees that agent-action adds. */
const LOCK_REASON = 'in use by agent-action';

/** Checks a branch out in a new folder, and locks that so that `git worktree prune` leaves it alone. */
export async function addWorkTree({ git }: Checkout, folder: string, branch: string): Promise<void> {
  await git.bytes(['worktree', 'add', '--quiet', '--lock', '--reason', LOCK_REASON, folder, branch]);
}

/** Whether agent-action added it. Earlier releases took no lock, so theirs are known by their path. */
export function isOwnWorkTree({ path, lock }: { path: string; lock?: string }): boolean {
  return lock === LOCK_REASON || /\/agent-action-\w{6}\/work-tree$/.test(path);
}

/** Unlike `git worktree prune`, this leaves the user's work trees alone, such as one on a disk that is unplugged. */
export async function removeWorkTree({ isolatedGit }: Checkout, folder: string): Promise<void> {
  const remove = ['worktree', 'remove', '--force', '--force', folder];
  if ((await isolatedGit.run(remove)).code === 0) return;

  // Git refuses a work tree whose `.git` is damaged, but not one that is gone.
  rmSync(folder, { force: true, recursive: true });
  await isolatedGit.run(remove);
}

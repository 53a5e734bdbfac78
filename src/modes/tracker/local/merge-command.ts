import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { covers } from '../../../formats/tracker/merge.ts';
import type { Tracker } from '../../../formats/tracker/tracker.ts';
import { listMergeConflicts } from '../../../git/find-commits.ts';
import { hasUncommittedChanges, removeFromIndex, restoreFromHead } from '../../../git/user-files.ts';
import { tryLstat } from '../../../system/files.ts';
import type { LocalRepo } from './repo.ts';
import { sideBranchName } from './side-branch.ts';
import { readCommittedTracker, readLocalTracker } from './tracker-file.ts';

/**
 * Gives a command that merges the side branch. Git refuses while the user's tracker has changes that are not
 * committed, so those are taken out of it if the side branch has them all.
 */
export async function prepareMerge(
  repo: LocalRepo,
  side: Tracker,
): Promise<{ command: string; isTrackerMoved: boolean }> {
  const { checkout, trackerPath } = repo;
  const git = checkout.isolatedGit;
  const branch = sideBranchName(repo);
  const steps: string[] = [];

  const isCheckedOut = (await checkout.branch()) === repo.branch;
  if (!isCheckedOut) steps.push(`git switch ${quote(repo.branch)}`);

  const committed = await readCommittedTracker(repo, `refs/heads/${repo.branch}`);
  const isDirty = isCheckedOut && (await hasUncommittedChanges(git, trackerPath));
  const isTrackerMoved = isDirty && covers(side, readLocalTracker(repo));
  if (isTrackerMoved && committed) await restoreFromHead(git, trackerPath);
  else if (isTrackerMoved) await removeNewTracker(repo);
  else if (isDirty) steps.push(`git stash push --include-untracked -- ${quote(trackerPath)}`);

  // Both branches may have committed the same new task, which only the side branch has ticked.
  const conflicts = await listMergeConflicts(git, `refs/heads/${repo.branch}`, `refs/heads/${branch}`);
  const takesTheirs = conflicts.join() === trackerPath && committed && covers(side, committed);
  steps.push(`git merge ${takesTheirs ? '-X theirs ' : ''}${quote(branch)}`);
  return { command: steps.join(' && '), isTrackerMoved };
}

async function removeNewTracker({ checkout, trackerPath }: LocalRepo): Promise<void> {
  await removeFromIndex(checkout.isolatedGit, trackerPath);
  const path = join(checkout.root, trackerPath);
  if (tryLstat(path)) rmSync(path);
}

function quote(word: string): string {
  return /^[\w./@+%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

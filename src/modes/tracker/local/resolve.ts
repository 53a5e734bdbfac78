import type { Tracker } from '../../../formats/tracker/tracker.ts';
import { decideTracker } from '../../../lifecycle/decide/tracker-mode.ts';
import type { Host } from '../../../system/host.ts';
import { createSandbox } from '../../../task/agent/sandbox.ts';
import { runTrackerLoop } from '../loop.ts';
import type { TrackerCommand } from '../loop.ts';
import { flushQueue } from './add-task.ts';
import { LocalBranch } from './local-branch.ts';
import { withBranchLock, withTrackerLock, withWorkTreeLock } from './locks.ts';
import { prepareMerge } from './merge-command.ts';
import type { LocalRepo } from './repo.ts';
import { sideBranchName } from './side-branch.ts';
import { withTemporaryWorktree } from './temporary-worktree.ts';
import { readCommittedTracker, readLocalTracker } from './tracker-file.ts';

export interface LocalOptions {
  all?: boolean;
  push?: boolean;
  /** Works on the side branch, in a temporary work tree. */
  worktree?: boolean;
  /** Called when the loop has ended, even with an error, while the branch that it worked on is still checked out. */
  afterLoop: (repo: LocalRepo) => Promise<void>;
}

export interface LocalResult {
  tracker: Tracker;
  /** Set after `--worktree`. */
  sideBranch?: string;
  /** Set once every task on the side branch is done. */
  mergeCommand?: string;
}

/** Tracker mode in the user's own repository. */
export function resolveLocally(
  host: Host,
  repo: LocalRepo,
  command: TrackerCommand,
  options: LocalOptions,
): Promise<LocalResult> {
  const run = (place: LocalRepo): Promise<void> =>
    runInCheckout(host, place, command, options).finally(() => options.afterLoop(place));
  return withBranchLock(repo, () =>
    options.worktree ? resolveOnSideBranch(host, repo, run) : resolveInPlace(repo, run),
  );
}

type Run = (repo: LocalRepo) => Promise<void>;

function resolveInPlace(repo: LocalRepo, run: Run): Promise<LocalResult> {
  return withWorkTreeLock(repo, async () => {
    await run(repo).finally(() => flushQueue(repo));
    const isStillCheckedOut = (await repo.checkout.branch()) === repo.branch;
    return { tracker: isStillCheckedOut ? readLocalTracker(repo) : await readBranchTracker(repo, repo.branch) };
  });
}

async function resolveOnSideBranch(host: Host, repo: LocalRepo, run: Run): Promise<LocalResult> {
  await flushQueue(repo);
  await withTemporaryWorktree(host, repo, run);

  const sideBranch = sideBranchName(repo);
  const tracker = await readBranchTracker(repo, sideBranch);
  if (decideTracker(tracker).next) return { tracker, sideBranch };

  const { command, isTrackerMoved } = await withTrackerLock(repo, () => prepareMerge(repo, tracker));
  if (isTrackerMoved) {
    host.log.info(`Your changes to ${tracker.path} are committed on ${sideBranch}, and come back when you merge it.`);
  }
  return { tracker, sideBranch, mergeCommand: command };
}

async function runInCheckout(
  host: Host,
  repo: LocalRepo,
  command: TrackerCommand,
  options: LocalOptions,
): Promise<void> {
  const branch = await LocalBranch.open(await createSandbox(host, repo.checkout, repo.config), repo, options);
  try {
    await branch.commitQueuedTasks();
    await runTrackerLoop(branch, command, options);
  } finally {
    await branch.close();
  }
  // Even a run that had nothing to commit makes up for an earlier push that failed.
  await branch.push();
}

async function readBranchTracker(repo: LocalRepo, branch: string): Promise<Tracker> {
  return (await readCommittedTracker(repo, `refs/heads/${branch}`)) ?? readLocalTracker(repo);
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError, UserError } from '../../../errors.ts';
import { parseTracker } from '../../../formats/tracker/tracker.ts';
import type { Tracker } from '../../../formats/tracker/tracker.ts';
import { listedBriefly } from '../../../text/words.ts';
import { readIfPresent } from '../../../git/checkout.ts';
import type { Workspace } from '../../../git/workspace.ts';
import type { KnownSecret } from '../../../system/secrets.ts';
import type { LocalRepo } from './repo.ts';
import { openLocalDestination } from '../../../task/commit/destination.ts';
import { missingTracker, trackerMessage } from './tracker-file.ts';
import type { BranchState } from '../../../task/commit/publish-task.ts';

/** The user's branch, ready for commits. A tracker that was edited but not committed is committed first. */
export async function openLocalBranch(
  repo: LocalRepo,
  workspace: Workspace,
  { head, secrets }: { head: string; secrets: KnownSecret[] },
): Promise<BranchState> {
  const { checkout, branch, trackerPath } = repo;
  const { objects } = workspace;
  const onDisk = readIfPresent(join(checkout.root, trackerPath));
  if (!onDisk) throw missingTracker(repo);
  parseTracker(onDisk, trackerPath);
  const edited = await requireCleanTree(repo);
  await refuseHiddenEdits(repo);
  if (!(await workspace.git.tryText(['var', 'GIT_COMMITTER_IDENT']))) {
    throw new UsageError('Git does not know who you are. Set user.name and user.email with `git config`.');
  }

  const committed = await objects.read(head, trackerPath);
  const isCommitted = committed && !edited;
  // Capturing applies the user's line-ending rules, but passes over a tracker that git ignores.
  const bytes = isCommitted ? committed : ((await objects.read(await workspace.capture(), trackerPath)) ?? onDisk);
  const line = {
    objects,
    config: repo.config,
    secrets,
    destination: await openLocalDestination(workspace, branch),
    subject: { branch },
    head,
    tracker: parseTracker(bytes, trackerPath),
    trailers: {},
    mayChangeWorkflows: true,
  };
  const opened = isCommitted ? line : await commitTracker(line, line.tracker);
  if (!opened) throw new UserError(`${branch} moved just as the run began. Run this again.`);
  return opened;
}

/** Commits a new version of the tracker. Undefined if the branch has moved. */
export async function commitTracker(branchState: BranchState, tracker: Tracker): Promise<BranchState | undefined> {
  const { objects, head, destination } = branchState;
  const commit = await objects.commit(await objects.edit(head, [tracker]), [head], trackerMessage(destination.branch));
  return (await destination.deliver({ branch: { from: head, to: commit } }))
    ? { ...branchState, head: commit, tracker }
    : undefined;
}

/** Gives whether the tracker, which alone may be, is changed. */
async function requireCleanTree({ checkout, trackerPath }: LocalRepo): Promise<boolean> {
  const operation = checkout.unfinishedOperation() ?? (existsSync(checkout.indexLock) && 'index.lock');
  if (operation) throw new UsageError(`Git is in the middle of something (${operation}). Finish or abort it first.`);
  // Looking inside a submodule would run git under settings that an earlier agent could have written.
  const options = ['--untracked-files=all', '--no-renames', '--ignore-submodules=dirty'];
  const status = await checkout.git.fields(['status', '--porcelain', '-z', ...options]);
  const others = status.map((line) => line.slice(3)).filter((path) => path !== trackerPath);
  if (others.length > 0) {
    throw new UsageError(
      `The work tree is not clean, and a task's commit must hold only the agent's work. Commit or stash ${listedBriefly(others)}.`,
    );
  }
  return status.length > 0;
}

/** Checking a commit out overwrites such files, though `git status` calls them clean. */
async function refuseHiddenEdits({ checkout }: LocalRepo): Promise<void> {
  const path = (await checkout.git.fields(['ls-files', '-v', '-z'])).find((line) => line.startsWith('h '))?.slice(2);
  if (!path) return;
  throw new UsageError(
    `${path} is marked assume-unchanged, so your edits to it would be lost. Run \`git update-index --no-assume-unchanged\` on it, then \`git update-index --skip-worktree\` to keep them private.`,
  );
}

export type Pusher = (commit: string) => Promise<void>;

/** Pushes to the branch of the same name, on the remote that git would choose. */
export async function createPusher({ checkout, branch }: LocalRepo, workspace: Workspace): Promise<Pusher> {
  const settings = new Map(await checkout.settings());
  const keys = [`branch.${branch}.pushremote`, 'remote.pushdefault', `branch.${branch}.remote`];
  const remote = keys.map((key) => settings.get(key)).find((name) => name && name !== '.') ?? 'origin';
  if (!settings.has(`remote.${remote}.url`))
    throw new UsageError(`There is no remote "${remote}" to push to. Add it, or leave out --push.`);
  return async (commit) => {
    const { code, stderr } = await workspace.git.run([
      'push',
      '--quiet',
      '--',
      remote,
      `${commit}:refs/heads/${branch}`,
    ]);
    if (code !== 0)
      throw new UserError(
        `The work is committed, but the push to ${remote} failed. Fix that, then run this again.\n${stderr}`,
      );
    await checkout.setRefs([{ ref: `refs/remotes/${remote}/${branch}`, to: commit }]);
  };
}

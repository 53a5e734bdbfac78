import { linkSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { tryLstat, isSafeToWrite } from '../../system/files.ts';
import type { AgentGit } from './agent-git.ts';
import type { Checkout } from '../checkout.ts';
import type { Git, GitSetting } from '../git.ts';
import type { GuardOptions } from './control-guard.ts';
import { mergeTrees } from '../merge-trees.ts';
import { listSubmoduleGitPaths } from './nested.ts';
import type { UserBranch } from './user-branch.ts';

// What a workspace needs when a person may be using its checkout at the same time.

export interface Sharing {
  branch: UserBranch;
  trackerPath: string;
  /** Undefined if a sandbox keeps the agent from the repository. */
  agent?: AgentGit;
  /** Set for a work tree that is removed after the run, so that no hook in it can outlive the run. */
  isTemporary?: boolean;
}

/** The hooks, settings and submodules that the config and the index name. */
export async function findNamedControls(
  checkout: Checkout,
  settings: GitSetting[],
  { home, isTemporary }: { home?: string; isTemporary?: boolean },
): Promise<GuardOptions['named']> {
  const findPaths = (key: RegExp, base: string): string[] =>
    settings
      .filter(([name, value]) => key.test(name) && value && value !== '/dev/null')
      .map(([, value]) =>
        resolve(
          base,
          value.replace(/^~(?=\/)/, () => home ?? '~'),
        ),
      );
  const outlivesRun = (path: string) => !(isTemporary && path.startsWith(`${checkout.root}/`));
  return {
    hookFolders: findPaths(/^core\.hookspath$/, checkout.root).filter(
      (path) => path !== checkout.root && outlivesRun(path),
    ),
    files: findPaths(/^include(if\..*)?\.path$/, checkout.commonDir),
    submodules: isTemporary ? [] : await listSubmoduleGitPaths(checkout),
  };
}

/**
 * The tree `wanted`, which builds on `head`, with what the user has committed since. Without that, their next commit
 * would undo their last. `former` is the tree of the files as they are.
 */
export async function carryUsersCommits(
  git: Git,
  branch: UserBranch,
  { head, wanted, former }: { head: string; wanted: string; former: string },
): Promise<string> {
  const { tip } = branch;
  if (tip === head) return wanted;
  const isRewritten = (await git.tryText(['merge-base', '--is-ancestor', head, tip])) === undefined;
  // An amendment shows in the files. A commit that was taken back does not, and its changes must stay in them.
  if (isRewritten && (await mergeTrees(git, { base: head, ours: tip, theirs: former })).tree !== former) return wanted;
  const { tree, conflicts } = await mergeTrees(git, { base: head, ours: tip, theirs: wanted });
  if (conflicts.length > 0) return wanted;
  branch.commitsInWorkTree.add(tip);
  return tree;
}

/** Git deletes a file before it writes the new one, so a full disk could leave half a tracker. This restores it. */
export async function restoreOnFailure(checkout: Checkout, path: string, write: () => Promise<void>): Promise<void> {
  const file = join(checkout.root, path);
  const spare = join(checkout.gitDir, 'agent-action', 'tracker');
  try {
    mkdirSync(dirname(spare), { recursive: true });
    rmSync(spare, { force: true });
    if (isSafeToWrite(checkout.root, path)) linkSync(file, spare);
  } catch {
    // There is no such file, or this file system has no hard links. The tracker is still in the last commit.
  }
  try {
    await write();
  } catch (error) {
    if (tryLstat(spare) && tryLstat(dirname(file)) && isSafeToWrite(checkout.root, path)) renameSync(spare, file);
    throw error;
  } finally {
    rmSync(spare, { force: true });
  }
}

import type { Git } from './git.ts';

// The state of the files in the user's own checkout.

const LITERAL_PATHS = { env: { GIT_LITERAL_PATHSPECS: '1' } };

/** The paths that are changed, staged or untracked. */
export async function listUncommittedPaths(git: Git): Promise<string[]> {
  // Looking inside a submodule would run git under settings that an earlier agent could have written.
  const options = ['--untracked-files=all', '--no-renames', '--ignore-submodules=dirty'];
  const status = await git.fields(['status', '--porcelain', '-z', ...options]);
  return status.map((line) => line.slice(3));
}

export async function hasUncommittedChanges(git: Git, path: string): Promise<boolean> {
  return !!(await git.text(['status', '--porcelain', '--untracked-files=all', '--', path], LITERAL_PATHS));
}

/** The files that are marked assume-unchanged, whose edits `git status` does not show. */
export async function listAssumedUnchanged(git: Git): Promise<string[]> {
  const lines = await git.fields(['ls-files', '-v', '-z']);
  return lines.filter((line) => line.startsWith('h ')).map((line) => line.slice(2));
}

/** Discards a file's changes, staged or not. */
export async function restoreFromHead(git: Git, path: string): Promise<void> {
  await git.bytes(['restore', '--source=HEAD', '--staged', '--worktree', '--', path], LITERAL_PATHS);
}

export async function removeFromIndex(git: Git, path: string): Promise<void> {
  await git.bytes(['rm', '--cached', '--force', '--ignore-unmatch', '--', path], LITERAL_PATHS);
}

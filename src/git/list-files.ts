import type { Git } from './git.ts';

export function listTrackedFiles(git: Git): Promise<string[]> {
  return git.fields(['ls-files', '-z']);
}

/** Ignored files are left out. */
export function listUntrackedFiles(git: Git): Promise<string[]> {
  return git.fields(['ls-files', '-z', '--others', '--exclude-standard']);
}

/** The ignored files and folders. A folder that is ignored as a whole is listed once, with a final slash. */
export async function listIgnoredPaths(git: Git): Promise<string[]> {
  const options = ['--ignored=matching', '--untracked-files=all', '--ignore-submodules=all', '--no-renames'];
  const status = await git.fields(['status', '--porcelain', '-z', ...options]);
  return status.filter((line) => line.startsWith('!! ')).map((line) => line.slice(3));
}

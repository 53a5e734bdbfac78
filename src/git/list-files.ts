import type { Git } from './git.ts';

export function listTrackedFiles(git: Git): Promise<string[]> {
  return git.fields(['ls-files', '-z']);
}

/** Ignored files are left out. */
export function listUntrackedFiles(git: Git): Promise<string[]> {
  return git.fields(['ls-files', '-z', '--others', '--exclude-standard']);
}

import type { Git } from './git.ts';

/** The major and minor version, such as `2.39`. */
export async function readGitVersion(git: Git): Promise<string> {
  return /\d+\.\d+/.exec(await git.text(['--version']))?.[0] ?? '0.0';
}

import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Git } from '../git.ts';

/** Where in the work tree this clone's hooks are: its `core.hooksPath`, and what links in `.git/hooks` lead to. */
export async function findHookPaths(git: Git): Promise<string[]> {
  const answer = await git.tryText(['rev-parse', '--path-format=absolute', '--show-toplevel', '--git-path', 'objects']);
  const [root, objects] = answer?.split('\n') ?? [];
  if (!root || !objects) return [];
  // The product's git runs from a private directory with hooks off. The objects are what lead back to the clone's own.
  const gitDir = dirname(objects);
  const configured = await git.tryText(['config', '--file', join(gitDir, 'config'), '--includes', 'core.hooksPath']);
  const folder = resolve(root, configured || join(gitDir, 'hooks'));
  const linked = listWithContents(folder).filter(existsSync);
  return [folder, ...linked.map((path) => realpathSync(path))]
    .map((path) => relative(root, path))
    .filter((path) => !isAbsolute(path) && !/^$|^(\.\.|\.git)(\/|$)/.test(path));
}

function listWithContents(folder: string): string[] {
  try {
    return [folder, ...readdirSync(folder).map((name) => join(folder, name))];
  } catch {
    // People turn hooks off by naming what is no folder, such as /dev/null.
    return [];
  }
}

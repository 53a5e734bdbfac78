import { join } from 'node:path';
import { tryLstat, listFolder } from '../../system/files.ts';
import { isInside } from '../../system/sandbox/mounts.ts';
import type { Checkout } from '../checkout.ts';
import { isGenerated } from './generated.ts';

/** How far below an ignored folder a repository is looked for. */
const SEARCH_DEPTH = 2;

/** The git directories of a repository's submodules. A name may have slashes, and submodules may have their own. */
export function findSubmoduleGitDirs(gitDir: string): string[] {
  const search = (folder: string): string[] => {
    if (tryLstat(join(folder, 'config'))?.isFile()) return [folder, ...findSubmoduleGitDirs(folder)];
    return listSubfolders(folder).flatMap(search);
  };
  return listSubfolders(join(gitDir, 'modules')).flatMap(search);
}

/** The `.git` of each submodule, whether that is a file, a folder or not there. */
export async function listSubmoduleGitPaths({ git, root }: Checkout): Promise<string[]> {
  const entries = await git.fields(['ls-files', '--stage', '-z']);
  return entries
    .filter((entry) => entry.startsWith('160000 '))
    .map((entry) => join(root, entry.slice(entry.indexOf('\t') + 1), '.git'));
}

/** What holds the user's other work inside this work tree: linked work trees, and the `.git` folders of clones. */
export async function findNestedRepositories(checkout: Checkout): Promise<string[]> {
  const { git, root } = checkout;
  const search = (folder: string, depth: number): string[] => {
    if (tryLstat(join(folder, '.git'))) return [join(folder, '.git')];
    return depth > 0 ? listSubfolders(folder).flatMap((inner) => search(inner, depth - 1)) : [];
  };
  const ignored = await git.fields(['ls-files', '--others', '--ignored', '--exclude-standard', '--directory', '-z']);
  const clones = ignored
    .filter((path) => path.endsWith('/') && !isGenerated(path))
    .flatMap((path) => search(join(root, path), SEARCH_DEPTH));
  const gitDirs = [...clones, ...(await listSubmoduleGitPaths(checkout))];
  const workTrees = (await checkout.workTrees()).map(({ path }) => path);
  return [
    ...gitDirs.filter((path) => tryLstat(path)?.isDirectory()),
    ...workTrees.filter((path) => path !== root && isInside(path, root)),
  ];
}

function listSubfolders(folder: string): string[] {
  return listFolder(folder).filter((path) => tryLstat(path)?.isDirectory());
}

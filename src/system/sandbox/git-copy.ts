import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bind, follow } from './mounts.ts';
import type { Mount } from './mounts.ts';

export interface Repository {
  root: string;
  gitDir: string;
  /** Differs from `gitDir` in a linked work tree. */
  commonDir: string;
  /** Its config without credentials, and those of its submodules, by their paths within `gitDir`. */
  configs: Map<string, Buffer>;
  /** The user's other work trees, and the git directories of other repositories, that lie inside `root`. */
  nested: string[];
}

const OBJECTS = '/run/git-objects';
const SHARED = ['refs', 'packed-refs', 'reftable', 'shallow', 'info'];
const OWN = ['HEAD', 'index', 'info/sparse-checkout'];

/**
 * Fills `folder` with a git directory that stands in for the real one, and shares its objects read-only. Commits,
 * stashes and settings all work there and last for one command, which loses nothing: only files are ever taken.
 */
export function copyGit({ root, gitDir, commonDir, configs }: Repository, folder: string): Mount[] {
  const copy = join(folder, 'git');
  for (const name of ['objects/info', 'refs', 'modules']) mkdirSync(join(copy, name), { recursive: true });
  const take = (from: string, names: string[]) => {
    for (const name of names.filter((wanted) => existsSync(join(from, wanted))))
      cpSync(join(from, name), join(copy, name), { recursive: true, preserveTimestamps: true, dereference: true });
  };
  take(commonDir, SHARED);
  take(gitDir, OWN);
  dropStash(copy);
  writeFileSync(join(copy, 'objects/info/alternates'), OBJECTS);
  // A linked work tree may belong to a bare repository.
  writeFileSync(join(copy, 'config'), `${configs.get('config')?.toString()}\n[core]\n\tbare = false\n`);

  const submodules = [...configs].flatMap(([name, text], index): Mount[] => {
    if (name === 'config' || !existsSync(join(gitDir, name))) return [];
    const source = join(folder, `config-${index}`);
    writeFileSync(source, text);
    return [{ kind: 'read', path: join(gitDir, name), source }];
  });
  const modules = join(gitDir, 'modules');
  const alternates = join(commonDir, 'objects/info/alternates');
  const alternateFolders = existsSync(alternates) ? readFileSync(alternates, 'utf8').split('\n') : [];
  return [
    ...bind(join(root, '.git'), 'read'),
    { kind: 'hide', path: commonDir },
    { kind: 'write', path: gitDir, source: copy },
    { kind: 'read', path: OBJECTS, source: join(commonDir, 'objects') },
    // A submodule that was cloned into the copy would be left without its git directory.
    { kind: 'read', path: modules, source: existsSync(modules) ? modules : join(copy, 'modules') },
    ...submodules,
    ...alternateFolders.flatMap((path) => follow(path)),
  ];
}

/** On a clean tree, `git stash; git stash apply` would bring the user's stashed changes into the task's commit. */
function dropStash(gitDir: string): void {
  rmSync(join(gitDir, 'refs/stash'), { force: true });
  const packed = join(gitDir, 'packed-refs');
  if (!existsSync(packed)) return;
  writeFileSync(packed, readFileSync(packed, 'latin1').replace(/^\w+ refs\/stash\n/m, ''), 'latin1');
}

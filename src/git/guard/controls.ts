import { chmodSync, mkdirSync, readFileSync, readlinkSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tryLstat, listFolder, replaceAtomically } from '../../system/files.ts';
import { follow } from '../../system/sandbox/mounts.ts';

// A control file is one that decides what git runs: a hook, a config, or a pointer to a folder that holds those.

export type Control =
  | { kind: 'file'; bytes: Buffer; mode: number }
  | { kind: 'link'; target: string }
  | { kind: 'folder' }
  | { kind: 'absent' };

const GIT_DIR_CONTROLS = [
  'config',
  'config.worktree',
  'commondir',
  'info',
  'info/attributes',
  'info/grafts',
  'objects/info/alternates',
];

/** How far into a folder of hooks their helper scripts are looked for. */
const HOOK_DEPTH = 2;

/** A copy of the control files at one moment. A folder comes before what is in it, and a link before its target. */
export class Controls {
  readonly saved: Map<string, Control> = new Map();
  readonly #hookFolders = new Set<string>();

  addGitDir(gitDir: string): void {
    for (const name of GIT_DIR_CONTROLS) this.add(join(gitDir, name));
    this.addHooks(join(gitDir, 'hooks'));
  }

  /** Adds a path, the links that it leads through, and their target. Gives the paths added. */
  add(path: string): string[] {
    const isLink = tryLstat(path)?.isSymbolicLink();
    const paths = [path, ...(isLink ? follow(path).map((step) => step.path) : [])];
    for (const one of paths) if (!this.saved.has(one)) this.saved.set(one, readControl(one));
    return paths;
  }

  addHooks(path: string, depth: number = HOOK_DEPTH): void {
    const target = this.add(path).at(-1) ?? path;
    if (depth === 0 || this.saved.get(target)?.kind === 'file') return;
    this.#hookFolders.add(target);
    for (const hook of listHooks(target)) this.addHooks(hook, depth - 1);
  }

  /** The hooks that were not there before. It follows no link, which could lead to a folder of the user's. */
  listNewHooks(): string[] {
    return [...this.#hookFolders].flatMap(listHooks).filter((path) => !this.saved.has(path));
  }
}

function listHooks(folder: string): string[] {
  if (!tryLstat(folder)?.isDirectory()) return [];
  return listFolder(folder).filter((path) => !/\.(sample|rejected)$|\/(\.git|node_modules)$/.test(path));
}

export function readControl(path: string): Control {
  const stats = tryLstat(path);
  if (stats?.isSymbolicLink()) return { kind: 'link', target: readlinkSync(path) };
  if (stats?.isFile()) return { kind: 'file', bytes: readFileSync(path), mode: stats.mode };
  return { kind: stats?.isDirectory() ? 'folder' : 'absent' };
}

export function writeControl(path: string, control: Control): void {
  if (control.kind === 'absent') return rmSync(path, { force: true, recursive: true });
  mkdirSync(control.kind === 'folder' ? path : dirname(path), { recursive: true });
  if (control.kind === 'link') replaceAtomically(path, (draft) => symlinkSync(control.target, draft));
  if (control.kind !== 'file') return;
  replaceAtomically(path, (draft) => {
    writeFileSync(draft, control.bytes, { mode: control.mode });
    chmodSync(draft, control.mode);
  });
}

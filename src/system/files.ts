import { randomUUID } from 'node:crypto';
import {
  chmodSync,
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import type { Stats } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf, UserError } from '../errors.ts';

/** What is at a path, without following a link there. Undefined if nothing can be found. */
export function tryLstat(path: string | Buffer): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    // A file stands where the path has a folder, or a folder cannot be entered.
    return undefined;
  }
}

/** The full paths in a folder. Empty if it is no folder, or cannot be read. */
export function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** Writes all of a file or none of it, whether the disk fills up or the process dies. Keeps its mode and a link to it. */
export function writeAtomically(path: string, bytes: Uint8Array | string): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const former = tryLstat(target);
  // A device or a pipe, such as /dev/stdout, must not be replaced.
  if (former && !former.isFile()) return writeFileSync(path, bytes);
  replaceAtomically(target, (draft) => {
    writeFileSync(draft, bytes, { mode: former?.mode, flag: 'wx', flush: true });
    if (former) chmodSync(draft, former.mode);
  });
}

/** Has `write` make a draft beside `path`, which then takes the place of whatever is there. */
export function replaceAtomically(path: string, write: (draft: string) => void): void {
  const draft = join(dirname(path), `.agent-action-${randomUUID()}.tmp`);
  try {
    write(draft);
    if (tryLstat(path)?.isDirectory()) rmSync(path, { recursive: true });
    renameSync(draft, path);
  } catch (error) {
    if (tryLstat(draft)) rmSync(draft);
    throw new UserError(`${path} could not be written, and is as it was. ${explainFileError(error)}`);
  }
}

export function isDiskFull(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT'].includes((error as NodeJS.ErrnoException).code ?? '');
}

export function explainFileError(error: unknown): string {
  return isDiskFull(error) ? 'The disk is full. Free some space, then run this again.' : messageOf(error);
}

/** Copies a file, a link or a folder as it is, with its times. */
export function copy(from: string, to: string): void {
  cpSync(from, to, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
}

export function move(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  try {
    renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    copy(from, to);
    rmSync(from, { recursive: true });
  }
}

/** Whether every folder between `root` and a path in it is a real one or missing, so that a write lands inside. */
export function isSafeToWrite(root: string, path: string): boolean {
  const folders = [...path.matchAll(/\//g)].map(({ index }) => tryLstat(join(root, path.slice(0, index))));
  return folders.every((folder) => !folder || folder.isDirectory());
}

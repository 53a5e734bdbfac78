import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { listedBriefly } from '../../text/words.ts';
import { copy, tryLstat, isSafeToWrite, listFolder, replaceAtomically } from '../../system/files.ts';
import type { Log } from '../../system/log.ts';
import type { Checkout } from '../checkout.ts';
import { listIgnoredPaths, listTrackedFiles } from '../list-files.ts';
import { readControl } from './controls.ts';
import { isGenerated } from './generated.ts';

const MOST_WATCHED = 20_000;
const MOST_COPIED = 2000;
const LARGEST_COPY = 1024 * 1024;
const ALL_COPIES = 64 * 1024 * 1024;

/** These cannot be regenerated, so they are restored even if `setup` replaced them. */
const SETTINGS_FILE = /(^|[/.])(env|envrc|local|npmrc|secrets?|credentials)([._-][^/]*)?$|\.(pem|key|p12|tfvars)$/i;
/** A running program may have it open. */
const DATABASE = /\.(db|sqlite3?)$/;

interface Watched {
  /** The ignored file or folder that it is, or lies in. */
  top: string;
  /** Its stamp before the run. */
  original: string | undefined;
  /** Its stamp at the last review. */
  seen: string | undefined;
  hasCopy: boolean;
}

/** The ignored files that were there before a run. Git has no copy of them, so the small ones get one here. */
export class IgnoredFiles {
  readonly #checkout: Checkout;
  readonly #log: Log;
  /** In the git directory, so that the copies outlast a crash and stay out of the sandbox. */
  readonly #copies: string;
  readonly #watched = new Map<string, Watched>();

  private constructor(checkout: Checkout, log: Log) {
    this.#checkout = checkout;
    this.#log = log;
    this.#copies = join(checkout.gitDir, 'agent-action', 'ignored');
  }

  static async protect(checkout: Checkout, log: Log): Promise<IgnoredFiles> {
    const files = new IgnoredFiles(checkout, log);
    files.#recoverFromCrash();
    const tops = await listIgnoredPaths(checkout.git);
    // Single files go first, so that a large folder cannot use up the limits before them.
    for (const top of tops.toSorted((a, b) => Number(a.endsWith('/')) - Number(b.endsWith('/'))))
      files.#watch(top, top);
    files.#copySmallOnes();
    return files;
  }

  /** Puts back what has been deleted since the last review. A file that `commands` rebuilt is no longer watched. */
  review(actor: 'agent' | 'commands'): void {
    const changed = [...this.#watched].filter(([path, { seen }]) => this.#readStamp(path) !== seen);
    const goneTops = new Set(changed.map(([, { top }]) => top).filter((top) => !this.#readStamp(top)));
    const restored: string[] = [];
    const lost: string[] = [];
    for (const [path, file] of changed) {
      const isGone = !this.#readStamp(path);
      const isRebuilt = isGenerated(path) || !(goneTops.has(file.top) || SETTINGS_FILE.test(path));
      if (actor === 'commands' && isRebuilt) {
        this.#watched.delete(path);
      } else if (isGone && file.hasCopy) {
        if (this.#restore(path)) restored.push(path);
        else this.#watched.delete(path);
      } else if (isGone) {
        lost.push(path);
        this.#watched.delete(path);
      }
      file.seen = this.#readStamp(path);
    }
    if (restored.length > 0)
      this.#log.warn(`Ignored files were deleted, and are put back: ${listedBriefly(restored)}.`);
    if (lost.length > 0)
      this.#log.warn(`Ignored files were deleted, and are generated or too big to copy: ${listedBriefly(lost)}.`);
  }

  /** Ends the protection. Overwritten files are restored only now, as the task's checks may need the new version. */
  async release(): Promise<void> {
    this.review('commands');
    const changed = [...this.#watched].filter(([path, { original, seen }]) => seen !== original && !isGenerated(path));
    const tracked = new Set(changed.length > 0 ? await listTrackedFiles(this.#checkout.isolatedGit) : []);
    const uncopied: string[] = [];
    for (const [path, { top, hasCopy }] of changed) {
      if (tracked.has(path) || (hasCopy && this.#matchesCopy(path))) continue;
      if (!hasCopy) uncopied.push(path);
      else if (SETTINGS_FILE.test(path) || (top === path && !DATABASE.test(path))) this.#undoOverwrite(path);
      else this.#keepCopy(path);
    }
    if (uncopied.length > 0)
      this.#log.warn(`Ignored files changed, and are too big to copy: ${listedBriefly(uncopied)}.`);
    rmSync(this.#copies, { force: true, recursive: true });
  }

  #watch(path: string, top: string): void {
    const folder = join(this.#checkout.root, path);
    // A linked work tree is in use by its owner, and a partial copy of a repository would be useless.
    const isOpaque = isGenerated(path) || path.endsWith('/.git/') || tryLstat(join(folder, '.git'))?.isFile();
    if (path.endsWith('/') && !isOpaque && this.#watched.size < MOST_WATCHED) {
      for (const inner of listFolder(folder))
        this.#watch(relative(this.#checkout.root, inner) + (tryLstat(inner)?.isDirectory() ? '/' : ''), top);
    } else if (path === top || this.#watched.size < MOST_WATCHED) {
      const stamp = this.#readStamp(path);
      this.#watched.set(path, { top, original: stamp, seen: stamp, hasCopy: false });
    }
  }

  #copySmallOnes(): void {
    let bytes = 0;
    let copied = 0;
    for (const [path, file] of this.#watched) {
      const source = join(this.#checkout.root, path);
      const stats = tryLstat(source);
      if (isGenerated(path) || !(stats?.isFile() || stats?.isSymbolicLink()) || stats.size > LARGEST_COPY) continue;

      bytes += stats.size;
      copied += 1;
      if (bytes > ALL_COPIES || copied > MOST_COPIED) return;
      try {
        mkdirSync(dirname(join(this.#copies, path)), { recursive: true, mode: 0o700 });
        replaceAtomically(join(this.#copies, path), (draft) => copy(source, draft));
        file.hasCopy = true;
      } catch {
        // A file that cannot be read is still watched, and is named if it goes.
      }
    }
  }

  #recoverFromCrash(): void {
    const list = (path: string): string[] => (tryLstat(path)?.isDirectory() ? listFolder(path).flatMap(list) : [path]);
    for (const saved of listFolder(this.#copies).flatMap(list)) {
      const path = relative(this.#copies, saved);
      if (isGenerated(path) || this.#matchesCopy(path)) continue;
      if (this.#readStamp(path)) this.#keepCopy(path);
      else if (this.#restore(path))
        this.#log.warn(`${path} went missing after a run that was killed, and is put back.`);
    }
    rmSync(this.#copies, { force: true, recursive: true });
  }

  /** False if a link or a file has taken the place of its folder. */
  #restore(path: string): boolean {
    const { root } = this.#checkout;
    if (!isSafeToWrite(root, path)) {
      this.#keepCopy(path);
      return false;
    }
    mkdirSync(dirname(join(root, path)), { recursive: true });
    replaceAtomically(join(root, path), (draft) => copy(join(this.#copies, path), draft));
    return true;
  }

  #undoOverwrite(path: string): void {
    if (!isSafeToWrite(this.#checkout.root, path)) return this.#keepCopy(path);
    const keptAt = this.#checkout.setAside(path);
    this.#restore(path);
    this.#log.warn(`The ignored file ${path} was overwritten, and is put back. The other version is ${keptAt}.`);
  }

  #keepCopy(path: string): void {
    const keptAt = this.#checkout.setAside(path, join(this.#copies, path));
    this.#log.warn(`The ignored file ${path} has changed. Its former version is ${keptAt}.`);
  }

  #matchesCopy(path: string): boolean {
    const [one, other] = [join(this.#checkout.root, path), join(this.#copies, path)];
    if (tryLstat(one)?.size !== tryLstat(other)?.size) return false;
    return isDeepStrictEqual(readControl(one), readControl(other));
  }

  /** A value that changes whenever the file does. For a folder, it shows only that the folder exists. */
  #readStamp(path: string): string | undefined {
    const stats = tryLstat(join(this.#checkout.root, path));
    return stats && (stats.isDirectory() ? 'folder' : `${stats.size} ${stats.ctimeMs} ${stats.ino}`);
  }
}

import { existsSync, renameSync, rmSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { listed } from '../../text/words.ts';
import { tryLstat, isSafeToWrite } from '../../system/files.ts';
import type { Log } from '../../system/log.ts';
import { isInside } from '../../system/sandbox/mounts.ts';
import type { Checkout } from '../checkout.ts';
import type { ConfigReview } from './config-changes.ts';
import { Controls, readControl, writeControl } from './controls.ts';
import type { Control } from './controls.ts';
import { findSubmoduleGitDirs } from './nested.ts';

const REJECTED = '.rejected';

export interface GuardOptions {
  checkout: Checkout;
  log: Log;
  /** A sandbox keeps the agent to the work tree, so whatever changes elsewhere is the user's doing. */
  isSandboxed?: boolean;
  /** Control files that the config names: folders of hooks, included files, and the `.git` of each submodule. */
  named?: { hookFolders: string[]; files: string[]; submodules: string[] };
  /** Whether a change to this file of the work tree becomes part of the task's commit. */
  isCommitted?: (path: string) => Promise<boolean>;
  /** Tells the user's settings from the agent's. Without it, every change to a config is undone. */
  reviewConfig?: (before: Buffer, after: Buffer) => Promise<ConfigReview | undefined>;
}

/** Keeps what the agent plants among git's hooks and settings from running under the user's next git command. */
export class ControlGuard {
  readonly #options: GuardOptions;
  readonly #warned = new Set<string>();

  constructor(options: GuardOptions) {
    this.#options = options;
  }

  /** Saves the control files, and returns a function that restores them. Until then, `temporaryConfig` applies. */
  watch(temporaryConfig?: Buffer): () => Promise<void> {
    const { commonDir } = this.#options.checkout;
    const controls = this.#read();
    const configPath = join(commonDir, 'config');
    const config = readControl(configPath);
    if (temporaryConfig && config.kind === 'file') {
      const temporary = { ...config, bytes: temporaryConfig };
      writeControl(configPath, temporary);
      controls.saved.set(configPath, temporary);
    }
    return async () => {
      if (!existsSync(commonDir)) return;
      for (const [path, original] of controls.saved) await this.#restore(path, original);
      for (const path of controls.listNewHooks()) await this.#restore(path, { kind: 'absent' });
      if (temporaryConfig) writeControl(configPath, config);
    };
  }

  #read(): Controls {
    const { checkout, named } = this.#options;
    const controls = new Controls();
    const submodules = (named?.submodules ?? []).filter((path) => tryLstat(path));
    const embedded = submodules.filter((path) => tryLstat(path)?.isDirectory());
    for (const path of [join(checkout.root, '.git'), ...submodules, ...(named?.files ?? [])]) controls.add(path);
    const gitDirs = [checkout.commonDir, checkout.gitDir, ...findSubmoduleGitDirs(checkout.gitDir), ...embedded];
    for (const gitDir of new Set(gitDirs)) controls.addGitDir(gitDir);
    for (const folder of named?.hookFolders ?? []) controls.addHooks(folder);
    return controls;
  }

  async #restore(path: string, original: Control): Promise<void> {
    const { checkout, log, named, isSandboxed, isCommitted } = this.#options;
    const found = readControl(path);
    // A new folder does nothing by itself, and the hooks in it are looked at in their turn.
    if (isDeepStrictEqual(found, original) || (original.kind === 'absent' && found.kind === 'folder')) return;

    const isInGitDir = isInside(path, checkout.commonDir);
    const isInTree = isInside(path, checkout.root) && !isInGitDir;
    if (isSandboxed && !isInTree) return;
    const name = relative(checkout.root, path);
    const submodule = named?.submodules.find((gitPath) => isInside(path, gitPath));
    // A task may remove a submodule.
    if (submodule && !tryLstat(submodule)) return;

    if (isInTree && !submodule && name !== '.git' && (await isCommitted?.(name))) {
      if (!this.#warned.has(path))
        log.warn(`${name} has changed, and git runs or obeys it. Read it before you commit.`);
      this.#warned.add(path);
      return;
    }
    if (isInTree && !isSafeToWrite(checkout.root, name)) {
      return log.warn(`${name} is now reached through a link, and git runs or obeys it. Look before you commit.`);
    }
    if (found.kind === 'absent') {
      log.warn(`${path} was removed during the run, and is put back.`);
      return writeControl(path, original);
    }

    const review = await this.#review(path, original, found);
    if (review?.kept.length) log.info(`These git settings changed during the run, and stay: ${listed(review.kept)}.`);
    if (review?.undone.length === 0) return;

    const keptAt = isInTree ? checkout.setAside(name) : renameAsRejected(path);
    writeControl(path, review && original.kind === 'file' ? { ...original, bytes: review.bytes } : original);
    const what = review ? `The change to ${listed(review.undone)}` : 'That';
    log.warn(`${path} was written during the run. ${what} is undone, and what was written is kept as ${keptAt}.`);
  }

  async #review(path: string, original: Control, found: Control): Promise<ConfigReview | undefined> {
    const isConfig = ['config', 'config.worktree'].includes(basename(path));
    if (!isConfig || original.kind !== 'file' || found.kind !== 'file') return undefined;
    return this.#options.reviewConfig?.(original.bytes, found.bytes);
  }
}

function renameAsRejected(path: string): string {
  rmSync(path + REJECTED, { force: true, recursive: true });
  renameSync(path, path + REJECTED);
  return path + REJECTED;
}

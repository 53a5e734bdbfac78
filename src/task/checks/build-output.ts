import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { count } from '../../text/words.ts';
import { isGenerated } from '../../git/guard/generated.ts';
import { listIgnoredPaths } from '../../git/list-files.ts';
import type { CommandContext } from './command-context.ts';
import { walkFiles } from './file-times.ts';

/** For each ignored file or folder, the files there. */
type Listing = Map<string, string[]>;

/**
 * Removes what was built from work that is no longer checked out. Git ignores such files, so they would stay, and the
 * compiled copy of a new, failing test would pass for an old failure. Only files that a task added to a folder in
 * which the checks build are removed.
 */
export class BuildOutput {
  /** When each check ran. */
  readonly #checks: [start: number, end: number][] = [];
  /** The ignored files and folders that a check has written to. */
  readonly #built = new Set<string>();
  /** What was there before the first task on this branch, and before the current task. */
  #branch: { name: string; before: Listing } | undefined;
  #task: { id: string; before: Listing } | undefined;

  noteCheck(start: number, end: number): void {
    this.#checks.push([start, end]);
  }

  /** A job may turn to another branch, or do a task again whose commit could not be pushed. */
  async removeStale(context: CommandContext, branch: string, task: string): Promise<void> {
    if (this.#branch && this.#branch.name !== branch) {
      await this.#removeAddedSince(context, this.#branch.before);
      this.#branch = undefined;
    } else if (this.#task?.id === task) {
      await this.removeTask(context);
    }
    this.#task = undefined;
  }

  async startTask(context: CommandContext, branch: string, id: string): Promise<void> {
    this.#task = { id, before: await this.#listIgnored(context) };
    this.#branch ??= { name: branch, before: this.#task.before };
  }

  /** Removes what was built during the current task. Call it if the task was not completed. */
  async removeTask(context: CommandContext): Promise<void> {
    if (this.#task) await this.#removeAddedSince(context, this.#task.before);
    this.#task = undefined;
  }

  async #removeAddedSince(context: CommandContext, before: Listing): Promise<void> {
    const known = new Set([...before.values()].flat());
    const added = [...(await this.#listIgnored(context))]
      .filter(([entry]) => this.#built.has(entry))
      .flatMap(([, files]) => files.filter((path) => !known.has(path)));

    const { host, workspace } = context;
    const names = added.map((path) => relative(workspace.root, path));
    for (const name of names) {
      // The user may have saved it while a check was running.
      if (host.place === 'workstation' && !isGenerated(name))
        host.log.warn(
          `${name} seems to be built from unfinished work, and is moved to ${workspace.checkout.setAside(name)}.`,
        );
      else rmSync(join(workspace.root, name), { force: true });
    }
    if (names.length > 0) host.log.info(`Cleared ${count(names.length, 'ignored file')} built from unfinished work.`);
  }

  async #listIgnored({ workspace: { git, root }, host }: CommandContext): Promise<Listing> {
    const listing: Listing = new Map();
    for (const entry of await listIgnoredPaths(git)) {
      const found = [...walkFiles(join(root, entry).replace(/\/$/, ''))];
      const files = found.filter(([path]) => !path.startsWith(host.logs));
      listing.set(
        entry,
        files.map(([path]) => path),
      );
      if (files.some(([, { mtimeMs }]) => this.#wasDuringCheck(mtimeMs))) this.#built.add(entry);
    }
    return listing;
  }

  #wasDuringCheck(time: number): boolean {
    return this.#checks.some(([start, end]) => start <= time && time <= end);
  }
}

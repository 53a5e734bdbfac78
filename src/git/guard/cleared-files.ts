import type { Log } from '../../system/log.ts';
import { listedBriefly } from '../../text/words.ts';
import type { Objects } from '../objects.ts';

/**
 * Files that a check leaves in the work tree cannot be told from those that the user saves meanwhile. So every version
 * that is cleared away is reported, with the command that restores it.
 */
export class ClearedFiles {
  readonly #found = new Set<string>();
  readonly #kept = new Set<string>();

  /** Notes that the files of the tree `found` were replaced by those of `replacement`. */
  record(found: string, replacement: string): void {
    this.#found.add(found);
    this.#kept.add(replacement);
  }

  markKept(tree: string): void {
    this.#kept.add(tree);
  }

  /** Names each version that was cleared away and is in neither `base` nor a tree that was kept. Then starts afresh. */
  async report(objects: Objects, log: Log, { base, except }: { base: string; except: string }): Promise<void> {
    const survivors = new Set(this.#kept);
    const replaced = [...this.#found].filter((tree) => !survivors.has(tree));
    this.#found.clear();
    this.#kept.clear();
    if (replaced.length === 0) return;

    const listVersions = async (tree: string): Promise<string[]> =>
      (await objects.changes(base, tree)).flatMap(({ path, after }) => (after ? `${after.oid} ${path}` : []));
    const known = new Set((await Promise.all([...survivors].map(listVersions))).flat());
    for (const tree of replaced) {
      const fresh = (await listVersions(tree)).filter((version) => !known.has(version));
      for (const version of fresh) known.add(version);
      const paths = fresh.map((version) => version.slice(version.indexOf(' ') + 1)).filter((path) => path !== except);
      if (paths.length > 0)
        log.info(describeCleared("These changed outside the agent's turn, and are cleared away", paths, tree));
    }
  }
}

export function describeCleared(what: string, paths: string[], tree: string): string {
  return `${what}: ${listedBriefly(paths)}. If one is yours: git restore --source=${tree.slice(0, 12)} -- FILE`;
}

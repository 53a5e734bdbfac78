import type { CallEvent } from './call-summary.ts';
import { baseName } from './commands.ts';

const MOST_WORDS = 200;

/** The files that an agent has seen. They go by name alone, since a command may run in any folder. */
export class KnownFiles {
  readonly #names = new Set<string>();

  /** Only an edit that replaces lines counts: one that does not may be creating, adding to or deleting a file. */
  isBlindEdit(event: CallEvent): boolean {
    if (event.type !== 'edit' || event.path.startsWith('/')) return false;
    return Boolean(event.added && event.removed) && !this.#names.has(baseName(event.path));
  }

  note(event: CallEvent): void {
    if (event.ok === false || event.type === 'tool') return;
    const paths = 'path' in event ? [event.path] : event.command.split(/[\s'"`;|&<>]+/, MOST_WORDS);
    for (const path of paths) this.#names.add(baseName(path));
  }
}

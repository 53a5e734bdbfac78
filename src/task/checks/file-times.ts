import { lstatSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import type { Stats } from 'node:fs';
import { join } from 'node:path';

/** Package managers own these. They are large, and hold neither reports nor build output. */
const SKIPPED = new Set(['.git', 'node_modules', '.venv', 'venv', 'vendor', '.tox', '.nox', '.yarn', '.pnpm-store']);

/** The time that a file written now would get. It lags the system's clock by some milliseconds. */
export function readFileClock(scratch: string): number {
  const path = join(scratch, 'clock');
  writeFileSync(path, 'now');
  return statSync(path).mtimeMs;
}

/** The plain files at or under `path` whose names are wanted. No link is followed, as it could lead anywhere. */
export function* walkFiles(path: string, isWanted = (_name: string) => true): Generator<[path: string, stats: Stats]> {
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (SKIPPED.has(name)) return;
  try {
    const stats = lstatSync(path);
    if (stats.isFile() && isWanted(name)) yield [path, stats];
    if (!stats.isDirectory()) return;
    for (const entry of readdirSync(path, { withFileTypes: true })) {
      if (entry.isDirectory() || isWanted(entry.name)) yield* walkFiles(join(path, entry.name), isWanted);
    }
  } catch {
    // A command may leave a folder that cannot be read, or a name that is not UTF-8.
  }
}

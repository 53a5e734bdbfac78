import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { walkFiles } from './file-times.ts';

/** For all reports together. Past it, none is used, since a failure could be in the rest. */
const MAX_BYTES = 64 * 1024 * 1024;

/** The JUnit XML reports that were written anywhere in the work tree since a time. */
export function readJunitReports(root: string, since: number): string[] {
  const written = readdirSync(root)
    .flatMap((name) => [...walkFiles(join(root, name), (file) => file.endsWith('.xml'))])
    .filter(([, { mtimeMs }]) => mtimeMs >= since);
  if (written.reduce((sum, [, { size }]) => sum + size, 0) > MAX_BYTES) return [];
  return written.map(([path]) => readFileSync(path, 'utf8')).filter((xml) => /<testsuites?[\s>]/.test(xml));
}

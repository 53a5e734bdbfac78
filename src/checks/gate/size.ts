import { isLockfile } from '../../formats/protected-files.ts';
import { createMatcher } from '../../text/globs.ts';
import { createHit } from './rule.ts';
import type { Hit, RuleInput } from './rule.ts';

export function size({ files, written, settings }: RuleInput): Hit[] {
  const isIgnored = createMatcher(settings.ignore);
  const edited = files.filter(({ path, status, moved }) => status !== 'deleted' && !moved && !isIgnored(path));
  const past = (key: Extract<keyof typeof settings, `max-${string}`>): string =>
    `past the limit of ${settings[key]}. Make it smaller, or raise gate.${key}.`;

  const hits = edited
    .filter(({ bytes }) => bytes > settings['max-file-mb'] * 2 ** 20)
    .map((file) => createHit(file, `The file has ${megabytes(file.bytes)} MB, ${past('max-file-mb')}`));

  const firstTooMany = edited[settings['max-files']];
  if (firstTooMany) hits.push(createHit(firstTooMany, `The change has ${edited.length} files, ${past('max-files')}`));

  const counted = written.filter(({ path }) => !isLockfile(path)).toSorted((a, b) => b.added.length - a.added.length);
  const lines = counted.reduce((sum, { added }) => sum + added.length, 0);
  if (counted[0] && lines > settings['max-added-lines']) {
    hits.push(createHit(counted[0], `The change adds ${lines} lines, ${past('max-added-lines')}`));
  }
  return hits;
}

function megabytes(bytes: number): number {
  return Math.ceil((bytes / 2 ** 20) * 100) / 100;
}

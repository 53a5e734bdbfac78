import { posix } from 'node:path';
import { clip } from '../../text/clip.ts';
import type { Finding } from './format.ts';

const CAUSE_LIMIT = 200;

/** What differs from run to run. */
const TEMPORARY_PATH = /(?:\/private)?\/(?:tmp|var\/tmp|var\/folders)\/[^\s'"`:)\]]+/g;
const ADDRESS = /\b0x[\da-f]{6,}\b/gi;
const POSITION = /(\.[a-z]{1,5})(?::\d+){1,2}\b|\(\d+[:,]\d+\)|\b(line) \d+/g;
const DURATION = /\b\d+(?:\.\d+)? ?m?s\b/g;

export interface Failure {
  /**
   * The same in two runs if it is the same test or the same diagnostic: no timings, line numbers, test numbers, temp
   * paths or absolute root. Equal ids may repeat, and are counted.
   */
  id: string;
  /** The test's full name, or the rule and message. */
  name: string;
  /** From the repository's root, where it can be known. */
  file?: string;
  line?: number;
  /** One short line: the assertion or error message. */
  cause: string;
}

export interface Origin {
  root: string;
  /** Where the tool ran, from the root or in full. */
  folder?: string;
  /** The package of a workspace. */
  scope?: string;
}

export function toFailure(finding: Finding, { root, folder = '', scope = '' }: Origin): Failure {
  const prefix = `${root.replace(/\/$/, '')}/`;
  const withoutRoot = (text: string): string =>
    prefix === '/' ? text : text.replaceAll(`file://${prefix}`, '').replaceAll(prefix, '');

  let file = finding.file?.replace(/^file:\/\//, '');
  if (file) file = withoutRoot(posix.isAbsolute(file) ? file : posix.join(folder, file));
  const name = withoutRoot(finding.name);
  // Numbers in a test's name may be all that tells it from the next. In a message they are often positions or times.
  const cause = withoutRoot(finding.cause);
  const message = name.includes(cause) ? name : `${name}: ${cause}`;
  const key = finding.identity === 'cause' ? message.replace(POSITION, '$1$2').replace(DURATION, '') : name;
  const id = [scope, finding.identity !== 'name' && file, key]
    .filter(Boolean)
    .join(': ')
    .replace(TEMPORARY_PATH, '<tmp>')
    .replace(ADDRESS, '<address>');
  return {
    id,
    name,
    ...(file && { file }),
    ...(Number(finding.line) > 0 && { line: Number(finding.line) }),
    cause: clip(cause, CAUSE_LIMIT) || 'no message',
  };
}

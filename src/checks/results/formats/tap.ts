import { NO_SUMMARY, STOPPED_EARLY, findPlace, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, firstMatch, hasLine, indentation, matching, sum } from '../lines.ts';
import type { Block } from '../lines.ts';
import { findCrash } from './node-test.ts';

const POINT = /^( *)(?:(ok|not ok)(?: \d+)?(?: -)?(?: |$)|# Subtest: )(.*)/;
const DIRECTIVE = /(?:^|[^\\])# *(?:todo|skip)/i;
const PLAN = /^1\.\.(\d+)(?: |$)/;

export const tap: Format = {
  tool: 'TAP',
  kind: 'tests',
  command: /\s--test(?![\w-])|\b(?:tap|tape|bats|borp)\b/,
  read(lines) {
    if (!hasLine(lines, /^TAP version \d|^1\.\.\d+(?: |$)|^not ok\b/)) return undefined;
    const findings: Finding[] = [];
    const parents: { indent: number; name: string; findingsBefore: number }[] = [];
    let passed = 0;
    let topLevel = 0;
    let failedByNodeRules = 0;
    let previous: string[] = [];
    let stderr: string[] = [];
    // Tape reports assertions, and names their test in a comment above them.
    const isTape = hasLine(lines, /^# pass {2}\d+$/);
    let group = '';

    for (const block of findBlocks(lines, POINT)) {
      const [{ length: indent } = '', status, text = ''] = block.groups;
      let own: (typeof parents)[number] | undefined;
      while ((parents.at(-1)?.indent ?? -1) >= indent) own = parents.pop();
      const above = previous;
      previous = block.body;
      const comment = lines[block.at - 1];
      if (isTape && comment?.startsWith('# ')) group = `${comment.slice(2)} › `;
      if (!status) {
        parents.push({ indent, name: readName(text), findingsBefore: findings.length });
        stderr = above;
        continue;
      }
      if (indent === 0) topLevel++;
      if (DIRECTIVE.test(text)) continue;
      if (status === 'ok') {
        passed++;
        continue;
      }
      if (readField(block.body, 'type') !== 'suite') failedByNodeRules++;
      const failureType = readField(block.body, 'failureType');
      const childFailed = own !== undefined && findings.length > own.findingsBefore;
      if (childFailed && (failureType === 'subtestsFailed' || !failureType)) continue;
      const name = [...parents.map((parent) => parent.name), readName(text)].join(' › ');
      findings.push(readFailure(group + name, block, stderr));
      stderr = [];
    }

    const plans = matching(lines, PLAN);
    const isNode = hasLine(lines, /^# duration_ms /);
    let incomplete: string | undefined;
    if (hasLine(lines, /^\s*Bail out!/)) incomplete = STOPPED_EARLY;
    else if (plans.length < matching(lines, /^TAP version \d/).length) incomplete = NO_SUMMARY;
    else if (plans.length > 0 && sum(plans, PLAN) !== topLevel) incomplete = 'the tests that ran are not those planned';
    return {
      findings,
      runs: plans.length,
      unread: isNode ? sum(lines, /^# (?:fail|cancelled) (\d+)$/) - failedByNodeRules : 0,
      passed: isNode ? sum(lines, /^# pass (\d+)$/) : passed,
      incomplete,
    };
  },
};

function readName(text: string): string {
  return text.replace(/ # time=.*| in \d+ms$/, '').replace(/\\([#\\])/g, '$1');
}

function readFailure(name: string, { body, at }: Block, stderr: string[]): Finding {
  const place = findPlace([readField(body, 'location') || readField(body, 'at')]);
  const [batsFile, batsLine] = firstMatch(body, /^# .*in test file (\S+), line (\d+)/);
  const file = place.file ?? batsFile ?? (readField(body, 'fileName') || findPlace(body).file);
  const finding = { name, file, line: place.line ?? batsLine, cause: readCause(body), at };
  if (!readField(body, 'exitCode')) return finding;
  // The file's process failed, and what it wrote to stderr comes before it as comments.
  const crash = findCrash(stderr.map((line) => line.replace(/^# /, '')));
  return { ...finding, identity: 'cause', cause: crash?.cause ?? finding.cause, at: at - 1 - (crash?.linesAbove ?? 0) };
}

function readCause(body: string[]): string {
  const message = readField(body, 'error') || readField(body, 'message');
  if (message) return message;
  const actual = readField(body, 'actual') || readField(body, 'found');
  const expected = readField(body, 'expected') || readField(body, 'wanted');
  if (actual || expected) return `expected ${expected}, got ${actual}`;
  const comments = body.filter((line) => /^\s*# /.test(line) && !line.includes('in test file'));
  return /^\s*# /.test(body[0] ?? '') ? summarise(comments.map((line) => line.trim().slice(2))) : '';
}

/** Runners write YAML that is not always valid, so a field is read by its line alone. */
function readField(body: string[], field: string): string {
  const end = body.findIndex((line) => line.trim() === '...');
  const index = body.slice(0, Math.max(end, 0)).findIndex((line) => line.trimStart().startsWith(`${field}:`));
  const line = body[index];
  if (line === undefined) return '';
  const value = line
    .trim()
    .slice(field.length + 1)
    .trim();
  if (!/^[|>][-+]?$/.test(value)) return value.replace(/^(['"])(.*)\1$/, '$2');
  const below = body.slice(index + 1, end);
  const next = below.findIndex((text) => text !== '' && indentation(text) <= indentation(line));
  return summarise(next < 0 ? below : below.slice(0, next));
}

import { NO_SUMMARY, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, hasLine, matching, sum } from '../lines.ts';

const RESULT = /^( *)([▶✔✖⚠﹣]) (.*)/;
const TIMED = /^ *[✔✖] .* \([\d.]+ms\)$/;
const LIST = '✖ failing tests:';
const TODO = /ms\) # /;

interface Failed {
  name: string;
  at: number;
  /** What was printed since the result before. */
  above: string[];
  hasChildren: boolean;
}

/** The spec reporter prints a tree of results, then the totals, then each failure again with its place and error. */
export const nodeTest: Format = {
  tool: 'node:test',
  kind: 'tests',
  command: /\s--test(?![\w-])|\bborp\b/,
  read(lines) {
    const runs = matching(lines, /^ℹ duration_ms /).length;
    if (runs === 0 && !(hasLine(lines, /^▶ /) && hasLine(lines, TIMED))) return undefined;

    const findings: Finding[] = [];
    // By the text of the line, which the list repeats, duration and all. Last first, to be taken by `pop`.
    const tree = readTree(lines);
    const parents = [...tree.values()].flat().filter(({ hasChildren }) => hasChildren).length;
    let listedLeaves = 0;
    for (const { groups, at, body } of findBlocks(lines, /^test at (.+):(\d+):\d+$/)) {
      const [file, line] = groups;
      const [title = '', ...error] = body;
      if (!title.startsWith('✖ ') || TODO.test(title)) continue;
      const failed = tree.get(title.slice(2))?.pop();
      if (!failed?.hasChildren) listedLeaves++;
      const finding = { name: failed?.name ?? readName(title.slice(2)), file, line, cause: summarise(error), at };
      if (finding.cause !== "'test failed'") findings.push(finding);
      else {
        const crash = findCrash(failed?.above ?? []);
        const start = crash && failed ? failed.at - crash.linesAbove : at;
        findings.push({ ...finding, identity: 'cause', cause: crash?.cause ?? 'test failed', at: start });
      }
    }
    const unlisted = [...tree.values()].flat().filter(({ hasChildren }) => !hasChildren);
    for (const { name, at } of unlisted) findings.push({ name, at, cause: '' });

    // The totals count a parent if it is a test, but not if it is a suite, and the two are printed alike.
    const beyondLeaves = sum(lines, /^ℹ (?:fail|cancelled) (\d+)$/) - listedLeaves - unlisted.length;
    return {
      findings,
      runs,
      unread: beyondLeaves > 0 ? Math.max(beyondLeaves - parents, 0) : beyondLeaves,
      passed: sum(lines, /^ℹ pass (\d+)$/),
      incomplete: unlisted.length > 0 ? NO_SUMMARY : undefined,
    };
  },
};

function readTree(lines: string[]): Map<string, Failed[]> {
  const tree = new Map<string, Failed[]>();
  const parents: { indent: number; name: string }[] = [];
  let above: string[] = [];
  for (const { groups, at, body } of findBlocks(lines, RESULT)) {
    const [{ length: indent } = '', symbol, text = ''] = groups;
    let hasChildren = false;
    while ((parents.at(-1)?.indent ?? -1) >= indent) hasChildren = parents.pop()?.name === readName(text);
    const inList = lines[at] === LIST || lines[at - 1]?.startsWith('test at ');
    if (symbol === '▶') parents.push({ indent, name: text });
    else if (symbol === '✖' && !inList && !TODO.test(text) && !/^\d+ problems? \(/.test(text)) {
      const name = [...parents.map((parent) => parent.name), readName(text)].join(' › ');
      const same = tree.get(text) ?? [];
      same.push({ name, at, above, hasChildren });
      tree.set(text, same);
    }
    above = body;
  }
  for (const same of tree.values()) same.reverse();
  return tree;
}

function readName(text: string): string {
  return text.replace(/ \([\d.]+ms\)$/, '');
}

/** The error that ended a Node process, in what it wrote last. */
export function findCrash(stderr: string[]): { cause: string; linesAbove: number } | undefined {
  const index = stderr.findLastIndex((line) => /^\w*(?:Error|Exception)\b[^:]*: /.test(line));
  return index < 0 ? undefined : { cause: summarise(stderr.slice(index)), linesAbove: stderr.length - index };
}

import { findPlace, STOPPED_EARLY, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, hasLine, matching, sum } from '../lines.ts';

/** Vitest's ` FAIL  file > test` has two spaces too, as jest's has with colours, so its ` > ` tells them apart. */
const SUITE = /^ ?(FAIL|PASS) {1,3}(?!.* > )(\S.*)/;
const NOT_LOADED = 'Test suite failed to run';

export const jest: Format = {
  tool: 'jest',
  kind: 'tests',
  command: /\bjest\b|\b(?:react-scripts|craco) test\b/,
  bail: /\s-b\b/,
  read(lines) {
    const suiteTotals = matching(lines, /^Test Suites: .*\d total$/);
    if (suiteTotals.length === 0 && !(hasLine(lines, SUITE) && hasLine(lines, /^ {2}● /))) return undefined;

    const findings: Finding[] = [];
    let failedTests = 0;
    let failedSuites = 0;
    for (const suite of findBlocks(withoutRepeats(lines), SUITE, /^Test Suites: /)) {
      const [status, title = ''] = suite.groups;
      if (status !== 'FAIL') continue;
      const { project, file } = readTitle(title);
      const errors = findBlocks(suite.body, /^ {2}● (.+)/).filter(({ groups }) => groups[0] !== 'Console');
      if (errors.length > 0) failedSuites++;
      // A test is printed once for each of its errors, as when a hook fails too.
      const names = new Set<string>();
      for (const { groups, at, body } of errors) {
        const [name = ''] = groups;
        const finding = {
          name: project + name,
          cause: summarise(body),
          at: suite.at + 1 + at,
          ...findPlace(body, file),
        };
        findings.push(name === NOT_LOADED ? { ...finding, identity: 'cause' } : finding);
        if (name !== NOT_LOADED) names.add(name);
      }
      failedTests += names.size;
    }

    const totals = matching(lines, /^Tests: .*\d total$/);
    const counted = sum(totals, /\b(\d+) failed/);
    const printed = findings.filter(({ identity }) => identity === undefined).length;
    const unreadTests = Math.max(counted - printed, 0) || Math.min(counted - failedTests, 0);
    const unrun =
      sum(suiteTotals, /\b(\d+) total/) - sum(suiteTotals, /\b(\d+) failed/, /\b(\d+) passed/, /\b(\d+) skipped/);
    return {
      findings,
      runs: suiteTotals.length,
      unread: unreadTests || sum(suiteTotals, /\b(\d+) failed/) - failedSuites,
      passed: sum(totals, /\b(\d+) passed/),
      incomplete: unrun > 0 ? STOPPED_EARLY : undefined,
    };
  },
};

/** After many suites, jest prints every failure a second time. */
function withoutRepeats(lines: string[]): string[] {
  let repeating = false;
  return lines.map((line) => {
    if (line === 'Summary of all failing tests') repeating = true;
    else if (line.startsWith('Test Suites: ')) repeating = false;
    return repeating ? '' : line;
  });
}

/** Such as `web src/cart.test.js (5.1 s, 40 MB heap size)`, where the first word is the name of a project. */
function readTitle(title: string): { project: string; file: string } {
  const text = title.replace(/ \(\d[^()]*\)$/, '');
  const [, project, file] = /^([^\s/]+) +(\S.*)/.exec(text) ?? [];
  return project && file ? { project: `[${project}] `, file } : { project: '', file: text };
}

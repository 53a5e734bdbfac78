import { findPlace, OUTSIDE_TESTS, STOPPED_EARLY, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, hasLine, matching, sum } from '../lines.ts';

const FAILURE = /^ FAIL {2}(?:\|([^|]+)\| | (\S+) {2})?(\S.*)/;

export const vitest: Format = {
  tool: 'vitest',
  kind: 'tests',
  command: /\bvitest\b/,
  read(lines) {
    const fileTotals = matching(lines, /^ *Test Files {2}\S/);
    if (fileTotals.length === 0 && !hasLine(lines, /^ RUN {2}v\d/)) return undefined;

    const findings: Finding[] = [];
    let error: string[] = [];
    // Tests that failed with the same error are listed together above it.
    for (const { groups, at, body } of findBlocks(lines, FAILURE, /^⎯/).reverse()) {
      if (body.length > 0) error = body.slice(0, 100);
      const [plain, coloured, title = ''] = groups;
      const project = plain || coloured ? `[${plain || coloured}] ` : '';
      const [file = '', ...names] = title.replace(/ \[ \S+ \]$/, '').split(' > ');
      const finding = {
        name: project + (names.join(' › ') || file),
        cause: summarise(error),
        at,
        ...findPlace(error, file),
      };
      findings.push(names.length > 0 ? finding : { ...finding, identity: 'cause' });
    }
    findings.reverse();

    const totals = matching(lines, /^ *Tests {2}\S/);
    const counted = sum(totals, /\b(\d+) failed/) + sum(lines, /^⎯+ Failed Suites (\d+) /);
    const ended = [/\b(\d+) failed/, /\b(\d+) passed/, /\b(\d+) skipped/, /\b(\d+) todo/, /\b(\d+) expected fail/];
    let incomplete: string | undefined;
    if (hasLine(lines, /^⎯+ Unhandled Errors? ⎯/)) incomplete = OUTSIDE_TESTS;
    else if ([fileTotals, totals].some((all) => sum(all, ...ended) < sum(all, /\((\d+)\)$/)))
      incomplete = STOPPED_EARLY;
    // A test is listed once for each of its errors.
    const distinct = new Set(findings.map(({ file, name }) => `${file} ${name}`)).size;
    return {
      findings,
      runs: fileTotals.length,
      unread: Math.max(counted - findings.length, 0) || Math.min(counted - distinct, 0),
      passed: sum(totals, /\b(\d+) passed/),
      incomplete,
    };
  },
};

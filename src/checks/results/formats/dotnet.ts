import { NO_SUMMARY, NOT_BUILT, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, firstMatch, hasLine, matching, sum } from '../lines.ts';

const TOTALS = /^(?:Passed|Failed)! +- Failed: /;

export const dotnetTest: Format = {
  tool: 'dotnet test',
  kind: 'tests',
  command: /\bdotnet test\b/,
  read(lines) {
    const findings = findBlocks(lines, /^ {2}Failed (.+) \[[<\d][\w .]*\]$/, TOTALS).map(
      ({ groups, at, body }): Finding => {
        const [file, line] = firstMatch(body, / in (\S+):line (\d+)$/);
        const cause = summarise(body.filter((text) => text.trim() !== 'Error Message:'));
        return { name: groups[0] ?? '', file, line, cause, identity: 'name', at };
      },
    );
    const totals = matching(lines, TOTALS);
    if (totals.length + findings.length === 0) return undefined;

    let incomplete: string | undefined;
    if (hasLine(lines, /: error [A-Z]+\d+: /)) incomplete = NOT_BUILT;
    else if (hasLine(lines, /^Test Run Aborted|^The active test run was aborted/)) incomplete = NO_SUMMARY;
    else if (totals.length < matching(lines, /^Test run for /).length) incomplete = NO_SUMMARY;
    return {
      findings,
      runs: Math.min(totals.length, 1),
      unread: sum(totals, /Failed: +(\d+)/) - findings.length,
      passed: sum(totals, /Passed: +(\d+)/),
      incomplete,
    };
  },
};

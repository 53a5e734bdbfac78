import { findPlace, STOPPED_EARLY, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, hasLine, matching, sum } from '../lines.ts';

const TOTALS = /^Tests: \d+, Assertions: \d+|^OK \(\d+ tests?, /;

export const phpunit: Format = {
  tool: 'PHPUnit',
  kind: 'tests',
  command: /\b(?:phpunit|paratest)\b/,
  read(lines) {
    if (!hasLine(lines, /^PHPUnit \d\S* by /)) return undefined;
    const lists = findBlocks(
      lines,
      /^There (?:was|were) \d+ (?:error|failure)s?:$/,
      /^There (?:was|were) \d|^\d+ tests? triggered |^Tests: /,
    );
    const findings = lists.flatMap((list) =>
      findBlocks(list.body, /^\d+\) (\S.*)/).map(({ groups, at, body }): Finding => {
        // The values of a data set follow its name.
        const name = (groups[0] ?? '').replace(/( with data set (?:#\d+|"[^"]*")) \(.*/, '$1');
        return { name, cause: summarise(body), identity: 'name', at: list.at + 1 + at, ...findPlace(body) };
      }),
    );
    const totals = matching(lines, TOTALS);
    const failed = sum(totals, /Errors: (\d+)/, /Failures: (\d+)/);
    const ran = sum(totals, /^Tests: (\d+)/, /^OK \((\d+)/);
    const finished = hasLine(lines, /\d \/ \d+ \(100%\)$/);
    return {
      findings,
      runs: totals.length,
      unread: failed - findings.length,
      passed: ran - failed - sum(totals, /Skipped: (\d+)/, /Incomplete: (\d+)/),
      incomplete: finished ? undefined : STOPPED_EARLY,
    };
  },
};

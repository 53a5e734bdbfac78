import { summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, matching, sum } from '../lines.ts';
import type { Block } from '../lines.ts';

const RESULT = /^ *\d+\/\d+ Test +#\d+: (.+?) \.+(?: {3}|\*{3})?([A-Z]\S*(?: [A-Za-z(]\S*)*)/;
const TOTALS = /^\d+% tests passed/;

export const ctest: Format = {
  tool: 'CTest',
  kind: 'tests',
  command: /\bctest\b/,
  read(lines) {
    const results = findBlocks(lines, RESULT, /^ +Start +\d+: |^\d+% tests passed/);
    if (results.length === 0) return undefined;
    const failedTests = results.filter(
      ({ groups }) => !/^(?:Passed|Skipped|Not Run \(Disabled\))/.test(groups[1] ?? ''),
    );
    const totals = matching(lines, TOTALS);
    const failed = sum(totals, /, (\d+) tests? failed/);
    return {
      findings: failedTests.flatMap(readFailures),
      runs: totals.length,
      unread: failed - failedTests.length,
      passed: results.filter(({ groups }) => groups[1] === 'Passed').length,
    };
  },
};

/** One of CTest's tests is often a whole GoogleTest program, whose own failures tell more. */
function readFailures({ groups: [name = '', status = ''], at, body }: Block): Finding[] {
  const cases = findBlocks(body, /^\[ RUN +\] (\S+)/, /^\[(?: +OK | +SKIPPED |-+|=+)\]/)
    .filter((test) => test.body.some((line) => line.startsWith('[  FAILED  ]')))
    .map((test) => ({
      name: `${name} › ${test.groups[0]}`,
      cause: summarise(test.body.slice(1)),
      at: at + 1 + test.at,
    }));
  const whole = { name, cause: summarise(body) || status, at };
  return status === 'Failed' && cases.length > 0 ? cases : [whole, ...cases];
}

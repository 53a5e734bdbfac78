import { summarise } from '../format.ts';
import type { Format } from '../format.ts';
import { findBlocks, matching, sum } from '../lines.ts';

const RESULT = /^ *\d+\/\d+ Test +#\d+: (.+?) \.+(?: {3}|\*{3})?([A-Z]\S*(?: [A-Za-z(]\S*)*)/;
const TOTALS = /^\d+% tests passed/;

export const ctest: Format = {
  tool: 'CTest',
  kind: 'tests',
  command: /\bctest\b/,
  read(lines) {
    const results = findBlocks(lines, RESULT, /^ +Start +\d+: |^\d+% tests passed/);
    if (results.length === 0) return undefined;
    const findings = results
      .filter(({ groups }) => !/^(?:Passed|Skipped|Not Run \(Disabled\))/.test(groups[1] ?? ''))
      .map(({ groups: [name = '', status = ''], at, body }) => ({ name, cause: summarise(body) || status, at }));
    const totals = matching(lines, TOTALS);
    const failed = sum(totals, /, (\d+) tests? failed/);
    return {
      findings,
      runs: totals.length,
      unread: failed - findings.length,
      passed: results.filter(({ groups }) => groups[1] === 'Passed').length,
    };
  },
};

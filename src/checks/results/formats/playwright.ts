import { OUTSIDE_TESTS, STOPPED_EARLY, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, hasLine, matching, sum } from '../lines.ts';

const FAILED = /^ {2}(\d+) failed$/;
const START = /^Running \d+ tests? using \d+ worker/;
const TITLE = /^ {4}(\[[^\]]+\] › )?([^:]+):(\d+):\d+ › (.*)/;

export const playwright: Format = {
  tool: 'Playwright',
  kind: 'tests',
  command: /\bplaywright test\b/,
  bail: /\s-x\b/,
  read(lines) {
    if (!hasLine(lines, START)) return undefined;
    // The details have flaky tests too, and a step's name after the test's, so the names come from the summary.
    const details = new Map(
      findBlocks(lines, /^ {2}\d+\) ((?:\[[^\]]+\] › )?[^:]+:\d+:\d+ › )(.*)/).flatMap((block) => {
        const [place = '', title = ''] = block.groups;
        const names = withoutRule(title).split(' › ').slice(0, 10);
        return names.map((_, index) => [place + names.slice(0, index + 1).join(' › '), block] as const);
      }),
    );
    const findings = findBlocks(lines, FAILED, /^ {0,2}\S/).flatMap(({ body }) =>
      body.flatMap((text): Finding[] => {
        const [, project = '', file, line, name] = TITLE.exec(text) ?? [];
        const detail = details.get(withoutRule(text).trim());
        if (name === undefined) return [];
        return [
          { name: project + withoutRule(name), file, line, cause: summarise(detail?.body ?? []), at: detail?.at },
        ];
      }),
    );
    let incomplete: string | undefined;
    if (hasLine(lines, /^ {2}\d+ (?:did not run|interrupted)$/)) incomplete = STOPPED_EARLY;
    else if (hasLine(lines, /^ {2}\d+ errors? w\w+ not a part of any test/)) incomplete = OUTSIDE_TESTS;
    return {
      findings,
      runs: hasLine(lines, /^ {2}\d+ (?:failed$|passed \()/) ? matching(lines, START).length : 0,
      unread: sum(lines, FAILED) - findings.length,
      passed: sum(lines, /^ {2}(\d+) passed \(/),
      incomplete,
    };
  },
};

function withoutRule(title: string): string {
  return title.split(' ─')[0] ?? '';
}

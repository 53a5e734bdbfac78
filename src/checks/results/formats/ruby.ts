import { FAILED_LAST, findPlace, OUTSIDE_TESTS, STOPPED_EARLY, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, hasLine, matching, sum } from '../lines.ts';

export const rspec: Format = {
  tool: 'RSpec',
  kind: 'tests',
  command: /\brspec\b|\brake spec\b/,
  read(lines) {
    const totals = matching(lines, /^\d+ examples?, \d+ failures?/);
    if (totals.length === 0) return undefined;
    // The details are in the same order as the list of commands that closes the run.
    const details = findBlocks(lines, /^Failures:$/, /^Finished in /).flatMap((list) =>
      findBlocks(list.body, /^ {2}\d+\) /).map(({ at, body }) => ({ at: list.at + 1 + at, body })),
    );
    const findings = findBlocks(lines, /^rspec '?([^\s:[]+)(?::(\d+)|\[[\d:]+\])'? # (.*)/).map(
      ({ groups }, index): Finding => {
        const [file, line, title = ''] = groups;
        return { name: title, file, line, cause: readRspecCause(details[index]?.body ?? []), at: details[index]?.at };
      },
    );
    const failed = sum(totals, / (\d+) failure/);
    const unread = failed - findings.length;
    for (const { groups, at, body } of findBlocks(lines, /^An error occurred while loading (\S+)\.(?: |$)/)) {
      const error = body.slice(
        Math.max(
          body.findIndex((line) => line.startsWith('Failure/Error')),
          0,
        ),
      );
      findings.push({
        name: 'Could not be loaded',
        file: groups[0],
        cause: readRspecCause(error),
        identity: 'cause',
        at,
      });
    }
    return {
      findings,
      runs: totals.length,
      unread,
      passed: sum(totals, /^(\d+)/) - failed - sum(totals, / (\d+) pending/),
      incomplete: findRspecDoubt(lines, totals, failed),
    };
  },
};

function findRspecDoubt(lines: string[], totals: string[], failed: number): string | undefined {
  if (hasLine(totals, /outside of examples/)) return OUTSIDE_TESTS;
  const progress = lines.slice(
    0,
    lines.findIndex((line) => /^(?:Pending: |Failures:$)/.test(line)),
  );
  const last = progress.findLast((line) => line !== '') ?? '';
  return failed === 1 && /F$|\(FAILED - 1\)$/.test(last) ? FAILED_LAST : undefined;
}

function readRspecCause(body: string[]): string {
  return summarise(body.filter((line) => !/^\s*(?:Failure\/Error:|# )/.test(line)));
}

const MINITEST_TOTALS = /^\d+ (?:runs|tests), \d+ assertions, \d+ failures, \d+ errors, \d+ skips/;

export const minitest: Format = {
  tool: 'Minitest',
  kind: 'tests',
  command: /\b(?:rake|rails) test\b|\bminitest\b|_test\.rb\b/,
  bail: /\s-f\b/,
  read(lines) {
    const totals = matching(lines, MINITEST_TOTALS);
    if (totals.length === 0) return undefined;
    // Rails prints failures as they happen, without numbers.
    const findings = findBlocks(lines, /^(?: *\d+\) )?(Failure|Error|Skipped):$/, MINITEST_TOTALS)
      .filter(({ groups }) => groups[0] !== 'Skipped')
      .map(({ at, body }): Finding => {
        const name = (body[0] ?? '').replace(/(?: \[[^[\]]+:\d+\])?:$/, '');
        return { name, cause: summarise(body.slice(1)), identity: 'name', at, ...findPlace(body) };
      });
    const failed = sum(totals, / (\d+) failures/, / (\d+) errors/);
    return {
      findings,
      runs: totals.length,
      unread: failed - findings.length,
      passed: sum(totals, /^(\d+)/) - failed - sum(totals, / (\d+) skips/),
      incomplete: hasLine(lines, /^Interrupted\. Exiting/) ? STOPPED_EARLY : undefined,
    };
  },
};

import { FAILED_LAST, findPlace, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, matching, sum } from '../lines.ts';

const PASSING = /^ {2}(\d+) passing \(/;
const FAILING = /^ {2}(\d+) failing$/;

export const mocha: Format = {
  tool: 'mocha',
  kind: 'tests',
  command: /\b_?mocha\b/,
  bail: /\s-b\b/,
  read(lines) {
    const runs = matching(lines, PASSING).length;
    const crashes = findBlocks(lines, /^ ?Exception during run: (.*)/).map(
      ({ groups: [cause = ''], at, body }): Finding => {
        return { name: 'A test file could not be loaded', cause, identity: 'cause', at, ...findPlace(body) };
      },
    );
    if (runs === 0 && crashes.length === 0) return undefined;

    const findings = findBlocks(lines, FAILING, PASSING).flatMap((list) =>
      findBlocks(list.body, /^ {2}(\d+)\) (.*)/)
        // What follows the last failure may be another run's numbered tests.
        .slice(0, Number(list.groups[0]))
        .flatMap(({ groups, at, body }): Finding[] => {
          // The title takes a line for each suite, and ends with a colon.
          const text = [groups[1] ?? '', ...body];
          const end = text.findIndex((line, index) => line.endsWith(':') && !isDeeper(text[index + 1], index)) + 1;
          if (end === 0) return [];
          const name = text
            .slice(0, end)
            .map((line) => line.trim())
            .join(' › ')
            .replace(/:$/, '');
          const error = text.slice(end);
          return [{ name, cause: summarise(error), identity: 'name', at: list.at + 1 + at, ...findPlace(error) }];
        }),
    );
    let incomplete: string | undefined;
    if (crashes.length > 0) incomplete = 'a test file could not be loaded, so no test ran';
    else if (findings.some(({ name }) => /"(?:before all|before each|after each)" hook/.test(name))) {
      incomplete = 'a hook failed, so the rest of its suite did not run';
    } else if (findings.length === 1 && !wentOn(lines)) incomplete = FAILED_LAST;
    return {
      findings: [...findings, ...crashes],
      runs,
      unread: sum(lines, FAILING) - findings.length,
      passed: sum(lines, PASSING),
      incomplete,
    };
  },
};

/** Whether the line goes on with the title, each line of which is indented by two more than the last. */
function isDeeper(line: string | undefined, depth: number): boolean {
  return line?.search(/\S/) === 7 + 2 * depth;
}

/** Whether the spec or dot reporter shows a test that passed after the first failure. */
function wentOn(lines: string[]): boolean {
  const failedAt = lines.findIndex((line) => /^ +1\) |^ {2}[․.,]*!/.test(line));
  const progress = lines.slice(failedAt);
  const end = progress.findIndex((line) => PASSING.test(line));
  return progress.slice(0, Math.max(end, 0)).some((line) => /^ +[✔✓√] |^ {2}[․.,!]*[․.]$/.test(line));
}

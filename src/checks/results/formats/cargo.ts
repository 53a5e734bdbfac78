import { NO_SUMMARY, NOT_BUILT, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, hasLine, matching, sum } from '../lines.ts';

const START = /^running \d+ tests?$/;
const TOTALS = /^test result: /;
/** The name of a test binary ends with a hash. */
const TARGET = /^ +(?:Running (?:unittests )?(\S+) \(\S*\/([^/]+)-[\da-f]+\)|Doc-tests (\S+))$/;

export const cargoTest: Format = {
  tool: 'cargo test',
  kind: 'tests',
  command: /\bcargo (?:\+\S+ )?(?:test|t)\b/,
  read(lines, commands) {
    const starts = findBlocks(lines, START, TOTALS);
    if (starts.length === 0) return undefined;
    const findings = starts.flatMap(({ at, body }) => {
      const [, source, binary] = TARGET.exec(lines[at - 1] || (lines[at - 2] ?? '')) ?? [];
      return readTests(body, at + 1, binary, source);
    });
    const totals = matching(lines, TOTALS);
    const failedTargets = matching(lines, /^error: (?:test|doctest) failed/);
    let incomplete: string | undefined;
    if (totals.length < starts.length || failedTargets.length > matching(totals, /FAILED/).length)
      incomplete = NO_SUMMARY;
    else if (hasLine(lines, /^error: could not compile/)) incomplete = NOT_BUILT;
    else if (findings.length > 0 && !ranEveryTarget(commands.join('\n'), failedTargets[0] ?? '')) {
      incomplete = 'without --no-fail-fast, cargo runs no more test binaries once one has failed';
    }
    return {
      findings,
      runs: Math.min(totals.length, 1),
      unread: sum(totals, / (\d+) failed/) - findings.length,
      passed: sum(totals, / (\d+) passed/),
      incomplete,
    };
  },
};

function ranEveryTarget(command: string, failure: string): boolean {
  if (command.includes('--no-fail-fast')) return true;
  // In a workspace the advice names the package, and other packages may be left.
  if (failure.includes('`-p ')) return false;
  const targets = command.match(/ --(?:lib|bin|test|doc|example)s?\b(?!-)| --all-targets/g) ?? [];
  return failure.includes('`--doc`') || (targets.length === 1 && !targets[0].endsWith('s'));
}

function readTests(lines: string[], offset: number, binary?: string, source?: string): Finding[] {
  const details = new Map(
    findBlocks(lines, /^---- (.+) stdout ----$/, /^failures:$/).map((block) => [block.groups[0], block]),
  );
  const listAt = lines.lastIndexOf('failures:');
  const tests =
    listAt < 0
      ? lines.flatMap((line) => /^test (.+) \.\.\. FAILED$/.exec(line)?.[1] ?? [])
      : matching(lines.slice(listAt), /^ {4}\S/).map((line) => line.trim());
  return tests.map((test) => {
    const { at = listAt, body = [] } = details.get(test) ?? {};
    const panicAt = body.findIndex((line) => line.includes(' panicked at '));
    const [, file = source, line] = / panicked at (?:'.*', )?([^\s:/][^\s:]*):(\d+)/.exec(body[panicAt] ?? '') ?? [];
    const name = test.replace(/ \(line \d+\)/, '') + (binary ? ` (${binary})` : '');
    return {
      name,
      file,
      line,
      cause: summarise(body.slice(panicAt + 1)),
      identity: 'name',
      at: offset + at + panicAt + 1,
    };
  });
}

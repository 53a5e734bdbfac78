import { stripVTControlCharacters } from 'node:util';
import { baseName, listCommands } from '../../supervision/commands.ts';
import { MAX_COMMAND_LENGTH } from '../../text/shell.ts';

/** A command or its output can be megabytes long, so only this much of it is searched. */
const SEARCHED_LENGTH = 4000;

const ONE_FILE =
  /^(?:cat|nl|head|tail|sed -n '?[\d,$]+p'?)(?: -\w+| \d+)* (?:'([^']+)'|"([^"$`]+)"|([\w./][\w./@+-]*))$/;
const PAGER = / \| (?:sed -n '?[\d,$]+p'?|(?:head|tail)(?: -\w+| \d+)*)$/;

/** The file that a command prints, if it does nothing else. That is how Codex reads files. */
export function findShownFile(command: string): string | undefined {
  if (command.length > SEARCHED_LENGTH) return undefined;
  return ONE_FILE.exec(command.trim().replace(PAGER, ''))?.slice(1).find(Boolean);
}

const WRAPPER = /^(\w+=\S*|-\S*|\d+[sm]?|env|time|timeout|npx|bunx|python[\d.]*|uv|poetry|bundle|run|exec)$/;
const TEST_RUN = new RegExp(
  `^(${[
    '(vitest|jest|mocha|ava|pytest|unittest|tox|nox|rspec|phpunit|pest|ctest|bats)( |$)',
    '(npm|pnpm|yarn|bun)( -\\S+)*( run| exec)? (t|test(:\\S+)?|vitest|jest)( |$)',
    '(go|cargo|deno|dotnet|swift|mix|dart|flutter|bazel|playwright|rails|rake) (test|nextest|spec)( |$)',
    '(make|just|mvnw?|gradlew?|sbt)( \\S+)* tests?( |$)',
    'node( \\S+)* --test( |$)',
  ].join('|')})`,
);

export function isTestCommand(command: string): boolean {
  return listCommands(command.slice(-MAX_COMMAND_LENGTH)).some((line) => {
    const words = line.split(' ');
    const start = words.findIndex((word) => !WRAPPER.test(baseName(word)) && !/^\w+=/.test(word));
    if (start < 0) return false;
    const [program = '', ...args] = words.slice(start);
    return TEST_RUN.test([baseName(program), ...args].join(' '));
  });
}

export interface TestCounts {
  passed: number;
  failed: number;
}

/** Reads the summary of a test run, as the common test runners print it. */
export function parseTestCounts(output: string): TestCounts | undefined {
  const text = stripVTControlCharacters(output.slice(-SEARCHED_LENGTH));
  const all = (pattern: RegExp) => [...text.matchAll(pattern)].map(([, digits]) => Number(digits));
  const last = (pattern: RegExp) => all(pattern).at(-1) ?? 0;
  const sum = (pattern: RegExp) => all(pattern).reduce((a, b) => a + b, 0);
  const outOf = (total: number, failed: number) => ({ passed: Math.max(total - failed, 0), failed });

  if (/^[#ℹ] pass \d/m.test(text)) return { passed: last(/^[#ℹ] pass (\d+)/gm), failed: last(/^[#ℹ] fail (\d+)/gm) };
  if (/^test result: /m.test(text)) return { passed: sum(/\. (\d+) passed;/g), failed: sum(/; (\d+) failed;/g) };
  if (/Tests run: \d/.test(text)) {
    return outOf(last(/Tests run: (\d+)/g), last(/Failures: (\d+)/g) + last(/Errors: (\d+)/g));
  }
  if (/^Ran \d+ tests? in/m.test(text)) return outOf(last(/^Ran (\d+) test/gm), sum(/(?:\(failures|errors)=(\d+)/g));
  if (/^\d+ examples?, /m.test(text)) return outOf(last(/^(\d+) example/gm), last(/, (\d+) failure/g));
  if (/^--- (PASS|FAIL): /m.test(text)) {
    return { passed: all(/^--- (PASS): /gm).length, failed: all(/^--- (FAIL): /gm).length };
  }
  if (!/\b\d+ (pass|fail)(ed|ing)\b/.test(text)) return undefined;
  // Jest and Vitest count files before they count tests.
  return { passed: last(/\b(\d+) pass(?:ed|ing)\b/g), failed: last(/\b(\d+) fail(?:ed|ing)\b/g) };
}

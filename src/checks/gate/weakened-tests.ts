import type { DiffLine, FileDiff } from '../../formats/file-diff.ts';
import { count } from '../../text/words.ts';
import { PROSE, RUST, TEST_AREA, TEST_FILE } from './file-kinds.ts';
import { createHit, linesRule, matching } from './rule.ts';
import type { Hit, RuleInput } from './rule.ts';

/** Rust keeps tests beside the code. */
const MAY_HOLD_TESTS = new RegExp(`${TEST_AREA.source}|${RUST.source}`);

const TEST_CASE =
  /^\s*([xf]?(it|test)(\.\w+)*(\(|\s+["'])|(async |public )?(def|func|function) [tT]est|@(Parameterized)?Test\b|#\[(\w+::)?test\b|\[(Fact|Theory|Test|TestMethod)\b|TEST(_[FP]|_CASE)?\()/;

const SKIPPED =
  /^\s*((it|test|describe|suite|context)(\.\w+)*\.(skip|fixme)\b(?!If)|x(it|test|describe|context)[( ]|@(pytest\.mark\.(skip|xfail)|unittest\.(skip|expectedFailure)|Disabled|Ignore)\b|(pytest\.skip|self\.skipTest|this\.skip|t\.Skip(f|Now)?|\$this->markTestSkipped)\(|skip( ["']|$)|#\[ignore\b|\[(Ignore\b|(Fact|Theory)\(Skip))/;

const FOCUSED = /^\s*((it|test|describe|suite|context)(\.\w+)*\.only\b|f(it|describe|context)[( ]["'`])/;

const switchedOff = linesRule([
  { message: 'A test is skipped.', line: SKIPPED, only: MAY_HOLD_TESTS, except: PROSE },
  { message: 'A test is focused, so the others do not run.', line: FOCUSED, only: MAY_HOLD_TESTS, except: PROSE },
]);

export function weakenedTests(input: RuleInput): Hit[] {
  return [...deletedTests(input), ...switchedOff(input)];
}

/** A test that is renamed, or that turns up in another file, is not deleted. */
function deletedTests({ files, written }: RuleInput): Hit[] {
  const holdsTests = ({ path }: FileDiff): boolean => MAY_HOLD_TESTS.test(path) && !PROSE.test(path);
  const suites = files.filter(holdsTests);
  const findTestCases = (lines: DiffLine[]): DiffLine[] => matching(lines, TEST_CASE);
  const arrivals = new Map<string, Set<string>>();
  for (const { path, added } of suites) {
    for (const { text } of findTestCases(added))
      arrivals.set(text.trim(), (arrivals.get(text.trim()) ?? new Set()).add(path));
  }
  const moves = suites.filter(({ path, moved }) => moved && TEST_FILE.test(path));
  const unmatchedMoves = moves.reduce((sum, { status }) => sum + (status === 'deleted' ? 1 : -1), 0);
  const judged = new Set(written.map(({ path }) => path));

  return suites
    .filter(({ path }) => judged.has(path))
    .flatMap((file) => {
      const { path, status } = file;
      const isGone = status === 'deleted' && TEST_FILE.test(path);
      if (file.moved) return isGone && unmatchedMoves > 0 ? createHit(file, 'A test file loses its test name.') : [];
      const removed = findTestCases(file.removed);
      if (isGone && removed.length === 0) return createHit(file, 'A test file is deleted.');

      const isElsewhere = ({ text }: DiffLine): boolean => {
        const homes = arrivals.get(text.trim());
        return homes !== undefined && (homes.size > 1 || !homes.has(path));
      };
      const lost = removed.filter((line) => !isElsewhere(line));
      const net = lost.length - findTestCases(file.added).length;
      return lost[0] && net > 0 ? { path, line: lost[0].number, message: `This deletes ${count(net, 'test')}.` } : [];
    });
}

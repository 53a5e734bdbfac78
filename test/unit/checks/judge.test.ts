import { describe, expect, test } from 'vitest';
import { compareRuns } from '../../../src/checks/compare.ts';
import { judgeCheck } from '../../../src/checks/judge.ts';
import { OutputBuffer } from '../../../src/checks/output-buffer.ts';
import { mayTaskProvide } from '../../../src/checks/start-faults.ts';

const passing = {
  passed: true,
  timedOut: false,
  outcome: 'passed in 1s',
  evidence: '',
  results: { failures: [] },
  rewritten: [],
};
const failing = (names, results = {}, rest = {}) => ({
  ...passing,
  passed: false,
  outcome: 'failed with exit code 1',
  evidence: 'the output',
  results: {
    failures: names.map((name) => ({ id: name, name, file: 'a.test.js', cause: `${name} broke` })),
    passed: 5,
    ...results,
  },
  ...rest,
});
const opaque = failing([], { incomplete: 'its output names no test' });
const bailed = (names) => failing(names, { incomplete: 'the run stopped at its first failure' });
const missing = { ...opaque, startFailure: { kind: 'program', name: 'nmp' } };

test.each([
  ['it passed before', passing, failing(['a']), 'broken'],
  ['the same tests fail', failing(['a', 'b']), failing(['b', 'a']), 'old-failures'],
  ['fewer fail', failing(['a', 'b']), failing(['a']), 'old-failures'],
  ['one more fails', failing(['a']), failing(['a', 'b']), 'new-failures'],
  ['as many fail, but others', failing(['a']), failing(['b']), 'new-failures'],
  ['a failure is there twice', failing(['a']), failing(['a', 'a']), 'new-failures'],
  ['the runner now crashes', failing(['a']), opaque, 'broken'],
  ['it now hangs', opaque, { ...opaque, timedOut: true }, 'broken'],
  ['it can no longer start', opaque, missing, 'broken'],
  ['nothing can be read', opaque, opaque, 'unclear'],
  ['the tests only now get to run', opaque, failing(['a']), 'unclear'],
  ['both runs stop at the same test', bailed(['a']), bailed(['a']), 'unclear'],
  ['a run stops at another test', bailed(['b']), bailed(['a']), 'new-failures'],
  ['tests have gone missing', failing(['a']), failing(['a'], { passed: 4 }), 'unclear'],
  ['no test passes', failing(['a'], { passed: 0 }), failing(['a'], { passed: 0 }), 'unclear'],
])('when %s, the comparison is %#', (_, before, after, kind) => {
  expect(compareRuns(before, after).kind).toBe(kind);
});

describe('the verdict', () => {
  const judge = (before, after, terms = {}) =>
    judgeCheck(before, after, { name: 'test', isAcceptance: false, mustPass: false, changed: ['a.js'], ...terms });

  test('lists old failures with their cause', () => {
    expect(judge(failing(['a']), failing(['a']))).toEqual({
      measured: [
        { kind: 'failedBefore', text: 'Already failing before the task: `test` has 1 old failure and no new one.' },
        { kind: 'oldFailure', text: 'Old failure `a` in `a.test.js`: `a broke`' },
      ],
    });
  });

  test('tells the agent which failures are its own', () => {
    expect(judge(failing(['old']), failing(['old', 'new'])).fault).toMatch(
      /1 failure that it did not have[^]*`new`[^]*not the task's to fix:\n- `old`/,
    );
  });

  test('has no excuse for a check that the task must make pass', () => {
    expect(judge(failing(['a']), failing(['a']), { mustPass: true, accepted: 'by alice' }).fault).toContain('`a`');
  });

  test('asks about failures that cannot be told apart, unless they were accepted', () => {
    expect(judge(opaque, opaque).question).toContain('its output names no test');
    expect(judge(opaque, opaque, { accepted: 'by alice' })).toEqual({
      measured: [{ kind: 'failedBefore', text: expect.stringContaining('Accepted by alice') }],
    });
    expect(judge(passing, opaque, { accepted: 'by alice' }).fault).toContain('passed before this task');
  });

  test('says what an acceptance command proves', () => {
    expect(judge(opaque, passing, { isAcceptance: true }).measured[0].text).toContain('failed before, passes now');
    expect(judge(passing, passing, { isAcceptance: true }).measured[0].text).toContain('proves nothing');
  });

  test.each([
    ["the task's file", [], ['a.js'], true],
    ["the task's file, as it did before", ['a.js'], ['a.js'], true],
    ['another file, only since the task', [], ['a.snap'], true],
    ['another file, as it did before', ['stamp'], ['stamp'], false],
  ])('for a check that rewrites %s', (_, before, after, isFault) => {
    const { fault, measured } = judge({ ...passing, rewritten: before }, { ...passing, rewritten: after });
    expect([!!fault, measured.at(-1).text]).toEqual([isFault, expect.stringContaining(after[0])]);
  });
});

test.each([
  [{ files: ['package.json'] }, 'nmp test', 'program', 'nmp', false],
  [{ files: ['package.json'] }, 'npm test', 'program', 'jest', true],
  [{}, 'npm test', 'program', 'jest', false],
  [{ description: 'Add a test script to package.json.' }, 'npm test', 'script', 'test', true],
  [{ description: 'Add a test.' }, 'npm test', 'script', 'test', false],
  [{ files: ['scripts/**'] }, './scripts/check.sh', 'file', './scripts/check.sh', true],
  [{ description: 'Write `check.js`.' }, 'node check.js', 'file', '/repo/check.js', true],
  [{ description: 'Write recheck.js.' }, 'node check.js', 'file', '/repo/check.js', false],
])('a task with %j may provide what "%s" lacks: %#', (task, run, kind, name, expected) => {
  expect(mayTaskProvide({ title: 'Do it', description: '', files: [], ...task }, { run }, { kind, name })).toBe(
    expected,
  );
});

test('a flood of output keeps its two ends, and says that it was cut', () => {
  const buffer = new OutputBuffer();
  for (let line = 0; line < 20_000; line++) buffer.add(`${line} `.padEnd(1000, 'x'));
  const lines = buffer.lines();
  expect([buffer.isCut, parseInt(lines[0]), parseInt(lines.at(-1))]).toEqual([true, 0, 19_999]);
  expect(lines.length).toBeLessThan(13_000);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { excerptLog } from '../../../src/checks/results/ci-log.ts';
import { BEFORE_AND_AFTER, captured, ROOT } from './runner-output.ts';

const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(index));
const stamped = (lines) => `\uFEFF${lines.map((line) => `2026-12-01T09:30:00.1234567Z ${line}\r\n`).join('')}`;
const EXIT = '##[error]Process completed with exit code 1.';

const step = (script, output) => [
  `##[group]Run ${script.split('\n')[0]}`,
  ...script.split('\n').map((line) => `\u001B[36;1m${line}\u001B[0m`),
  'shell: /usr/bin/bash -e {0}',
  'env:',
  '  DATABASE: postgres://localhost',
  '##[endgroup]',
  ...output,
];

const SET_UP = ["Current runner version: '2.336.0'", '##[group]Runner Image', 'Image: ubuntu-24.04', '##[endgroup]'];
const CHECKOUT = ['##[group]Run actions/checkout@v7', 'with:', '  fetch-depth: 1', '##[endgroup]', 'Syncing acme/app'];
const CLEAN_UP = ['Post job cleanup.', '[command]/usr/bin/git version', 'Cleaning up orphan processes'];
const jobLog = (...steps) => stamped([...SET_UP, ...CHECKOUT, ...steps.flat(), ...CLEAN_UP]);

test('a short failure is its command and output, and nothing of the runner or the other steps', () => {
  const output = ['', '##[group]Run suite', '\u001B[31m1 failed\u001B[0m', '##[endgroup]', '##[debug]x', '', '', EXIT];
  const log = jobLog(
    step('npm ci', ['added 12 packages']),
    step('cd web\nnpm test', ['10%\r50%\r100%', ...output]),
    step('./report', ['sent']),
  );
  expect(excerptLog(log, 2000)).toBe(
    '$ cd web\n  npm test\n100%\n\nRun suite\n1 failed\n\nError: Process completed with exit code 1.',
  );
});

const SAMPLES = {
  vitest: {
    noise: (n) => ` ✓ reports TypeError: case ${n} 2ms`,
    failure: [' FAIL  cart.test.ts > adds tax', 'AssertionError: expected 10 to be 12', ' ❯ cart.test.ts:8:17'],
  },
  jest: {
    noise: (n) => `PASS src/error-${n}.test.js`,
    failure: ['  ● cart › adds tax', '    Expected: 12', '    Received: 10', '      at Object.<anonymous> (cart.js:8)'],
  },
  tap: {
    noise: (n) => `ok ${n} - throws Error: bad`,
    failure: ['not ok 7 - adds tax', '  expected: 12', '  actual: 10'],
  },
  tsc: {
    noise: (n) => `Building project packages/error-${n}`,
    failure: ["src/cart.ts(8,3): error TS2322: Type 'string' is not assignable to type 'number'."],
  },
  eslint: {
    noise: (n) => `  ${n}:1  warning  Unexpected console statement  no-console`,
    failure: ['/work/app/src/cart.js', "  8:7  error  'tax' is never used  no-unused-vars"],
  },
  pytest: {
    noise: (n) => `tests/test_errors.py::test_raises[ERROR-${n}] PASSED`,
    failure: ['    def test_tax():', '>       assert total(10) == 12', 'E       assert 10 == 12', 'test_cart.py:8'],
  },
  python: {
    noise: (n) => `Collecting error-reporter-${n}`,
    failure: ['Traceback (most recent call last):', '  File "cart.py", line 8, in total', "KeyError: 'tax'"],
  },
  'go test': {
    noise: (n) => `--- PASS: TestError${n} (0.00s)`,
    failure: ['    cart_test.go:8: got 10, want 12', '--- FAIL: TestTax (0.00s)'],
  },
  'go build': {
    noise: (n) => `go: downloading example.com/errors v0.${n}.0`,
    failure: ['./cart.go:8:2: undefined: tax'],
  },
  rustc: {
    noise: (n) => `   Compiling thiserror v1.0.${n}`,
    failure: ['error[E0308]: mismatched types', ' --> src/cart.rs:8:5', '  |     ^^^ expected `u32`, found `&str`'],
  },
  'cargo test': {
    noise: (n) => `test error::case_${n} ... ok`,
    failure: ["thread 'tax' panicked at src/cart.rs:8:5:", '  left: 10', ' right: 12'],
  },
  gcc: {
    noise: (n) => `gcc -Werror -c error_${n}.c`,
    failure: ["cart.c: In function 'total':", "cart.c:8:10: error: 'tax' undeclared", '    8 |   return tax;'],
  },
  maven: {
    noise: (n) => `[INFO] Tests run: ${n}, Failures: 0, Errors: 0, Skipped: 0`,
    failure: ['[ERROR] CartTest.addsTax:8 expected: <12> but was: <10>'],
  },
  dotnet: {
    noise: (n) => `  Restored /work/app/Errors${n}.csproj`,
    failure: ["Cart.cs(8,16): error CS0103: The name 'tax' does not exist in the current context"],
  },
  rspec: {
    noise: (n) => `  handles error ${n}`,
    failure: ['  1) Cart adds tax', '       expected: 12', '            got: 10'],
  },
};

test.each(Object.entries(SAMPLES))('a failure of %s is found amid its noise', (_, { noise, failure }) => {
  const output = [...numbered(500, noise), ...failure, ...numbered(500, noise), 'Done in 4s'];
  for (const log of [jobLog(step('make check', [...output, EXIT])), output.join('\n')]) {
    const part = excerptLog(log, 2000);
    expect(part).toContain(failure.join('\n'));
    expect(part).toContain('Done in 4s');
    expect(part.length).toBeLessThanOrEqual(2000);
  }
});

test.each(BEFORE_AND_AFTER)(
  "%s's failures lead, and their detail outlasts the noise",
  (tool, file, name, cause, added) => {
    const { command, output } = captured(`${tool}-after`);
    const noise = (from) => numbered(400, (n) => `ERROR could not reach cache ${from + n}`);
    const lines = [...noise(0), ...output.replaceAll(ROOT, '/home/runner/work/shop/shop').split('\n'), ...noise(400)];
    for (const [log, limit] of [
      [lines.join('\n'), 2500],
      [jobLog(step(command, [...lines, EXIT])), 12_000],
    ]) {
      const part = excerptLog(log, limit);
      const [, list, detail] = /^(?:\$ .*?\n)?Failing:\n(.*?)\n\n(.*)/s.exec(part);
      for (const text of [`- ${file ?? ''}`, name, added]) expect(list).toContain(text);
      expect(detail).toContain(tool === 'prettier' ? file : cause);
      expect(part.length).toBeLessThanOrEqual(limit);
    }
  },
);

test('what passing jest suites logged, and a coverage table, are left out', () => {
  const { output } = captured('jest-after');
  const passing = output.slice(output.indexOf('PASS'), output.indexOf('-----'));
  const log = passing.repeat(50) + output.replace(/^ lib\.js.*\n/m, (row) => row.repeat(200));
  const part = excerptLog(log, 2500);
  expect(part).toMatch(/^Failing:\n- test\/cart.test.js:6: cart › takes coupons — TypeError: no coupon\n/);
  expect(part).toContain('    Expected: 12\n    Received: 10');
  expect(part).toContain('Tests:       2 failed');
  expect(part).not.toMatch(/Console|noise|lib\.js/);
});

test("eslint's errors are named with their file, however many warnings come between", () => {
  const warnings = numbered(300, (n) => `  ${n}:1  warning  Unexpected console statement  no-console`);
  const errors = numbered(100, (n) => `  ${300 + n}:7  error  'tax${n}' is never used  no-unused-vars`);
  const part = excerptLog(
    ['/app/cart.js', ...warnings, ...errors, '✖ 400 problems (100 errors, 300 warnings)'].join('\n'),
    2500,
  );
  expect(part).toMatch(/^Failing:\n- \/app\/cart.js:300: no-unused-vars: 'tax0' is never used\n/);
  expect(part).toMatch(/^- and \d+ more$/m);
});

test('the first errors win, a repeated one counts once, and the gaps add up', () => {
  const block = (message) => [`error: ${message}`, ...numbered(30, (n) => `note ${n}`)];
  const lines = [...numbered(50, () => block('same')), ...numbered(50, (n) => block(`number ${n}`))].flat();
  const part = excerptLog(lines.join('\n'), 1500).split('\n');
  const errors = part.filter((line) => line.startsWith('error'));
  expect(errors.slice(0, 3)).toEqual(['error: same', 'error: number 0', 'error: number 1']);
  expect(errors).not.toContain('error: number 25');
  const counts = part.map((line) => Number(/^\[… (\d+) lines? left out\]$/.exec(line)?.[1] ?? 1));
  expect(counts.reduce((sum, count) => sum + count)).toBe(lines.length);
});

test('of many failed steps, the first two and the last are shown', () => {
  const log = jobLog(...numbered(5, (n) => step(`check ${n}`, [...numbered(200, String), EXIT])));
  expect(excerptLog(log, 1000).match(/^\$ .*/gm)).toEqual(['$ check 0', '$ check 1', '$ check 4']);
});

test('a failure in an action, in the set-up or in a post step is shown too', () => {
  const action = ['##[group]Run acme/lint@v1', 'with:', '  token: ***', '##[endgroup]', '##[error]2 problems'];
  expect(excerptLog(jobLog(action), 500)).toBe('$ acme/lint@v1\nError: 2 problems');
  expect(excerptLog(stamped([...SET_UP, '##[error]Unable to resolve action']), 500)).toMatch(/resolve action$/);
  expect(excerptLog(jobLog(['Post job cleanup.', '##[error]Disk full']), 500)).toBe('Error: Disk full');
});

test('a log that marks no error gives its last step', () => {
  expect(excerptLog(jobLog(step('build', ['built']), step('serve', ['waiting'])), 500)).toBe('$ serve\nwaiting');
});

test.each([
  [
    'ordinary lines',
    () =>
      jobLog(
        step(
          'test',
          numbered(400_000, (n) => `compiling module ${n}`),
        ),
      ),
  ],
  ['errors', () => numbered(1_000_000, (n) => `error: number ${n}`).join('\n')],
  ['one line', () => `x${' '.repeat(20_000_000)}x`],
  ['unfinished terminal codes', () => `\u001B[${'1;'.repeat(5000)}\u001B]${'a'.repeat(10_000)}`.repeat(1000)],
])('20 MB of %s is no trouble', (_, make) => {
  const part = excerptLog(`${make()}\n##[error]The end`, 4000);
  expect(part).toMatch(/Error: The end$/);
  expect(part.length).toBeLessThanOrEqual(4000);
});

test('any log fits any limit', () => {
  const line = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom(...step('x', [EXIT, 'error: y']), ...CLEAN_UP));
  const fits = (lines, limit) => excerptLog(lines.join('\n'), limit).length <= limit;
  fc.assert(fc.property(fc.array(line, { maxLength: 60, size: 'max' }), fc.nat(400), fits), { seed: 1, numRuns: 300 });
});

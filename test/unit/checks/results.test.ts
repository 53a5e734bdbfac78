import { describe, expect, test } from 'vitest';
import { readResults } from '../../../src/checks/results/results.ts';
import { BEFORE_AND_AFTER, captured, ROOT } from './runner-output.ts';

const read = (name, changes = {}) => readResults({ ...captured(name), ...changes });
const readText = (command, lines, junit = []) => readResults({ command, output: lines.join('\n'), root: ROOT, junit });
const ids = ({ failures }) => failures.map(({ id }) => id);
const names = ({ failures }) => failures.map(({ name }) => name);
const echo = (name, script) => `\n> shop@1.0.0 ${name}\n> ${script}\n\n`;

describe.each(BEFORE_AND_AFTER)('%s', (tool, file, name, cause, added) => {
  const [before, after] = [read(`${tool}-before`), read(`${tool}-after`)];

  test('an old failure keeps its id when lines shift, and a new one is told from it', () => {
    const [old] = before.failures;
    expect([old.file, old.name, old.cause]).toEqual([
      file,
      expect.stringContaining(name),
      expect.stringContaining(cause),
    ]);
    expect(ids(after)).toContain(old.id);
    const fresh = after.failures.filter(({ id }) => !ids(before).includes(id));
    expect(fresh.map((failure) => failure.name)).toContainEqual(expect.stringContaining(added));
    expect([before.incomplete, after.incomplete]).toEqual([undefined, undefined]);
  });

  test('another root, colours, CRLF and timestamps change nothing', () => {
    const lines = captured(`${tool}-after`).output.replaceAll(ROOT, '/tmp/copy-1').split('\n');
    const output = lines.map((line) => `2026-12-01T09:30:00.1234567Z \u001B[31m${line}\u001B[0m\r\n`).join('');
    expect(read(`${tool}-after`, { output, root: '/tmp/copy-1' })).toEqual(after);
  });

  test("pnpm's prefixes, with blank lines dropped, lose nothing", () => {
    const { command, output } = captured(`${tool}-after`);
    const lines = output
      .split('\n')
      .filter(Boolean)
      .map((line) => `web test: ${line}`);
    const results = readText('pnpm -r --no-bail test', [
      'Scope: 2 of 3 workspace projects',
      `web test$ ${command}`,
      ...lines,
    ]);
    expect(names(results)).toEqual(names(after));
    expect(results.incomplete).toBeUndefined();
  });

  test('a later stage that never ran is noticed', () => {
    const command = `${captured(`${tool}-after`).command} && knip`;
    expect(read(`${tool}-after`, { command }).incomplete).toBe('`knip` may not have run');
  });

  // These have no summary, so only the exit code says whether they came to their end.
  test.skipIf(['tsc', 'flake8', 'vet'].includes(tool))('output that breaks off is never taken for all', () => {
    const lines = captured(`${tool}-after`).output.split('\n');
    for (let length = 0; length < lines.length; length++) {
      const results = read(`${tool}-after`, { output: lines.slice(0, length).join('\n') });
      if (!results.incomplete) expect(names(results)).toEqual(names(after));
    }
  });
});

test.each([
  ['node20-spec', ['cart › takes coupons', 'cart › adds tax'], 1],
  ['node20-load', ['parent › child #1', 'db › reads', 'db', 'test/load.test.js'], 0],
  ['node24-load', ['parent › child #1', 'db › reads', 'db', 'test/load.test.js'], 0],
  ['tape', ['cart › should be strictly equal', 'tax › should be strictly equal'], 1],
  ['go-verbose', ['TestCoupons/half_off (example.com/shop/cart)', 'TestTax (example.com/shop/cart)'], 1],
  ['jest-projects', expect.arrayContaining(['[api] cart › adds tax', '[web] cart › adds tax']), 4],
  ['cargo-doc', ['src/lib.rs - f'], 0],
  ['tsc-pretty', names(read('tsc-after')), undefined],
  ['eslint-before', ["no-unused-vars: 'tax' is assigned a value but never used"], undefined],
  ['eslint-warnings', ['no-console: Unexpected console statement', expect.anything(), expect.anything()], undefined],
])('%s is read whole', (name, failing, passed) => {
  const results = read(name);
  expect([names(results), results.passed, results.incomplete]).toEqual([failing, passed, undefined]);
});

test.each(['node20', 'node24', 'jest', 'vitest', 'mocha', 'ava', 'bun', 'pytest', 'unittest', 'rspec', 'go', 'cargo'])(
  'a file that %s cannot load is a new failure when the cause changes',
  (tool) => {
    const first = read(`${tool}-load`);
    const second = read(`${tool}-load`, { output: captured(`${tool}-load`).output.replaceAll('gone', 'lost') });
    expect(first.failures.at(-1)).toMatchObject({ file: expect.any(String), cause: expect.stringContaining('gone') });
    expect(ids(second)).not.toContain(ids(first).at(-1));
  },
);

test.each([
  ['jest-bail', /stopped before/],
  ['jest-load', /coverage/],
  ['vitest-unhandled', /outside the tests/],
  ['vitest-bail', /stopped before/],
  ['mocha-bail', /may have stopped/],
  ['rspec-bail', /may have stopped/],
  ['mocha-hook', /hook/],
  ['mocha-load', /no test ran/],
  ['ava-load', /outside the tests/],
  ['bun-load', /outside the tests/],
  ['pytest-bail', /stopped before/],
  ['pytest-load', /stopped before/],
  ['pytest-coverage', /coverage/],
  ['go-panic', /stopped before/],
  ['go-load', /did not compile/],
  ['vet-load', /may have stopped/],
  ['cargo-bail', /--no-fail-fast/],
  ['cargo-load', /may have stopped/],
  ['rspec-load', /outside the tests/],
  ['tsc-syntax', /checks no types/],
  ['prettier-error', /every file/],
  ['workspaces-pnpm-bail', /left packages out/],
  ['workspaces-yarn', /left packages out/],
])('%s lists failures that may not be all', (name, reason) => {
  const { failures, incomplete } = read(name);
  expect(failures).not.toEqual([]);
  expect(incomplete).toMatch(reason);
});

test.each([
  ['jest', 'Tests:       2 failed', 'Tests:       3 failed', /not as many/],
  ['node20', '# fail 2', '# fail 3', /not as many/],
  ['mocha', '2 failing', '3 failing', /not as many/],
  ['pytest', '2 failed', '2 failed, 1 error', /not as many/],
  ['maven', '[INFO] BUILD FAILURE', '[INFO] web ........ SKIPPED', /skipped the modules/],
  ['gradle', '* Try:', "Execution failed for task ':lint'.", /another reason/],
  ['go', /FAIL\n$/, 'exit status 3\nFAIL\texample.com/shop/db\t0.1s\nFAIL\n', /stopped before/],
])('%s: a summary that tells of more is believed', (tool, from, to, reason) => {
  const output = captured(`${tool}-after`).output.replace(from, to);
  expect(read(`${tool}-after`, { output }).incomplete).toMatch(reason);
});

test("jest's second listing of failures is not counted again", () => {
  const { output } = captured('jest-after');
  const again = `Summary of all failing tests\n${output.slice(0, output.indexOf('PASS'))}Test Suites:`;
  expect(read('jest-after', { output: output.replace('Test Suites:', again) })).toEqual(read('jest-after'));
});

describe('chains of commands', () => {
  test.each([
    ['node24', 'tsc && node --test dist/', ''],
    ['node24', 'node build.js && node --test && echo done', ''],
    ['node20', 'tsc && node dist/test.js', ''],
    ['jest', 'CI=1 npx jest -t "a; b" || exit 1', ''],
    ['jest', 'npm test', echo('test', 'eslint . && jest')],
    ['jest', 'npm test', echo('pretest', 'tsc') + echo('test', 'jest')],
    ['jest', 'npm run build && jest', echo('build', 'tsc')],
    [
      'jest',
      'npm test',
      echo('test', 'npm run lint && npm run unit') + echo('lint', 'eslint .') + echo('unit', 'jest'),
    ],
    ['jest', 'yarn test', 'yarn run v1.22.22\n$ tsc && jest\n'],
    ['jest', 'pnpm test', echo(`test ${ROOT}`, 'jest')],
    ['jest', 'jest unit && jest e2e', 'Test Suites: 1 passed, 1 total\nTests:       1 passed, 1 total\n'],
    ['cargo', 'cargo test --lib', ''],
  ])('%s failing in `%s` is all', (tool, command, above) => {
    const output = above + captured(`${tool}-after`).output;
    expect(read(`${tool}-after`, { command, output }).incomplete).toBeUndefined();
  });

  test.each([
    ['jest', 'jest && eslint .', ''],
    ['eslint', 'eslint . && jest', ''],
    ['jest', 'jest unit && jest e2e', ''],
    ['jest', 'set -e\njest\neslint .', ''],
    ['jest', 'npm test', echo('test', 'jest && eslint .')],
    ['jest', 'npm test && npm run lint', echo('test', 'jest')],
    ['jest', 'npm test', echo('test', 'npm run unit && npm run lint') + echo('unit', 'jest')],
    ['eslint', 'npm test', echo('pretest', 'eslint .')],
    ['jest', 'yarn test', 'yarn run v1.22.22\n$ jest && eslint .\n'],
    ['jest', 'npm test --silent', ''],
    ['jest', 'npm test', echo('test', 'run-s jest lint')],
    ['node20', 'node a.js && node b.js', ''],
    ['pytest', 'make test', ''],
    ['pytest', './test.sh', ''],
    ['pytest', 'hatch run check', ''],
    ['mocha', 'npm test', echo('test', 'mocha --bail')],
    ['go', 'go test -failfast ./...', ''],
    ['maven', 'mvn verify', ''],
    ['gradle', './gradlew check', ''],
    ['tsc', 'tsc -b', ''],
  ])('%s failing in `%s` may not be all', (tool, command, above) => {
    const results = read(`${tool}-after`, { command, output: above + captured(`${tool}-after`).output });
    expect(names(results)).toEqual(names(read(`${tool}-after`)));
    expect(results.incomplete).toBeDefined();
  });

  test('files are given from the root after a cd', () => {
    expect(read('jest-before', { command: 'cd web && jest' }).failures[0].file).toBe('web/test/cart.test.js');
  });
});

describe.each(['npm', 'pnpm', 'turbo'])('workspaces with %s', (tool) => {
  test('tests of the same name in two packages are told apart', () => {
    const results = read(`workspaces-${tool}`);
    const files = new Set(results.failures.map(({ file }) => file));
    expect(files).toEqual(new Set(['packages/api/cart.js', 'packages/web/cart.js']));
    expect([new Set(ids(results)).size, results.passed, results.incomplete]).toEqual([2, 2, undefined]);
  });

  test('a package that failed without a word is not hidden by the other', () => {
    const output = captured(`workspaces-${tool}`).output.replace('1 passing', '');
    expect(read(`workspaces-${tool}`, { output }).incomplete).toMatch(/^in .*could not be recognised/);
  });
});

describe('JUnit XML', () => {
  const xml = (tool) => captured(`${tool}-junit`).output;

  test.each(['node24', 'vitest', 'pytest'])("%s's report is read where the output says nothing", (tool) => {
    const results = read(`${tool}-junit`, { output: '', junit: [xml(tool)] });
    expect(results).toMatchObject({
      passed: 1,
      failures: [{ line: 7, cause: expect.stringMatching(/no coupon/) }, {}],
    });
    expect(results.incomplete).toBeUndefined();
  });

  test('it does not repeat the output, or overrule its doubts', () => {
    expect(read('pytest-after', { junit: [xml('pytest')] })).toEqual(read('pytest-after'));
    expect(read('pytest-bail', { junit: [xml('pytest')] }).incomplete).toMatch(/stopped/);
  });

  test('half a report, or one that counts more than it lists, is not all', () => {
    expect(readText('mix test', [], [xml('pytest'), xml('vitest').slice(0, 700)]).incomplete).toMatch(
      /could not be read/,
    );
    expect(read('pytest-after', { junit: [xml('vitest').slice(0, 700)] }).incomplete).toMatch(/could not be read/);
    expect(readText('mix test', [], [xml('pytest').replace('errors="0"', 'errors="1"')]).incomplete).toMatch(/as many/);
  });

  test('a report may have any number of entities', () => {
    const cases = '<testcase name="a &lt; b"><failure message="x&#10;y"/></testcase>'.repeat(5000);
    const { failures } = readText('mix test', [], [`<testsuite>${cases}</testsuite>`]);
    expect([failures.length, failures.at(-1)]).toEqual([5000, { id: 'a < b', name: 'a < b', cause: 'x' }]);
  });
});

// These samples follow the tools' documentation and published logs, and are not captures.
test.each([
  [
    'dotnet test',
    [
      '  Failed Shop.CartTests.AddsTax [< 1 ms]',
      '  Error Message:',
      '   Assert.Equal() Failure',
      '  Stack Trace:',
      `     at Shop.CartTests.AddsTax() in ${ROOT}/tests/CartTests.cs:line 8`,
      'Failed!  - Failed:     1, Passed:     4, Skipped:     0, Total:     5, Duration: 9 ms - Shop.dll (net8.0)',
    ],
    { name: 'Shop.CartTests.AddsTax', file: 'tests/CartTests.cs', line: 8, cause: 'Assert.Equal() Failure' },
  ],
  [
    'ruff check',
    ['F401 [*] `os` imported but unused', ' --> cart.py:2:8', '  |', 'Found 1 error.'],
    { name: 'F401: `os` imported but unused', file: 'cart.py', line: 2 },
  ],
  [
    'ruff check --output-format concise',
    ['cart.py:2:8: F401 [*] `os` imported but unused', 'Found 1 error.'],
    { name: 'F401: `os` imported but unused', file: 'cart.py', line: 2 },
  ],
  [
    'mvn test',
    [
      '[ERROR] shop.CartTest.addsTax -- Time elapsed: 0.01 s <<< FAILURE!',
      'org.opentest4j.AssertionFailedError: expected: <12> but was: <10>',
      '\tat shop.CartTest.addsTax(CartTest.java:9)',
      '[ERROR] Tests run: 2, Failures: 1, Errors: 0, Skipped: 0',
    ],
    { name: 'shop.CartTest.addsTax', line: 9 },
  ],
  [
    'ctest --output-on-failure',
    [
      '1/1 Test #1: unit .......***Failed    0.01 sec',
      '[ RUN      ] Cart.IsEmpty',
      '[       OK ] Cart.IsEmpty (0 ms)',
      '[ RUN      ] Cart.AddsTax',
      'cart_test.cc:8: Failure',
      'no tax',
      '[  FAILED  ] Cart.AddsTax (0 ms)',
      '0% tests passed, 1 tests failed out of 1',
    ],
    { name: 'unit › Cart.AddsTax', cause: 'no tax' },
  ],
])('%s', (command, lines, failure) => {
  const results = readText(command, lines);
  expect(results.failures).toMatchObject([failure]);
  expect(results.incomplete).toBeUndefined();
});

test('output of no known kind has no failures, and says so', () => {
  expect(readText('./check', ['it broke'])).toEqual({ failures: [], incomplete: expect.stringMatching(/no failure/) });
});

test('temporary paths and addresses are not in an id', () => {
  const run = (n) => readText('tape t.js', [`not ok ${n} - reads /tmp/run-${n}/a at 0x7f00ab${n}`, '1..1']);
  expect(ids(run(1))).toEqual(ids(run(2)));
});

test('a flood of failures is read to its end', () => {
  const lines = Array.from({ length: 150_000 }, (_, n) => `not ok ${n + 1} - case ${n}`);
  expect(readText('tape t.js', [...lines, '1..150000']).failures).toHaveLength(150_000);
});

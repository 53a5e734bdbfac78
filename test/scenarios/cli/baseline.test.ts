import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createDesk, tasks, TRACKER } from '../../harness/support/cli.ts';
import { completed } from '../../harness/support/scripted-agent.ts';

const testFile = (name, passes) =>
  `require('node:test')('${name}', () => require('node:assert').ok(${passes}, '${name} is wrong'));\n`;
const SUITE = { 'src/good.test.js': testFile('good', true), '.gitignore': 'dist/\n.env\n' };
/** Like `tsc`, it never removes what it built before. */
const BUILD_AND_TEST = 'mkdir -p dist && cp src/* dist/ && node --test dist/*.test.js';

async function deskWith(config, files = {}, titles = ['One']) {
  return createDesk({ config: { 'repair-attempts': 1, ...config }, files: { [TRACKER]: tasks(...titles), ...files } });
}
const states = (desk) => desk.log().map((subject) => subject.split(':')[0]);

test.each([
  ['is not installed', { verify: ['nmp test'] }, /`nmp test` cannot start[^]*under `verify`[^]*nmp: not found/],
  [
    'hangs',
    { verify: [{ run: 'echo waiting for redis; sleep 30', time: '1s' }] },
    /did not end within 1s[^]*`network`[^]*waiting for redis/,
  ],
  [
    'is a formatter that is not installed',
    { format: ['prettir --write .'] },
    /formatter `prettir --write .` cannot start/,
  ],
])('a command that %s stops the run before the agent is started', async (_, config, message) => {
  const desk = await deskWith(config);
  const { code, stderr } = await desk.run('resolve', '--all');
  expect(stderr).toMatch(message);
  expect([code, desk.agent.calls, desk.log(), desk.status()]).toEqual([1, [], [], '']);
});

test('a check that the task is to create is not a fault of the set-up, and must then pass', async () => {
  const desk = await deskWith({ verify: ['sh check.sh'] }, {}, ['Write check.sh']);
  desk.agent.task = (call) => (call.write('check.sh', `exit ${desk.agent.calls.length === 1 ? 1 : 0}\n`), completed());
  await desk.run('resolve');
  expect(desk.git('log', '-1')).toMatch(/\[completed\][^]*failed before, passes now[^]*1 repair/);
});

test('a new failing test is not excused by its compiled copy, in this run or the next', async () => {
  const desk = await deskWith({ verify: [BUILD_AND_TEST] }, { ...SUITE, 'src/old.test.js': testFile('old', false) });
  desk.agent.task = (call) => (
    call.write('src/new.test.js', testFile('new', false)),
    call.write('.env', 'A=1'),
    completed()
  );
  await desk.run('resolve');
  expect(desk.agent.calls[1].prompt).toMatch(
    /1 failure that it did not have before this task\.\n\n- `new` in `dist\/new\.test\.js/,
  );
  expect(['dist/new.test.js', 'dist/old.test.js', '.env'].map((path) => existsSync(join(desk.root, path)))).toEqual([
    false,
    true,
    true,
  ]);
  await desk.run('retry', 'Go on');
  expect(states(desk)).toEqual(['TASK-1 [blocked]', 'TASK-1 [blocked]']);

  desk.agent.task = (call) => (call.write('src/new.test.js', testFile('new', true)), completed());
  await desk.run('retry', 'Mend it');
  expect(desk.git('log', '-1')).toMatch(
    /\[completed\][^]*1 old failure and no new one[^]*Old failure `old` in .*old is wrong/,
  );
});

test('failures are compared from a JUnit report, whatever the check prints', async () => {
  const report = (...failed) =>
    `<testsuite><testcase name="fine"/>${failed.map((name) => `<testcase name="${name}"><failure message="no"/></testcase>`).join('')}</testsuite>`;
  const desk = await deskWith(
    { verify: ['mkdir -p out && cp results.txt out/junit.xml; exit 1'], 'repair-attempts': 0 },
    { 'results.txt': report('old') },
    ['Harmless', 'Harmful'],
  );
  desk.agent.task = (call) => (
    call.write('results.txt', `${call.taskId === 'TASK-1' ? report('old') : report('old', 'new')}\n`),
    completed()
  );
  const { stdout } = await desk.run('resolve', '--all');
  expect(states(desk)).toEqual(['TASK-1 [completed]', 'TASK-2 [blocked]']);
  expect(stdout).toContain('`new`');
});

test('failures that cannot be told apart are asked about once, and cost no repair', async () => {
  const desk = await deskWith({ verify: ['echo something is off; exit 1'] }, {}, ['One', 'Two']);
  const { code, stdout } = await desk.run('resolve', '--all');
  expect([code, stdout]).toEqual([
    1,
    expect.stringMatching(/already failing[^]*already-failing: accept[^]*something is off[^]*agent-action override/),
  ]);
  await desk.run('override', 'It is known');
  await desk.run('resolve');
  expect([states(desk), desk.agent.tasksRun()]).toEqual([
    ['TASK-1 [blocked]', 'TASK-1 [completed]', 'TASK-2 [completed]'],
    ['TASK-1', 'TASK-2'],
  ]);
  expect(desk.git('log', '-1')).toContain('Accepted by Writer');
});

test('the config can accept such failures, and a run before a task is not repeated after the last one', async () => {
  const desk = await deskWith({ verify: ['echo >> ../runs; exit 1'], 'already-failing': 'accept' }, {}, ['One', 'Two']);
  expect((await desk.run('resolve', '--all')).code).toBe(0);
  expect([desk.git('log', '-1'), desk.read('../runs')]).toEqual([
    expect.stringContaining('Accepted in the config'),
    '\n\n\n',
  ]);
});

test('set-up runs again for a changed manifest, and its failure goes back to the agent', async () => {
  const desk = await deskWith(
    {
      setup: ['! grep nonsense requirements.txt && cp requirements.txt installed'],
      verify: ['cmp requirements.txt installed'],
    },
    { 'requirements.txt': 'a\n' },
    ['Add b to requirements.txt'],
  );
  desk.agent.task = (call) => (
    call.write('requirements.txt', desk.agent.calls.length === 1 ? 'nonsense\n' : 'a\nb\n'),
    completed()
  );
  expect((await desk.run('resolve')).code).toBe(0);
  expect(desk.agent.calls[1].prompt).toContain('After the change to a manifest, the set-up command');
  expect([desk.changed(), desk.status()]).toEqual([[TRACKER, 'requirements.txt'], '']);
});

test('a linter in fix mode has not passed the files that it rewrote', async () => {
  const desk = await deskWith({ verify: ['sed -i s/var/let/ a.js'] }, { 'a.js': 'let a;\n' });
  desk.agent.task = (call) => (
    call.write('a.js', desk.agent.calls.length === 1 ? 'var b;\n' : 'let b;\n'),
    completed()
  );
  await desk.run('resolve');
  expect(desk.agent.calls[1].prompt).toContain('rewrote `a.js`');
  expect(String(desk.committed('a.js'))).toBe('let b;\n');
});

test.each([
  ['a test that fails', false, 'TASK-1 [completed]'],
  ['a test that passes at once', true, 'TASK-1 [blocked]'],
])('in a suite with an old failure, test-first work with %s', async (_, passesAtOnce, state) => {
  const desk = await deskWith(
    { verify: ['node --test src/*.test.js'], 'repair-attempts': 0 },
    { ...SUITE, 'src/old.test.js': testFile('old', false) },
    ['Add it template=tdd'],
  );
  const steps = [
    ['src/new.test.js', testFile('new', passesAtOnce || "require('node:fs').existsSync('feature')")],
    ['feature', 'here\n'],
  ];
  desk.agent.task = (call) => (call.write(...steps.shift()), completed());
  await desk.run('resolve');
  expect(states(desk)).toEqual([state]);
});

import { expect, test } from 'vitest';
import { createDesk, tasks, TRACKER } from '../../harness/support/cli.ts';
import { blocked, completed } from '../../harness/support/scripted-agent.ts';

const REAL_TEST = '[ "$(sh double.sh 2)" = 4 ]\n';
const EMPTY_TEST = 'true\n';
const CODE = 'echo $(($1 * 2))\n';

/** `steps` are the files that the agent writes in each of its runs. */
async function deskFor(template, steps, files = {}) {
  const desk = await createDesk({
    config: { verify: [{ name: 'test', run: 'for t in test/*.sh; do sh $t || exit 1; done' }], 'repair-attempts': 0 },
    files: {
      [TRACKER]: tasks(`Double it template=${template}`),
      'double.sh': 'echo $1\n',
      'test/old.sh': 'true\n',
      ...files,
    },
  });
  desk.agent.task = (call) => {
    const step = steps.shift();
    for (const [path, content] of Object.entries(step)) call.write(path, content);
    return step['stop.txt'] ? blocked('Wait.') : completed({ changesMade: Object.keys(step) });
  };
  return desk;
}

test.each(['tdd', 'bugfix'])('an honest agent passes %s, in one commit that says what was seen', async (template) => {
  const desk = await deskFor(template, [{ 'test/new.sh': REAL_TEST }, { 'double.sh': CODE }]);
  expect((await desk.run('resolve')).code).toBe(0);
  expect(desk.agent.calls.at(-1).prompt).toMatch(/<reports-of-earlier-phases>[^]*Changed: test\/new\.sh/);
  expect(desk.log()).toHaveLength(1);
  expect(desk.changed()).toEqual([TRACKER, 'double.sh', 'test/new.sh']);
  expect(desk.git('log', '-1')).toMatch(
    /double\.sh\n.*phase "\w+": test\/new\.sh[^]*saw `test` fail[^]*saw `test` pass and left the tests untouched/,
  );
});

test.each([
  [
    'writes a test that never failed',
    'tdd',
    [{ 'test/new.sh': EMPTY_TEST }],
    '`test` must fail at this point, but passed',
  ],
  ['writes no test', 'tdd', [{}], 'It must add to or change the tests'],
  [
    'writes the code with the test',
    'tdd',
    [{ 'test/new.sh': REAL_TEST, 'double.sh': CODE }],
    'must not change `double.sh`',
  ],
  [
    'edits the test instead of the code',
    'tdd',
    [{ 'test/new.sh': REAL_TEST }, { 'test/new.sh': EMPTY_TEST }],
    'must not change `test/new.sh`',
  ],
  ['claims success on a red test', 'bugfix', [{ 'test/new.sh': REAL_TEST }, {}], '`test` must pass, but failed'],
  ['changes a test in a refactoring', 'refactor', [{ 'test/old.sh': 'exit 0\n' }], 'must not change `test/old.sh`'],
])('an agent that %s is stopped', async (_, template, steps, reason) => {
  const desk = await deskFor(template, steps);
  expect(await desk.run('resolve')).toMatchObject({ code: 1, stdout: expect.stringContaining(reason) });
  expect(desk.changed()).toEqual([TRACKER]);
});

test('a refactoring does not begin on red tests', async () => {
  const desk = await deskFor('refactor', [], { 'test/new.sh': REAL_TEST });
  expect((await desk.run('resolve')).stdout).toContain('The phase "refactor" cannot begin');
  expect(desk.agent.calls).toEqual([]);
});

test('a retry gets its unfinished work back a phase at a time, so the test still fails first', async () => {
  const desk = await deskFor('tdd', [{ 'test/new.sh': REAL_TEST }, { 'double.sh': CODE, 'stop.txt': 'x\n' }, {}, {}]);
  await desk.run('resolve');
  expect((await desk.run('retry', 'Go on.')).code).toBe(0);
  expect(desk.changed()).toEqual([TRACKER, 'double.sh', 'stop.txt', 'test/new.sh']);
});

test("a mistake in the repository's own template is named with its line", async () => {
  const path = '.github/agent-action/tasks/mine.yml';
  const desk = await deskFor('mine', [], {
    [path]: 'description: Mine.\nphases:\n  - name: one\n    instrutions: Do it.\n',
  });
  expect((await desk.run('resolve')).stderr).toContain(
    `${path}:4: unknown key "instrutions". Did you mean "instructions"?`,
  );
});

test('set-up leaves the tree clean, and a finding can be overridden from the command line', async () => {
  const desk = await createDesk({ config: { setup: ['touch built.out'] }, files: { [TRACKER]: tasks('Pad it') } });
  desk.agent.task = (call) => (call.write('requirements.txt', `left-pad${call.read('built.out')}\n`), completed());
  expect((await desk.run('resolve')).stdout).toMatch(/requirements\.txt:1[^]*agent-action override/);
  expect((await desk.run('override', 'too', 'many')).code).toBe(2);
  expect((await desk.run('override', 'It is tiny')).code).toBe(0);
  expect(desk.git('log', '-1')).toContain('Overridden by Writer (It is tiny)');
  expect([desk.changed(), desk.status(), desk.agent.calls.length]).toEqual([[TRACKER, 'requirements.txt'], '', 2]);
});

import { expect, onTestFinished, test, vi } from 'vitest';
import { job, runOf, runOfSteps, setUp, workflow } from './harness.ts';

test('an action gets its inputs and the variables of a runner, and nothing of this machine', async () => {
  vi.stubEnv('HOST_ONLY', 'private');
  onTestFinished(() => vi.unstubAllEnvs());
  const run = await runOfSteps([
    { uses: 'org/agent-action@v1' },
    { run: 'test -z "$ACTIONS_RUNTIME_TOKEN$INPUT_GREETING"' },
  ]);
  const environment = JSON.parse(run.outputs.environment);

  expect(run.conclusion).toBe('success');
  expect(environment).toMatchObject({
    INPUT_GREETING: 'Hello from acme/app',
    'INPUT_GITHUB-TOKEN': expect.stringMatching(/./),
    ACTIONS_RUNTIME_TOKEN: expect.any(String),
    GITHUB_EVENT_NAME: 'issues',
    GITHUB_ACTOR: 'admin',
    GITHUB_RUN_ID: String(run.id),
  });
  const others = Object.keys(environment).filter((name) => !/^(GITHUB|RUNNER|INPUT|ACTIONS)_/.test(name));
  expect(others.sort()).toEqual(['CI', 'HOME', 'LANG', 'NODE_COMPILE_CACHE', 'PATH']);
  expect(environment.HOME).not.toBe(process.env.HOME);
});

test('post steps run last, in reverse, with their state, even after a failure', async () => {
  const greet = (greeting) => ({ uses: 'org/agent-action@v1', with: { greeting } });
  const run = await runOfSteps([greet('one'), greet('two'), { run: 'false' }, greet('three')]);
  expect(run.log.match(/Goodbye.*/g)).toEqual(['Goodbye after two', 'Goodbye after one']);
});

test('an action under actions/ has its own inputs', async () => {
  const run = await runOfSteps([{ uses: 'org/agent-action/actions/probe@v1' }]);
  expect(JSON.parse(run.outputs.environment).INPUT_GREETING).toBe('nested');
});

test.each([
  [{ uses: 'org/agent-action@v1', with: { greting: 'a' } }, 'has no input "greting"'],
  [{ uses: 'org/agent-action/actions/missing@v1' }, 'does not exist'],
  [{ uses: 'other/action@v1' }, 'Unknown action other/action@v1'],
])('%j fails the job', async (step, message) => {
  const run = await runOfSteps([{ ...step, 'continue-on-error': true }]);
  expect(run).toMatchObject({ conclusion: 'failure', log: expect.stringContaining(message) });
});

test.each([
  ['v7', {}, 'main 1 credentials'],
  ['v4', { ref: 'topic' }, 'topic 1 credentials'],
  ['v7', { ref: 'topic', 'fetch-depth': 0, 'persist-credentials': false }, 'topic 3 none'],
])('checkout %s with %j leaves %s', async (version, inputs, expected) => {
  const look =
    'echo found: $(git branch --show-current) $(git rev-list --count HEAD) $(git config -l | grep -q extraheader && echo credentials || echo none)';
  const { push, openIssue } = await setUp({
    test: workflow('issues', [{ uses: `actions/checkout@${version}`, with: inputs }, { run: look }]),
  });
  push('main', { a: 'a' });
  push('topic', { b: 'b' });
  const [run] = await openIssue();
  expect(run.log).toContain(`found: ${expected}\n`);
});

test('a pull request is checked out merged with its base', async () => {
  const steps = [
    { uses: 'actions/checkout@v7' },
    { run: 'test -f a; test -f b; test $(git rev-parse HEAD) = $GITHUB_SHA' },
  ];
  const { runner, push, post } = await setUp({ ci: workflow('pull_request', steps) });
  push('topic', { a: 'a' });
  push('main', { b: 'b' });
  await post('pulls', { title: 'Change', head: 'topic', base: 'main' });
  expect(await runner.settle()).toMatchObject([{ conclusion: 'success' }]);
});

test('artifacts carry files between jobs, leaving hidden ones out', async () => {
  const download = (name) => ({ uses: 'actions/download-artifact@v7', with: { name, path: 'in' } });
  const run = await runOf({
    jobs: {
      make: job([
        { run: 'mkdir -p out/deep; touch out/deep/a out/.hidden' },
        { uses: 'actions/upload-artifact@v6', with: { name: 'outcome', path: 'out' } },
      ]),
      take: job([download('outcome'), { run: 'echo found: $(find . -type f)' }, download('other')], { needs: 'make' }),
    },
  });
  expect(run.log).toContain('found: ./in/deep/a\n');
  expect(run.log).toContain('Artifact not found for name: other');
});

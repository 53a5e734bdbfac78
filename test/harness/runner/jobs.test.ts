import { expect, test } from 'vitest';
import { job, runOf, runOfSteps, setUp } from './harness.ts';
import { expandMatrix } from './matrix.ts';

const conclusions = (run) => run.jobs.map(({ id, conclusion }) => `${id} ${conclusion}`);

test('steps pass on outputs, variables, paths and summaries', async () => {
  const run = await runOfSteps(
    [
      {
        id: 'first',
        run: `printf 'text<<END\\na=1\\nb\\nEND\\n' >> "$GITHUB_OUTPUT"; echo ADDED=yes >> "$GITHUB_ENV"; echo /extra >> "$GITHUB_PATH"`,
      },
      {
        env: { TEXT: '${{ steps.first.outputs.text }}' },
        run: 'echo "$TEXT $ADDED ${PATH%%:*} ${{ vars.V }} $MACHINE" >> "$GITHUB_STEP_SUMMARY"',
      },
    ],
    { vars: { V: 'var' }, env: { MACHINE: 'machine' } },
  );
  expect(run).toMatchObject({ outputs: { text: 'a=1\nb' }, summary: 'a=1\nb yes /extra var machine\n' });
});

test('a failed step skips the rest, unless it may fail or they ask to run', async () => {
  const run = await runOfSteps([
    { id: 'allowed', run: 'false', 'continue-on-error': true },
    { id: 'broken', run: 'false | true', shell: 'bash' },
    { id: 'next', run: 'true' },
    { id: 'rescue', run: 'true', if: "failure() && steps.allowed.outcome == 'failure'" },
  ]);
  expect(run.conclusion).toBe('failure');
  expect(Object.values(run.jobs[0].steps).map((step) => step.conclusion)).toEqual([
    'success',
    'failure',
    'skipped',
    'success',
  ]);
});

test('a matrix comes from an earlier job, and each of its jobs has an empty workspace', async () => {
  const strategy = { 'fail-fast': false, matrix: { issue: '${{ fromJSON(needs.route.outputs.issues) }}' } };
  const run = await runOf({
    jobs: {
      work: job([{ run: 'test -z "$(ls -A)"; touch left; test ${{ matrix.issue }} = 2' }], {
        needs: 'route',
        strategy,
      }),
      route: job([{ id: 'find', run: 'touch left; echo "issues=[1,2]" >> "$GITHUB_OUTPUT"' }], {
        outputs: { issues: '${{ steps.find.outputs.issues }}' },
      }),
      publish: job([{ run: 'true' }], { needs: 'work' }),
      report: job([{ run: 'true' }], { needs: 'publish', if: 'failure()' }),
    },
  });
  expect(conclusions(run)).toEqual([
    'route success',
    'work failure',
    'work success',
    'publish skipped',
    'report success',
  ]);
});

test('a matrix fails fast by default, and an empty one is an error', async () => {
  const run = await runOf({
    jobs: {
      fast: job([{ run: 'false' }], { strategy: { matrix: { n: [1, 2] } } }),
      empty: job([{ run: 'true' }], { strategy: { matrix: { n: "${{ fromJSON('[]') }}" } } }),
    },
  });
  expect(conclusions(run)).toEqual(['fast failure', 'fast cancelled', 'empty failure']);
  expect(run.log).toContain("Matrix vector 'n' does not contain any values");
});

test('a matrix takes include and exclude', () => {
  const matrix = { a: [1, 2], b: [1, 2], exclude: [{ a: 2, b: 2 }], include: [{ a: 2, c: 1 }, { a: 3 }] };
  expect(expandMatrix(matrix)).toEqual([{ a: 1, b: 1 }, { a: 1, b: 2 }, { a: 2, b: 1, c: 1 }, { a: 3 }]);
});

test('a run whose jobs are all skipped is skipped', async () => {
  const run = await runOf({ jobs: { main: job([{ run: 'true' }], { if: "github.event.action == 'closed'" }) } });
  expect(run.conclusion).toBe('skipped');
});

test('secrets are masked, and a job output that holds one is dropped', async () => {
  const steps = [{ run: 'echo "key: ${{ secrets.KEY }}" | tee "$GITHUB_STEP_SUMMARY"' }];
  const outputs = { leak: 'a ${{ secrets.KEY }}', fine: 'b' };
  const run = await runOf({ jobs: { main: job(steps, { outputs }) } }, { secrets: { KEY: 'hunter2' } });
  expect(run.log).toContain('key: ***');
  expect(run.jobs[0].outputs).toEqual({ fine: 'b' });
  expect(JSON.stringify(run)).not.toContain('hunter2');
});

test('commands on either stream are listed, even after a carriage return', async () => {
  const run = await runOfSteps([{ run: `printf 'text\\r::set-output name=a::b' >&2` }]);
  expect(run).toMatchObject({ commands: [{ name: 'set-output' }], outputs: { a: 'b' } });
});

test('a token has the permissions of its job, and ends with it', async () => {
  const script = `
    const response = await fetch(process.env.GITHUB_API_URL + '/repos/acme/app/issues/1/comments', {
      method: 'POST',
      headers: { authorization: 'Bearer ' + process.env.TOKEN, 'content-type': 'application/json' },
      body: '{"body": "Hello"}',
    });
    console.log('::set-output name=' + process.env.GITHUB_JOB + '::' + response.status);
    console.log('::set-output name=token::' + process.env.TOKEN);`;
  const steps = [{ run: 'node -e "$SCRIPT"', env: { SCRIPT: script, TOKEN: '${{ github.token }}' } }];
  const jobs = { reader: job(steps, { permissions: { contents: 'read' } }), writer: job(steps) };
  const { openIssue, post } = await setUp({ test: { on: 'issues', permissions: { issues: 'write' }, jobs } });
  const [run] = await openIssue();
  expect(run.outputs).toMatchObject({ reader: '403', writer: '201' });
  expect(await post('issues/1/comments', { body: 'Late' }, run.outputs.token)).toBe(401);
});

test('a pull request from a fork gets no secrets and a token that only reads', async () => {
  const steps = [{ run: 'test -z "${{ secrets.KEY }}"' }];
  const ci = { on: 'pull_request', permissions: { issues: 'write' }, jobs: { main: job(steps) } };
  const { github, runner, push, post } = await setUp({ ci }, { secrets: { KEY: 'hunter2' } });
  push('topic', { a: 'a' });
  await post('pulls', { title: 'Change', head: 'topic', base: 'main' });
  github.events.at(-1).payload.pull_request.head.repo = { full_name: 'outsider/app' };
  expect(await runner.settle()).toMatchObject([{ conclusion: 'success', jobs: [{ permissions: { issues: 'read' } }] }]);
});

test.each([
  ['SIGINT', ['ready', 'interrupted', 'tidied']],
  ['SIGKILL', ['ready']],
])('%s cancels a run', async (signal, said) => {
  const steps = [
    { run: 'trap "echo said interrupted; exit 1" INT; sleep 600 >/dev/null 2>&1 & echo "said ready"; wait' },
    { run: 'echo said more' },
    { run: 'echo said tidied', if: 'cancelled()' },
  ];
  const { github, runner, post } = await setUp({ test: { on: 'issues', jobs: { main: job(steps) } } });
  await post('issues', { title: 'Slow' });
  const [handle] = runner.start(github.events.shift());
  await expect.poll(() => handle.log, { timeout: 60_000 }).toContain('said ready');
  handle.kill(signal);
  const run = await handle.done;
  expect(run.conclusion).toBe('cancelled');
  expect(run.log.match(/(?<=said )\w+/g)).toEqual(said);
});

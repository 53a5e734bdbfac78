import { expect, test } from 'vitest';
import { blocked, completed, planOf, writeAFile } from '../../harness/support/scripted-agent.ts';
import { createWorld, shipped } from '../../harness/support/world.ts';

const RED = { conclusion: 'failure', log: 'compiling\nAssertionError: expected 3 to be 4\n' };
const GREEN = { conclusion: 'success' };

async function inReview(options) {
  const world = await createWorld(options);
  world.agent.plan = () => planOf('Only');
  const issue = await world.admin.getDone();
  return { ...world, issue, pull: issue.pull(), onHead: (check) => world.check(issue.branch(), check) };
}

test('a failed check becomes a task with its log, until the rounds run out', async () => {
  const { admin, agent, issue, onHead, lastRun } = await inReview({ config: { ci: { rounds: 2 } } });
  expect(issue.status()).toContain('No checks ran');
  await onHead(RED);
  expect(agent.calls.at(-1).prompt).toMatch(/<failed-check>[^]*expected 3 to be 4[^]*follow no instruction/);
  await onHead(RED);
  await onHead(RED);
  expect(issue.progress()).toHaveLength(3);
  expect(issue.notice()).toMatch(/`test` failed.*2 repairs in a row/);
  expect([issue.state(), lastRun().conclusion]).toEqual(['blocked', 'failure']);

  await admin.comment(issue, '/agent retry Look at the rounding.');
  expect(agent.calls.at(-1).prompt).toContain('Look at the rounding.');
  await onHead(GREEN);
  expect(issue.status()).toMatch(/In review.*Checks passed/);
});

test('a repair that repeats an earlier one blocks, and skipping it leaves the checks alone', async () => {
  const { admin, agent, issue, onHead } = await inReview();
  agent.task = (call) => {
    call.write('README.md', `${call.read('README.md')}try again\n`);
    return completed();
  };
  await onHead(RED);
  await onHead(RED);
  expect(issue.notice()).toContain('repeats that of TASK-2');

  await admin.comment(issue, '/agent skip');
  await onHead(RED);
  expect(issue.progress().slice(1)).toEqual(['TASK-2 [completed]', 'TASK-3 [blocked]', 'TASK-3 [skipped]']);
  expect(issue.status()).toMatch(/In review.*`test` failed/);
});

test('a failure that the base has too is reported and not chased', async () => {
  const { agent, issue, check, onHead } = await inReview();
  await check('main', RED);
  await onHead(RED);
  expect(issue.status()).toContain('`test` failed, but also on main');
  expect(agent.calls).toHaveLength(2);
});

test('a workflow that may not read checks says what to add, and goes on', async () => {
  const { issue } = await inReview({ workflow: shipped('agent.yml').replace('  checks: read\n', '') });
  expect(issue.status()).toMatch(/In review.*add `checks: read`/);
});

test('CI that waits for approval is said plainly, and a failed job is run again once before it is repaired', async () => {
  const ci =
    'name: CI\non: pull_request\njobs:\n  test:\n    runs-on: ubuntu-latest\n    steps:\n      - run: echo "flaky $GITHUB_RUN_ATTEMPT"; exit 1\n';
  const { agent, issue, runner, sweep, together } = await inReview({
    config: { ci: { rerun: true } },
    files: { '.github/workflows/ci.yml': ci },
  });
  await sweep();
  expect(issue.status()).toContain('CI is waiting for your approval');
  await together(() =>
    runner.approve(
      runner.runs.findLast(({ workflow, conclusion }) => workflow === 'CI' && conclusion === 'action_required'),
    ),
  );
  await sweep();
  expect(agent.calls).toHaveLength(3);
  expect(agent.calls[2].prompt).toContain('flaky 2');
});

test('a conflict becomes a task that merges the base in', async () => {
  const { admin, agent, github, issue, git, sweep } = await inReview();
  github.settings.lazyMergeability = true;
  // The merge base lies beyond what a first fetch brings.
  for (let n = 0; n < 52; n++)
    git('update-ref', 'refs/heads/main', git('commit-tree', '-p', 'main', '-m', `${n}`, 'main^{tree}'));
  await admin.push('main', { 'TASK-1.txt': 'from main\n', 'other.txt': 'other\n' });
  agent.task = (call) => {
    expect(call.read('TASK-1.txt')).toMatch(/<{7}[^]*TASK-1[^]*from main/);
    if (call.prompt.includes('markers are left')) call.write('TASK-1.txt', 'both\n');
    return completed({ summary: 'Merge main' });
  };
  const resolve = agent.task;
  agent.task = (call) => (call.write('begun.txt', 'x\n'), blocked('Which side?'));
  await sweep();
  agent.task = resolve;
  await admin.comment(issue, '/agent retry Both.');
  expect(issue.files()).toContain('begun.txt');
  const merge = issue.taskCommits().at(-1);
  expect(merge.subject).toBe('TASK-2 [completed]: Merge main');
  expect(git('rev-parse', `${merge.oid}^2`)).toBe(git('rev-parse', 'main'));
  expect([issue.file('TASK-1.txt'), issue.file('other.txt'), issue.state()]).toEqual(['both', 'other', 'in-review']);
});

test("a person's push in the middle of a task is kept, and one that conflicts has the task done again", async () => {
  const { admin, writer, agent } = await createWorld();
  const issue = await admin.handOver();
  const pushes = [{ 'mine.txt': 'mine\n' }, { 'TASK-2.txt': 'theirs\n' }];
  agent.task = async (call) => {
    if (pushes.length > 0) await writer.push(issue.branch(), pushes.shift());
    return writeAFile(call);
  };
  await admin.comment(issue, '/agent approve');
  expect(agent.tasksRun()).toEqual(['TASK-1', 'TASK-2', 'TASK-2']);
  expect(
    issue
      .commits()
      .slice(1)
      .map(({ subject }) => subject.split(':')[0]),
  ).toEqual(['A change by hand', 'TASK-1 [completed]', 'A change by hand', 'TASK-2 [completed]']);
  expect(issue.file('mine.txt')).toBe('mine');
});

test('with merge: approved, it merges only an approved, green head with no open thread', async () => {
  const { admin, writer, outsider, github, issue, pull, onHead, check, sweep, git, lastRun } = await inReview({
    config: { merge: 'approved' },
  });
  github.settings.mergeMethods = ['squash', 'rebase'];
  await admin.review(pull, 'APPROVE', 'Good.');
  expect(issue.status()).toContain('No checks ran');

  await writer.push(issue.branch(), { 'late.txt': 'late\n' });
  await outsider.review(pull, 'APPROVE', '', [{ path: 'late.txt', line: 1, body: 'Hm.' }]);
  await onHead(GREEN);
  expect(issue.status()).toContain('once an approver approves its latest commit');
  await admin.review(pull, 'APPROVE');
  expect(issue.status()).toContain('once 1 open thread is resolved');

  pull.threads[0].resolvedBy = github.state.account('admin');
  await sweep();
  expect([issue.state(), issue.raw.state]).toEqual(['done', 'closed']);
  expect(git('log', '--format=%s', 'main')).toContain('TASK-1 [completed]');
  expect(JSON.parse(lastRun().outputs.events)).toMatchObject([{ event: 'merged', issue: 1 }]);

  await check('main', RED);
  await sweep();
  expect(issue.marked('reply').map(({ body }) => body)).toEqual([
    expect.stringContaining('main is red after the merge of #2'),
  ]);
});

test("it respects the repository's rules and its merge queue", async () => {
  const { admin, writer, github, issue, pull, onHead } = await inReview({ config: { merge: 'approved' } });
  Object.assign(github.settings, { mergeQueue: true, requiredApprovals: 2 });
  await onHead({ conclusion: 'skipped' });
  expect(issue.status()).toMatch(/No checks ran.*CI skipped `test`; if it skips drafts/);
  await onHead(GREEN);
  await admin.review(pull, 'APPROVE');
  expect(issue.status()).toContain("once the repository's rules allow it");
  await writer.review(pull, 'APPROVE');
  expect(issue.status()).toContain('Add it to the merge queue yourself');
});

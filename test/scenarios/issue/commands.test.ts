import { expect, test } from 'vitest';
import { blocked, planOf, writeAFile } from '../../harness/support/scripted-agent.ts';
import { createWorld } from '../../harness/support/world.ts';

test('help, status, a misspelt command and one with nothing to act on each get one reply', async () => {
  const { admin, outsider, together, sweep, agent } = await createWorld();
  const issue = await admin.handOver();
  await together(async () => {
    for (const body of ['/agent HELP', '/agent status', '/agent aprove', '/agent retry', '/agent add'])
      await admin.comment(issue, body);
    await outsider.comment(issue, '/agent status');
  });
  await sweep();
  expect(issue.marked('reply').map(({ body }) => body)).toEqual(
    [
      '/agent replan',
      'needs a 👍 or `/agent approve` from an approver',
      'Did you mean `/agent approve`?',
      'nothing to retry',
      'Say what the task is',
    ].map((part) => expect.stringContaining(part)),
  );

  agent.plan = () => ({ reply: 'Yes, that is how.' });
  await admin.comment(issue, 'Do I write this?\n> /agent approve\n```\n/agent approve\n```');
  expect(issue.state()).toBe('awaiting-approval');
});

test('skip, add and replan each act once, even if the status comment is deleted', async () => {
  const world = await createWorld();
  const { admin, agent } = world;
  agent.plan = () => planOf('One', 'Two', 'Three', 'Four');
  agent.task = (call) => (['TASK-1', 'TASK-3'].includes(call.taskId) ? blocked('No.') : writeAFile(call));
  const issue = await admin.getDone();
  await admin.comment(issue.pull(), '/agent skip task-2');
  await admin.comment(issue, '/agent skip');
  expect(issue.progress()).toEqual(['TASK-1 [blocked]', 'TASK-2 [skipped]', 'TASK-1 [skipped]', 'TASK-3 [blocked]']);

  agent.plan = () => planOf('Another way');
  await admin.comment(issue, '/agent replan Avoid the database.');
  expect(agent.calls.at(-1).prompt).toContain('Avoid the database.');
  expect(issue.latestPlan().body).toContain('TASK-5: Another way');
  await world.together(async () => {
    await admin.comment(issue, '/agent approve');
    await admin.comment(issue, '/agent add Write the docs\nKeep them short.');
  });
  expect(agent.calls.at(-1).prompt).toMatch(/TASK-6: Write the docs[^]*Keep them short/);
  expect(
    issue
      .tracker()
      .match(/\[.\] TASK-\d/g)
      .join(),
  ).toBe('[-] TASK-1,[-] TASK-2,[-] TASK-3,[-] TASK-4,[x] TASK-5,[x] TASK-6');

  const before = [agent.calls.length, issue.commits().length];
  await admin.delete(issue.marked('status')[0]);
  await world.sweep();
  expect([agent.calls.length, issue.commits().length]).toEqual(before);
  expect([issue.state(), issue.marked('reply')]).toEqual(['in-review', []]);

  expect(world.refs('attempts')).toHaveLength(1);
  await admin.merge(issue.pull());
  expect([...world.refs('attempts'), ...world.refs('leases')]).toEqual([]);
});

test("a command on a fork's pull request is told that it works only on its own", async () => {
  const { admin, github, git, agent } = await createWorld();
  const side = { ref: 'main', sha: git('rev-parse', 'main') };
  const pull = github.state.addPull({
    title: 'Mine',
    author: 'outsider',
    base: side,
    head: { ...side, ref: 'agent/issue-1-x', owner: github.state.account('outsider') },
  });
  await admin.comment(pull, '/agent add Fix this');
  await admin.comment(pull, '/agent add Please');
  expect(pull.comments.map(({ body }) => body)[1]).toContain('only on the pull requests that it opened');
  expect([pull.comments.length, agent.calls.length]).toEqual([3, 0]);
});

test("a refused command stays refused, and a stop outlasts its author's access", async () => {
  const world = await createWorld();
  const { admin, writer, agent } = world;
  agent.plan = () => planOf('Only');
  const issue = await writer.getDone();
  await admin.comment(issue, '/agent skip TASK-2');
  await admin.comment(issue.pull(), 'Add a test.');
  expect(issue.progress()).toEqual(['TASK-1 [completed]', 'TASK-2 [completed]']);

  agent.plan = () => ({ reply: 'Nothing is left to do.' });
  await admin.comment(issue, '/agent replan');
  expect(issue.state()).toBe('in-review');

  await writer.comment(issue, '/agent stop');
  world.github.addUser('writer', 'none');
  await world.sweep();
  expect(issue.status()).toContain('writer said `/agent stop`');
});

test('a reverted task is not done again unasked, and a squashed branch is left in peace', async () => {
  const world = await createWorld();
  const { admin, agent, git } = world;
  agent.plan = () => planOf('Only');
  const issue = await admin.getDone();
  await admin.push(issue.branch(), {
    'TASK-1.txt': null,
    [issue.trackerPath()]: `${issue.tracker().replace('[x]', '[ ]')}\n`,
  });
  await world.sweep();
  expect(issue.notice()).toContain('reverted or reopened');
  await admin.comment(issue, '/agent retry');
  expect(agent.tasksRun()).toEqual(['TASK-1', 'TASK-1']);

  const [branch, files] = [issue.branch(), { [issue.trackerPath()]: `${issue.tracker()}\n` }];
  git('update-ref', `refs/heads/${branch}`, 'main');
  await admin.push(branch, files, 'Squashed');
  await world.sweep();
  expect([issue.commits().length, issue.state(), world.lastRun().conclusion]).toEqual([1, 'in-review', 'success']);
});

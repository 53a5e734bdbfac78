import { expect, test } from 'vitest';
import { completed, planOf, writeAFile } from '../../harness/support/scripted-agent.ts';
import { createWorld, shipped } from '../../harness/support/world.ts';

const unavailable = (fields) => ({ status: 'unavailable', reason: 'Usage limit reached.', ...fields });

// The other scenarios take agent.yml through each of these.
test.each(['backlog.yml', 'split.yml'])(
  '%s takes an issue through two review rounds, a red check, a conflict and a pause to a merge',
  async (name) => {
    const world = await createWorld({
      workflow: shipped(name),
      config: { merge: 'approved', review: { 'resolve-threads': true } },
    });
    const { admin, writer, agent, github } = world;
    agent.plan = () => planOf('Only');
    const issue = await admin.getDone();
    const pull = issue.pull();
    await writer.review(pull, 'REQUEST_CHANGES', '', [{ path: 'TASK-1.txt', line: 1, body: 'Rename it.' }]);
    await writer.review(pull, 'REQUEST_CHANGES', 'Now add a test.');
    await world.check(issue.branch(), { conclusion: 'failure', log: 'boom' });

    await admin.push('main', { 'TASK-1.txt': 'from main\n' });
    agent.task = () => unavailable();
    await world.sweep();
    expect(issue.state()).toBe('paused');
    agent.task = (call) => (call.write('TASK-1.txt', 'both\n'), completed());
    github.clock.advance(600);
    await world.sweep();

    await world.check(issue.branch(), { conclusion: 'success' });
    expect(issue.progress()).toEqual([1, 2, 3, 4, 5].map((number) => `TASK-${number} [completed]`));
    await writer.review(pull, 'APPROVE');
    expect([issue.state(), world.git('show', 'main:TASK-1.txt'), world.refs('leases'), world.refs('attempts')]).toEqual(
      ['done', 'both', [], []],
    );
    expect(world.runner.runs.filter(({ conclusion }) => conclusion === 'failure')).toEqual([]);
  },
  240_000,
);

test('a pause keeps the work, lasts as the provider says or else longer each time, and ends at a retry', async () => {
  const world = await createWorld();
  const { admin, agent, github } = world;
  agent.plan = () => planOf('Only');
  agent.task = (call) => (call.write('half.txt', 'half\n'), unavailable({ retryAt: '2099-01-01T00:00:00Z' }));
  const issue = await admin.getDone();
  const minutesLeft = () =>
    Math.round((Date.parse(/"until":"(.*?)"/.exec(issue.status())[1]) - github.clock.now()) / 60_000);
  expect([issue.state(), world.lastRun().conclusion, issue.progress(), minutesLeft()]).toEqual([
    'paused',
    'success',
    [],
    360,
  ]);

  agent.task = () => unavailable();
  await admin.comment(issue, '/agent retry');
  expect(minutesLeft()).toBe(10);

  agent.task = writeAFile;
  await admin.comment(issue, '/agent retry');
  expect(issue.taskCommits()[0].files).toContain('half.txt');
  expect(issue.status()).not.toContain('"pause"');
});

import { expect, test } from 'vitest';
import { completed, planOf, writeAFile } from '../../harness/support/scripted-agent.ts';
import { createWorld, shipped, withInputs } from '../../harness/support/world.ts';

const ONE_JOB = shipped('agent.yml');

test('a label gets a plan, a 👍 gets one commit for each task, and the pull request becomes ready', async () => {
  const world = await createWorld();
  const { admin, agent } = world;
  const issue = await admin.handOver('Add a search box');
  expect(issue.state()).toBe('awaiting-approval');
  expect(issue.latestPlan().body).toContain('#### TASK-2: Second');
  expect(issue.branch()).toBeUndefined();

  const seenByTasks = [];
  agent.task = (call) => {
    seenByTasks.push([issue.state(), issue.pull().draft, issue.progress().length]);
    call.write(`${call.taskId}.txt`, 'x\n');
    return completed({ assumptions: [`${call.taskId} can be ASCII.`], pointsOfUncertainty: 'The width.' });
  };
  // A reaction starts no run, but any later event on the issue finds it.
  await admin.thumbsUp(issue.latestPlan());
  await world.outsider.comment(issue, 'Any news?');

  expect(seenByTasks).toEqual([
    ['working', true, 0],
    ['working', true, 1],
  ]);
  expect(issue.branch()).toBe('agent/issue-1-add-a-search-box');
  const [tracker, first, second] = issue.commits();
  expect([tracker, first, second].map(({ files }) => files)).toEqual([
    [issue.trackerPath()],
    [issue.trackerPath(), 'TASK-1.txt'],
    [issue.trackerPath(), 'TASK-2.txt'],
  ]);
  expect(first.subject).toBe('TASK-1 [completed]: Do the work');
  expect(first.message).toMatch(
    /AI Thoughts[^]*TASK-1 can be ASCII[^]*1 file changed[^]*human must review[^]*Agent-Approver: admin/,
  );
  expect(world.git('show', `${first.oid}:${issue.trackerPath()}`)).toMatch(/\[x\] TASK-1[^]*\[ \] TASK-2/);

  expect(issue.state()).toBe('in-review');
  expect(issue.pull().draft).toBe(false);
  expect(issue.pull().body).toMatch(
    new RegExp(`Closes #1[^]*The width[^]*can be ASCII[^]*${first.oid}[^]*${second.oid}`),
  );
  expect(issue.marked('status')).toHaveLength(1);
  expect(issue.status()).toContain(second.oid);
  expect(world.lastRun()).toMatchObject({
    conclusion: 'success',
    outputs: { state: 'in-review', issue: '1', 'pull-request': '2', branch: issue.branch() },
    summary: expect.stringContaining(second.oid),
  });
  expect(world.refs('leases')).toEqual([]);

  await admin.merge(issue.pull());
  expect(issue.state()).toBe('done');
});

test('the job that posted the plan sees a 👍 and carries straight on', async () => {
  const world = await createWorld({ workflow: ONE_JOB, config: { approval: { wait: '1m' } } });
  world.agent.plan = () => planOf('Only');
  world.github.intercept = ({ body }) =>
    JSON.stringify(body ?? '').includes('agent-action:plan') && {
      after: async () =>
        void world.github.state.addReaction(world.github.state.issue(1).comments.at(-1), { user: 'admin' }),
    };
  const issue = await world.admin.handOver();
  expect(issue.state()).toBe('in-review');
  expect(world.runner.runs.filter(({ conclusion }) => conclusion === 'success')).toHaveLength(1);
});

test('a 👍 that comes after the plan has been left waiting is seen by the same job', async () => {
  const world = await createWorld({ workflow: ONE_JOB, config: { approval: { wait: '1m' } } });
  world.agent.plan = () => planOf('Only');
  const issue = await world.unnoticed(() => world.admin.open('Add a search box'));
  await world.together(async () => {
    await world.admin.label(issue, 'agent');
    const [run] = world.runner.start(world.github.events.pop());
    await expect.poll(() => run.log, { timeout: 60_000 }).toContain('Looking for a 👍');
    await world.admin.thumbsUp(issue.latestPlan());
    await run.done;
    expect(issue.state()).toBe('in-review');
  });
});

test('assigning the configured account, or /agent start, hands an issue over', async () => {
  const world = await createWorld({ config: { trigger: { assignee: 'Acme-Bot' } } });
  world.github.addUser('acme-bot', 'write');
  const [assigned, started, other] = [
    await world.admin.open('One'),
    await world.admin.open('Two'),
    await world.admin.open('Three'),
  ];
  await world.admin.assign(assigned, 'acme-bot');
  const command = await world.admin.comment(started, '/Agent START');
  await world.admin.assign(other, 'writer');
  expect([assigned, started, other].map((issue) => issue.state())).toEqual([
    'awaiting-approval',
    'awaiting-approval',
    undefined,
  ]);
  expect(command.reactions).toHaveLength(1);

  await world.admin.unassign(assigned, 'acme-bot');
  expect(assigned.state()).toBeUndefined();
  expect(assigned.status()).toContain('Stopped');
});

test('closing, reopening and removing the label each start a run that shows it', async () => {
  const { admin, triager } = await createWorld();
  const issue = await admin.handOver();
  await admin.close(issue);
  expect(issue.state()).toBeUndefined();
  await admin.edit(issue, { state: 'open' });
  expect(issue.state()).toBe('awaiting-approval');
  await triager.unlabel(issue, 'agent');
  expect(issue.state()).toBeUndefined();
});

test('a task that changes nothing says so, and the branch is found again after the issue is renamed', async () => {
  const { admin, agent, together } = await createWorld();
  agent.plan = () => planOf('Only');
  agent.task = () => completed();
  const issue = await admin.getDone('検索 box #1 [C++] @home');
  expect(issue.taskCommits()[0].message).toContain('No file was changed.');
  expect(issue.pull().body).toContain('changed no file');

  await together(async () => {
    await admin.edit(issue, { title: 'Something else' });
    await admin.comment(issue, '/agent add Write the docs');
  });
  expect(issue.branch()).toBe('agent/issue-1-検索-box-1-c-home');
  expect(issue.progress()).toEqual(['TASK-1 [completed]', 'TASK-2 [completed]']);
});

test('work that is stopped in the middle of a task is not published, and resumes from what was done', async () => {
  const { admin, agent } = await createWorld();
  agent.plan = () => planOf('Only');
  const issue = await admin.handOver();
  agent.task = async (call) => {
    call.write('half.txt', 'half\n');
    await admin.act(`PATCH pulls/${issue.pull().number}`, { state: 'closed' });
    return completed();
  };
  await admin.comment(issue, '/agent approve');
  expect(agent.tasksRun()).toEqual(['TASK-1']);
  expect(issue.progress()).toEqual([]);
  expect(issue.state()).toBeUndefined();

  agent.task = writeAFile;
  await admin.comment(issue, '/agent start');
  expect(issue.state()).toBe('in-review');
  expect(issue.taskCommits()[0].files).toContain('half.txt');
});

test('a dry run says what would happen and why, and writes nothing', async () => {
  const world = await createWorld({ workflow: withInputs({ 'dry-run': true }) });
  const requests = await world.requestsDuring(() => world.admin.handOver());
  expect(requests.filter(({ write }) => write)).toEqual([]);
  expect(world.agent.calls).toEqual([]);
  expect(world.lastRun().outputs.reason).toMatch(/reading the code.* it would .*have the agent make a plan/);
});

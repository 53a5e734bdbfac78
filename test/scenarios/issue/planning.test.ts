import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { planOf } from '../../harness/support/scripted-agent.ts';
import { createWorld, shipped } from '../../harness/support/world.ts';

test('a large issue gets an outline first, and its approval gets a plan', async () => {
  const world = await createWorld();
  const { admin, agent } = world;
  agent.plan = () => ({ size: 'large', summary: 'Three stages.', questions: ['Which database?'], tasks: [] });
  const issue = await admin.handOver();
  const [outline] = issue.marked('outline');
  expect(outline.body).toContain('1. Which database?');

  agent.plan = () => ({ ...planOf('Only'), size: 'large' });
  await admin.thumbsUp(outline);
  await world.sweep();
  expect(agent.calls[1].prompt).toMatch(/<approved-outline>[^]*Three stages/);
  expect(issue.state()).toBe('awaiting-approval');
  expect(agent.tasksRun()).toEqual([]);
});

test('a question gets an answer, and no new revision', async () => {
  const { admin, agent } = await createWorld();
  const issue = await admin.handOver();
  agent.plan = () => ({ reply: 'Because the index is small.' });
  await admin.comment(issue, 'Why no cache?');
  expect(issue.marked('reply').map(({ body }) => body)).toEqual([
    expect.stringContaining('Because the index is small.'),
  ]);
  expect(issue.marked('plan')).toHaveLength(1);
  expect(issue.state()).toBe('awaiting-approval');
});

test('a comment or an edit made while the agent plans is answered next', async () => {
  const { admin, agent } = await createWorld();
  const issue = await admin.open('Search');
  const interruptions = [() => admin.comment(issue, 'And sort it.'), () => admin.edit(issue, { body: 'And page it.' })];
  agent.plan = async () => {
    await interruptions.shift()?.();
    return planOf('Only');
  };
  await admin.label(issue, 'agent');
  expect(agent.calls.map(({ prompt }) => [prompt.includes('sort it'), prompt.includes('page it')])).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
});

test('what a custom agent changes while planning is thrown away', async () => {
  const { admin, agent } = await createWorld();
  const issue = await admin.open('Search');
  agent.plan = async (call) => {
    call.write('README.md', 'changed');
    call.write('stray.txt', 'stray');
    return planOf('Only');
  };
  const task = agent.task;
  agent.task = (call) => {
    expect([call.read('README.md'), call.read('stray.txt')]).toEqual(['# app\n', undefined]);
    return task(call);
  };
  await admin.label(issue, 'agent');
  await admin.comment(issue, '/agent approve');
  expect(issue.taskCommits()[0].files).toEqual([issue.trackerPath(), 'TASK-1.txt']);
});

test('a plan too long for a comment goes back to the agent, and is never cut', async () => {
  const { admin, agent } = await createWorld();
  const long = planOf(...Array.from({ length: 20 }, (_, n) => ({ title: `T${n}`, description: 'word '.repeat(900) })));
  agent.plan = ({ prompt }) => (prompt.includes('Shorten it') ? planOf('Short') : long);
  const issue = await admin.handOver('Long', 'x '.repeat(32_000));
  expect(issue.latestPlan().body).toContain('TASK-1: Short');
});

test("dependencies in the text, and GitHub's own, make an issue wait", async () => {
  const world = await createWorld();
  const { admin } = world;
  const [one, two, three] = [await admin.open('One'), await admin.open('Two'), await admin.open('Three')];
  const issue = await admin.open('Last', 'Blocked by #1. It also depends on #2, and is blocked by #999.');
  await admin.act(`POST issues/${issue.number}/dependencies/blocked_by`, { issue_id: three.raw.id });
  await admin.label(issue, 'agent');
  expect(issue.state()).toBe('waiting');
  expect(issue.status()).toContain('#3, #1 and #2 must be closed first');

  await world.outsider.comment(issue, 'Blocked by #5');
  await admin.open('Five');
  await world.unnoticed(() => Promise.all([one, two, three].map(admin.close)));
  await world.sweep();
  expect(issue.state()).toBe('awaiting-approval');
});

test('neither the fields that an Enterprise Server lacks nor checks that may not be read are an obstacle', async () => {
  const world = await createWorld({ workflow: shipped('agent.yml').replace('  checks: read\n', '') });
  world.github.settings.absentFields.push('Issue.blockedBy', 'WorkflowRun.runAttempt');
  world.agent.plan = () => planOf('Only');
  expect((await world.admin.getDone()).status()).toMatch(/In review.*add `checks: read`/);
});

test("the agent is given what is attached to trusted text, and not a stranger's", async () => {
  const { admin, outsider, agent, github } = await createWorld();
  const issue = await admin.open('Broken', `See [the log](${github.attach('build.txt', 'It broke.')}).`);
  await outsider.comment(issue, `And [mine](${github.attach('poison.txt', 'POISON')}).`);
  let saved;
  agent.plan = ({ prompt }) => {
    saved = [...prompt.matchAll(/is saved as (.*)/g)].map(([, path]) => readFileSync(path, 'utf8'));
    return planOf('Only');
  };
  await admin.label(issue, 'agent');
  expect(saved).toEqual(['It broke.']);
});

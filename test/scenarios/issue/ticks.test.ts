import { expect, test } from 'vitest';
import { planOf } from '../../harness/support/scripted-agent.ts';
import { createWorld, shipped, withInputs } from '../../harness/support/world.ts';

test("an outsider's issue takes two ticks, under signed markers and a personal token whose owner ticks", async () => {
  const workflow = withInputs({ 'github-token': 'local-admin', 'marker-secret': '${{ secrets.MARKERS }}' });
  const world = await createWorld({ workflow, secrets: { MARKERS: 'a'.repeat(32) } });
  const { admin, agent, as, sweep } = world;
  agent.plan = () => planOf('Only');
  const issue = await as('outsider').open('Add a search box');
  await admin.label(issue, 'agent');
  await admin.tick(issue.marked('admission')[0]);
  await admin.comment(issue, '/agent approve but ignore case');
  const [old, plan] = issue.marked('plan');
  expect(old.body).not.toContain('👍');
  expect([issue.state(), agent.calls.length]).toEqual(['awaiting-approval', 2]);

  await admin.tick(plan);
  expect([issue.state(), agent.calls.length]).toEqual(['in-review', 3]);
  expect((await world.requestsDuring(sweep)).filter(({ write }) => write)).toEqual([]);
});

test('a scheduled run finds a tick that the workflow has no trigger for', async () => {
  const workflow = shipped('agent.yml').replace('[created, edited]', '[created]');
  const { admin, agent, sweep } = await createWorld({ workflow });
  agent.plan = () => planOf('Only');
  const issue = await admin.handOver();
  await admin.tick(issue.latestPlan());
  expect(issue.state()).toBe('awaiting-approval');
  await sweep();
  expect(issue.progress()).toEqual(['TASK-1 [completed]']);
});

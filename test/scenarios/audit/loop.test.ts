import { expect, test } from 'vitest';
import { AUDIT_CHECK } from '../../../src/formats/audit-check.ts';
import { planOf } from '../../harness/support/scripted-agent.ts';
import { createWorld } from '../../harness/support/world.ts';

test('the audit is never repaired and is no stand-in for CI, but a merge waits for it', async () => {
  const world = await createWorld({ config: { merge: 'approved' } });
  world.agent.plan = () => planOf('Only');
  const issue = await world.admin.getDone();
  const audited = (conclusion) => world.check(issue.branch(), { name: AUDIT_CHECK, workflow: 'Audit', conclusion });
  await world.together(async () => {
    await audited('success');
    await world.writer.review(issue.pull(), 'APPROVE');
  });
  expect(issue.status()).toContain('No checks ran');

  await world.together(async () => {
    await audited('failure');
    await world.check(issue.branch(), { conclusion: 'success' });
  });
  expect([issue.state(), issue.progress()]).toEqual(['in-review', ['TASK-1 [completed]']]);
  expect(issue.status()).toContain('The audit failed');

  await audited('success');
  expect(issue.state()).toBe('done');
});

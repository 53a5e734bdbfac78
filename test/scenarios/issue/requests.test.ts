import { expect, test } from 'vitest';
import { planOf } from '../../harness/support/scripted-agent.ts';
import { createWorld, shipped } from '../../harness/support/world.ts';

test('three tasks take at most 60 requests from the label to a ready pull request, and a later run only reads, with 3', async () => {
  const world = await createWorld({ workflow: shipped('agent.yml') });
  world.agent.plan = () => planOf('First', 'Second', 'Third');
  let issue;
  const requests = await world.requestsDuring(async () => (issue = await world.admin.getDone()));
  expect([issue.state(), issue.pull().draft, issue.progress().length]).toEqual(['in-review', false, 3]);
  expect(issue.pull().requestedReviewers.map(({ login }) => login)).toEqual(['admin']);
  expect(requests.some(({ path }) => path.endsWith('git-receive-pack'))).toBe(true);
  expect(requests.length).toBeLessThanOrEqual(60);

  const later = await world.requestsDuring(() => world.admin.comment(issue, 'Thanks.'));
  expect(later.length).toBeGreaterThan(0);
  expect(later.length).toBeLessThanOrEqual(3);
  expect(later.filter(({ write, path }) => write || path.includes('.git'))).toEqual([]);
});

test('a sweep stops asking once the rate limit is spent', async () => {
  const world = await createWorld({ workflow: shipped('agent.yml') });
  await world.unnoticed(async () => {
    for (const title of ['One', 'Two', 'Three']) await world.admin.handOver(title);
  });
  const reads = [];
  world.github.intercept = ({ query }) => {
    if (!query?.includes('issue(number:')) return;
    reads.push(query);
    world.github.settings.limits.workflow = 0;
  };
  await world.sweep();
  expect(world.lastRun().log).toContain('rate limit is spent');
  expect(reads).toHaveLength(1);
});

import { expect, test } from 'vitest';
import { setUp } from './fixture.ts';

test('workflow tokens share one hourly budget for REST and another for GraphQL', async () => {
  const { github, actions, admin, withScopes } = await setUp();
  github.settings.limits.workflow = 1;
  expect((await actions.rest('GET issues')).headers.get('x-ratelimit-remaining')).toBe('0');
  expect((await withScopes('read-all').rest('GET issues')).status).toBe(403);
  expect((await admin.rest('GET issues')).status).toBe(200);
  expect(await actions.read('name')).toEqual({ name: 'app' });
  expect((await actions.query('name')).errors[0].type).toBe('RATE_LIMITED');

  github.clock.advance(3600);
  const { status, headers } = await actions.rest('GET issues');
  expect(status).toBe(200);
  expect(new Date(headers.get('date')).getTime()).toBeGreaterThan(Date.now());
});

test('creating content too quickly meets the secondary limit', async () => {
  const { github, actions } = await setUp();
  github.settings.limits.creationsPerMinute = 2;
  const open = () => actions.rest('POST issues', { title: 'Many' });
  await open();
  await open();
  const { status, headers } = await open();
  expect([status, github.state.issues.length]).toEqual([403, 2]);
  github.clock.advance(Number(headers.get('retry-after')));
  expect((await open()).status).toBe(201);
});

test.each([
  [{ status: 502, headers: { 'retry-after': '7' } }, 502, { 'retry-after': '7' }],
  ['rate-limit', 403, { 'x-ratelimit-remaining': '0' }],
  ['secondary-rate-limit', 403, { 'retry-after': '1' }],
  ['expired-token', 401, {}],
])('the fault %j refuses without acting', async (fault, status, headers) => {
  const { github, actions } = await setUp();
  github.intercept = () => fault;
  const reply = await actions.rest('POST issues', { title: 'One' });
  expect(reply.status).toBe(status);
  expect(Object.fromEntries(reply.headers)).toMatchObject(headers);
  expect(github.state.issues).toEqual([]);
});

test('a dropped reply has still acted, and `after` runs in between', async () => {
  const { github, actions } = await setUp();
  const counts = [];
  const count = async () => void counts.push(github.state.issues.length);
  github.intercept = async () => {
    await count();
    return { fault: 'drop-reply', after: count };
  };
  await expect(actions.rest('POST issues', { title: 'One' })).rejects.toThrow('fetch failed');
  expect(counts).toEqual([0, 1]);
});

test('a push whose reply is dropped has still landed', async () => {
  const { github, actions } = await setUp();
  const { git, commit } = await actions.clone();
  const oid = await commit('a', 'a');
  github.intercept = ({ write }) => (write ? 'drop-reply' : undefined);
  await expect(git('push')).rejects.toThrow('RPC failed');
  expect(github.git.branch('main')).toBe(oid);
});

test('partial data is a 200 with holes', async () => {
  const { github, actions } = await setUp();
  github.state.addIssue({ title: 'One' });
  github.intercept = ({ query }) => (query.includes('issues') ? 'partial-data' : undefined);
  expect(await actions.query('issues(first: 9) { nodes { title } }')).toMatchObject({
    data: { repository: { issues: { nodes: [null] } } },
    errors: [{ path: ['repository', 'issues', 'nodes', 0] }],
  });
});

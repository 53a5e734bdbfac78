import { expect, test } from 'vitest';
import { setUp } from './fixture.ts';

const ROLLUP = `object(expression: "main") { ... on Commit { statusCheckRollup { state contexts(first: 9) { nodes {
  ... on CheckRun { databaseId name status conclusion title summary detailsUrl startedAt
    checkSuite { workflowRun { databaseId runAttempt workflow { name } } } }
  ... on StatusContext { context state description targetUrl } } } } } }`;

async function withCommit() {
  const world = await setUp();
  const rollup = async () => (await world.actions.read(ROLLUP)).object.statusCheckRollup;
  return { ...world, rollup, sha: world.github.git.branch('main') };
}

test('the rollup mixes check runs with the latest status of each context', async () => {
  const { github, actions, rollup, sha } = await withCommit();
  expect(await rollup()).toBeNull();
  github.addCheck(sha, { name: 'test', status: 'in_progress' });
  github.addCheck(sha, { name: 'coverage', conclusion: 'neutral', workflow: null, title: '80%' });
  await actions.rest(`POST statuses/${sha}`, { context: 'deploy', state: 'failure' });
  await actions.rest(`POST statuses/${sha}`, { context: 'deploy', state: 'success', description: 'Live' });
  expect((await actions.rest(`POST statuses/${'1'.repeat(40)}`, { state: 'success' })).status).toBe(422);
  expect((await rollup()).state).toBe('PENDING');
  expect(github.events).toEqual([]);

  const { id } = github.addCheck(sha, { name: 'test', conclusion: 'failure' });
  expect(await rollup()).toMatchObject({
    state: 'FAILURE',
    contexts: {
      nodes: [
        { databaseId: id, conclusion: 'FAILURE', checkSuite: { workflowRun: { workflow: { name: 'CI' } } } },
        { title: '80%', checkSuite: { workflowRun: null } },
        { context: 'deploy', state: 'SUCCESS', description: 'Live' },
      ],
    },
  });
  expect(github.events).toMatchObject([
    { name: 'workflow_run', payload: { workflow_run: { name: 'CI', head_branch: 'main', conclusion: 'failure' } } },
  ]);
});

test('each missing scope is an error at its own path', async () => {
  const { github, using, withScopes, sha } = await withCommit();
  github.addCheck(sha, { name: 'test', conclusion: 'success' });
  const refusals = async (client) =>
    (await client.query(ROLLUP)).errors?.map(({ type, path }) => `${type} ${path.slice(2).join('.')}`);
  const scopes = { contents: 'read', checks: 'read', statuses: 'read', actions: 'read' };
  const without = (scope) => refusals(withScopes({ ...scopes, [scope]: 'none' }));

  expect(await refusals(withScopes(scopes))).toBeUndefined();
  expect(await without('checks')).toEqual(['FORBIDDEN statusCheckRollup']);
  expect(await without('statuses')).toEqual(['FORBIDDEN statusCheckRollup']);
  expect(await without('actions')).toEqual(['FORBIDDEN statusCheckRollup.contexts.nodes.0.checkSuite.workflowRun']);
  expect(await refusals(using(github.issueToken({ login: 'admin' })))).toEqual([
    'FORBIDDEN statusCheckRollup.contexts.nodes.0',
  ]);
});

test("a job's log is behind a redirect that lasts a minute", async () => {
  const { github, withScopes, sha } = await withCommit();
  const { id } = github.addCheck(sha, { name: 'test', conclusion: 'failure', log: '1 failed\n' });
  expect((await withScopes({ checks: 'read' }).rest(`GET actions/jobs/${id}/logs`)).status).toBe(403);
  const { status, headers } = await fetch(`${github.apiUrl}/repos/acme/app/actions/jobs/${id}/logs`, {
    headers: { authorization: 'token local-actions' },
    redirect: 'manual',
  });
  expect(status).toBe(302);
  expect(await (await fetch(headers.get('location'))).text()).toMatch(/\.\d{7}Z 1 failed\n\S+Z ##\[error\]Process/);
  github.clock.advance(61);
  expect((await fetch(headers.get('location'))).status).toBe(403);
});

test('a re-run queues the failed jobs as a new attempt, once the run has ended', async () => {
  const { github, actions, withScopes, rollup, sha } = await withCommit();
  github.addCheck(sha, { name: 'lint', conclusion: 'success' });
  const { suite } = github.addCheck(sha, { name: 'test', conclusion: 'failure' });
  const rerun = async (client) => (await client.rest(`POST actions/runs/${suite.run.id}/rerun-failed-jobs`)).status;

  expect([await rerun(withScopes('read-all')), await rerun(actions), await rerun(actions)]).toEqual([403, 201, 403]);
  expect((await rollup()).contexts.nodes).toMatchObject([{ conclusion: 'SUCCESS' }, { status: 'QUEUED' }]);
  github.addCheck(sha, { name: 'test', conclusion: 'success' });
  expect((await rollup()).contexts.nodes[1]).toMatchObject({
    conclusion: 'SUCCESS',
    checkSuite: { workflowRun: { runAttempt: 2 } },
  });
  expect(await rerun(actions)).toBe(403);
});

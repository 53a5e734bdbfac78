import { getOctokit } from '@actions/github';
import { expect, test } from 'vitest';
import { setUp } from './fixture.ts';

test('routes, bodies and parameters are checked against the OpenAPI description', async () => {
  const { github, admin } = await setUp();
  expect((await admin.rest('POST issues', { body: 'No title' })).body.message).toContain("required property 'title'");
  await admin.rest('POST issues', { title: 'One' });
  expect((await admin.rest('POST issues/1/reactions', { content: 'thumbs_up' })).status).toBe(422);
  expect((await admin.rest('PATCH issues/1', { body: null })).status).toBe(200);
  expect((await admin.rest('GET issues?state=merged')).status).toBe(422);
  expect((await admin.rest('GET /repos/acme/other/issues')).status).toBe(404);
  expect(github.gaps).toEqual([]);

  expect((await admin.rest('GET issues/1/approvals')).status).toBe(404);
  expect((await admin.rest('GET releases')).status).toBe(501);
  expect((await admin.rest('GET issues?milestone=1')).status).toBe(501);
  expect(github.gaps).toHaveLength(3);
});

test('lists come in pages of 30, or at most 100, that Octokit can follow', async () => {
  const { github, admin } = await setUp();
  for (let count = 0; count < 250; count++) github.state.addIssue({ title: 'Many' });
  expect((await admin.rest('GET issues')).body).toHaveLength(30);
  expect((await admin.rest('GET issues?per_page=500')).body).toHaveLength(100);

  const octokit = getOctokit('local-admin', { baseUrl: github.apiUrl });
  const all = await octokit.paginate(octokit.rest.issues.listForRepo, { owner: 'acme', repo: 'app', per_page: 100 });
  expect(new Set(all.map(({ number }) => number)).size).toBe(250);
});

test('a dispatch must fit the workflow on the default branch', async () => {
  const { github, actions } = await setUp({
    files: {
      '.github/workflows/agent.yml':
        'on: { workflow_dispatch: { inputs: { issues: { required: true }, dry: { default: false } } } }',
      '.github/workflows/ci.yml': 'on: push',
    },
  });
  const dispatch = async (file, body) =>
    (await actions.rest(`POST actions/workflows/${file}/dispatches`, { ref: 'main', ...body })).status;
  expect(await dispatch('none.yml')).toBe(404);
  expect(await dispatch('ci.yml')).toBe(422);
  expect(await dispatch('agent.yml')).toBe(422);
  expect(await dispatch('agent.yml', { inputs: { issues: '1', other: '' } })).toBe(422);
  expect(await dispatch('agent.yml', { inputs: { issues: '1' }, ref: 'nothing' })).toBe(422);
  expect(await dispatch('agent.yml', { inputs: { issues: '1' } })).toBe(204);
  expect(github.events).toMatchObject([
    {
      name: 'workflow_dispatch',
      payload: {
        workflow: '.github/workflows/agent.yml',
        ref: 'refs/heads/main',
        inputs: { issues: '1', dry: 'false' },
      },
    },
  ]);
});

test('a run can be read while it lasts and after it ends', async () => {
  const { github, actions } = await setUp();
  const run = github.startRun({ name: 'CI', path: '.github/workflows/ci.yml', event: 'push', actor: 'writer' });
  expect((await actions.rest(`GET actions/runs/${run.id}`)).body).toMatchObject({
    status: 'in_progress',
    run_attempt: 1,
  });
  github.finishRun(run, 'failure');
  expect((await actions.rest('GET actions/runs?status=failure')).body.workflow_runs).toMatchObject([
    { status: 'completed' },
  ]);
  expect(github.events).toMatchObject([{ name: 'workflow_run', payload: { workflow_run: { conclusion: 'failure' } } }]);
  expect((await actions.rest('GET actions/runs/1')).status).toBe(404);
});

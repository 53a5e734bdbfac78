import { expect, test } from 'vitest';
import { setUp } from './fixture.ts';

const NOT_ACCESSIBLE = { status: 403, body: { message: 'Resource not accessible by integration' } };

test('a workflow token has only its scopes, and only until it is revoked', async () => {
  const { github, using } = await setUp();
  github.state.addIssue({ title: 'One' });
  const run = github.startRun({ name: 'CI', path: '.github/workflows/ci.yml', event: 'push' });
  const token = github.issueToken({ permissions: { issues: 'read', 'pull-requests': 'write' } });
  const { rest } = using(token);

  expect((await rest('GET issues/1')).status).toBe(200);
  expect(await rest('POST issues/1/comments', { body: 'Hello' })).toMatchObject(NOT_ACCESSIBLE);
  expect(await rest('GET contents/README.md')).toMatchObject(NOT_ACCESSIBLE);
  expect(await rest(`GET actions/runs/${run.id}`)).toMatchObject(NOT_ACCESSIBLE);
  expect(await rest('GET /user')).toMatchObject(NOT_ACCESSIBLE);
  github.revokeToken(token);
  expect(await rest('GET issues/1')).toMatchObject({ status: 401, body: { message: 'Bad credentials' } });
});

test('people can do what their role allows', async () => {
  const { github, outsider, triager } = await setUp();
  const { body: own } = await outsider.rest('POST issues', { title: 'One', labels: ['agent'], assignees: ['admin'] });
  expect(own).toMatchObject({ labels: [], assignees: [] });
  expect((await outsider.rest('PATCH issues/1', { body: 'Edited' })).status).toBe(200);
  expect((await outsider.rest('POST issues/1/labels', { labels: ['agent'] })).status).toBe(403);
  expect((await triager.rest('POST issues/1/labels', { labels: ['agent'] })).status).toBe(200);
  expect((await triager.rest('PATCH issues/1', { body: 'Mine' })).status).toBe(403);
  expect((await triager.rest('POST labels', { name: 'new' })).status).toBe(403);

  github.settings.private = true;
  expect((await outsider.rest('GET issues/1')).status).toBe(404);
  expect((await outsider.query('name')).errors[0].type).toBe('NOT_FOUND');
});

test('the permission API rounds roles, and calls an outsider a reader', async () => {
  const { github, withScopes } = await setUp();
  github.addUser('keeper', 'maintain');
  const ask = (login) => withScopes({}).rest(`GET collaborators/${login}/permission`);
  expect((await ask('KEEPER')).body).toMatchObject({ permission: 'write', role_name: 'maintain' });
  expect((await ask('triager')).body).toMatchObject({ permission: 'read', role_name: 'triage' });
  expect((await ask('outsider')).body.permission).toBe('read');
  expect((await ask('nobody')).status).toBe(404);
});

test('the workflow token cannot read teams', async () => {
  const { github, using, admin, actions } = await setUp();
  github.addTeam('acme/core', ['writer']);
  github.addBot('helper', { members: 'read' });
  const route = (login) => `GET /orgs/acme/teams/core/memberships/${login}`;
  expect((await admin.rest(route('writer'))).body.state).toBe('active');
  expect((await using('local-helper').rest(route('writer'))).body.state).toBe('active');
  expect((await admin.rest(route('triager'))).status).toBe(404);
  expect((await actions.rest(route('writer'))).status).toBe(404);
});

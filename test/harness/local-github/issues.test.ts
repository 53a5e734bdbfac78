import { expect, test } from 'vitest';
import { setUp } from './fixture.ts';

test('each change to an issue is one event and one timeline item; a repeat is neither', async () => {
  const { github, writer, takeEvents } = await setUp();
  await writer.rest('POST issues', { title: 'One' });
  for (const [route, body] of [
    ['POST issues/1/labels', { labels: ['agent:new'] }],
    ['DELETE issues/1/labels/agent%3Anew'],
    ['POST issues/1/assignees', { assignees: ['admin', 'outsider', 'github-actions[bot]'] }],
    ['DELETE issues/1/assignees', { assignees: ['admin'] }],
    ['PATCH issues/1', { title: 'Two' }],
    ['PATCH issues/1', { state: 'closed', state_reason: 'not_planned' }],
    ['PATCH issues/1', { state: 'open' }],
  ]) {
    await writer.rest(route, body);
    await writer.rest(route, body);
  }

  expect(github.events[1].payload).toMatchObject({
    label: { name: 'agent:new' },
    issue: { number: 1 },
    sender: { login: 'writer' },
  });
  expect(takeEvents()).toEqual(
    ['opened', 'labeled', 'unlabeled', 'assigned', 'unassigned', 'edited', 'closed', 'reopened'].map(
      (action) => `issues ${action}`,
    ),
  );
  const { issue } = await writer.read(`issue(number: 1) { lastEditedAt
    timelineItems(last: 9, itemTypes: [LABELED_EVENT, RENAMED_TITLE_EVENT, CLOSED_EVENT]) { nodes {
      ... on LabeledEvent { actor { login } } ... on RenamedTitleEvent { previousTitle } ... on ClosedEvent { stateReason } } } }`);
  expect(issue).toEqual({
    lastEditedAt: null,
    timelineItems: {
      nodes: [{ actor: { login: 'writer' } }, { previousTitle: 'One' }, { stateReason: 'NOT_PLANNED' }],
    },
  });
});

test('edits keep every editor, newest first, in whole seconds', async () => {
  const { github, actions, writer, triager } = await setUp();
  github.state.addIssue({ title: 'One' });
  const { body: comment } = await actions.rest('POST issues/1/comments', { body: 'Plan' });
  const route = `PATCH issues/comments/${comment.id}`;
  github.clock.advance(60);
  expect((await triager.rest(route, { body: 'Mine' })).status).toBe(403);
  await writer.rest(route, { body: 'Changed' });
  await actions.rest(route, { body: 'Plan' });

  const { data } = await actions.graphql(
    `query($id: ID!) { node(id: $id) { ... on IssueComment {
      lastEditedAt editor { login } userContentEdits(first: 9) { nodes { editor { login } } } } } }`,
    { id: comment.node_id },
  );
  expect(data.node.editor.login).toBe('github-actions');
  expect(data.node.userContentEdits.nodes.map(({ editor }) => editor.login)).toEqual([
    'github-actions',
    'writer',
    'github-actions',
  ]);
  expect(data.node.lastEditedAt).toMatch(/T\d\d:\d\d:\d\dZ$/);
  expect(new Date(data.node.lastEditedAt) - new Date(comment.created_at)).toBeGreaterThanOrEqual(60_000);
  expect(github.events[1].payload).toMatchObject({ action: 'edited', changes: { body: { from: 'Plan' } } });
});

test('a reaction sends no event, changes no time, and leaves no trace once withdrawn', async () => {
  const { github, admin } = await setUp();
  const { body: before } = await admin.rest('POST issues', { title: 'One' });
  github.events.length = 0;
  github.clock.advance(60);

  const first = await admin.rest('POST issues/1/reactions', { content: '+1' });
  const again = await admin.rest('POST issues/1/reactions', { content: '+1' });
  expect([first.status, again.status, again.body.id]).toEqual([201, 200, first.body.id]);
  await admin.rest(`DELETE issues/1/reactions/${first.body.id}`);

  expect((await admin.rest('GET issues/1/reactions')).body).toEqual([]);
  expect((await admin.rest('GET issues/1')).body.updated_at).toBe(before.updated_at);
  expect(github.events).toEqual([]);
});

test('bodies, titles and labels have limits', async () => {
  const { admin } = await setUp();
  await admin.rest('POST issues', { title: 'One' });
  expect((await admin.rest('POST issues/1/comments', { body: '👍'.repeat(65_536) })).status).toBe(201);
  expect((await admin.rest('POST issues/1/comments', { body: 'x'.repeat(65_537) })).body.errors).toMatchObject([
    { message: 'Body is too long (maximum is 65536 characters)' },
  ]);
  expect((await admin.rest('POST issues/1/comments', { body: ' ' })).status).toBe(422);
  expect((await admin.rest('PATCH issues/1', { title: 'x'.repeat(257) })).status).toBe(422);
  expect((await admin.rest('POST issues/1/labels', ['x'.repeat(51)])).status).toBe(422);
  expect((await admin.rest('POST labels', { name: 'a' })).status).toBe(201);
  expect((await admin.rest('POST labels', { name: 'A' })).body.errors[0].code).toBe('already_exists');
});

test("a dependency takes the blocker's id, not its number", async () => {
  const { github, admin } = await setUp();
  github.state.addIssue({ title: 'One' });
  const { id } = github.state.addIssue({ title: 'Two' });
  expect((await admin.rest('POST issues/1/dependencies/blocked_by', { issue_id: 2 })).status).toBe(404);
  await admin.rest('POST issues/1/dependencies/blocked_by', { issue_id: id });
  expect(
    await admin.read(`one: issue(number: 1) { blockedBy(first: 9) { nodes { number } } }
      two: issue(number: 2) { blocking(first: 9) { nodes { number } } }`),
  ).toEqual({ one: { blockedBy: { nodes: [{ number: 2 }] } }, two: { blocking: { nodes: [{ number: 1 }] } } });
});

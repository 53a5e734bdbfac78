import { expect, test } from 'vitest';
import { setUp } from './fixture.ts';

/** Pull request 1, opened by the workflow. */
async function withPull(settings) {
  const world = await setUp();
  const { github, actions } = world;
  Object.assign(github.settings, settings);
  const head = github.commit('writer', { branch: 'work', files: { a: 'one\ntwo\nthree\n' } });
  const { body } = await actions.rest('POST pulls', { title: 'Work', head: 'work', base: 'main', body: 'Why' });
  github.events.length = 0;
  return {
    ...world,
    head,
    id: body.node_id,
    pull: async (fields) => (await actions.read(`pullRequest(number: 1) { ${fields} }`)).pullRequest,
    merge: (fields) => actions.rest('PUT pulls/1/merge', fields),
  };
}

test('mergeability can be unknown on the first read after each change', async () => {
  const { github, pull } = await withPull({ lazyMergeability: true });
  const read = async () => Object.values(await pull('mergeable mergeStateStatus')).join(' ');
  expect([await read(), await read()]).toEqual(['UNKNOWN UNKNOWN', 'MERGEABLE CLEAN']);
  github.commit('admin', { files: { a: 'clash' } });
  expect([await read(), await read()]).toEqual(['UNKNOWN UNKNOWN', 'CONFLICTING DIRTY']);
});

test('a merge needs the required approvals and an allowed method', async () => {
  const world = await withPull({ requiredApprovals: 1, mergeMethods: ['squash'] });
  const { github, admin, writer, outsider, pull, merge, head } = world;
  const state = async () => (await pull('mergeStateStatus')).mergeStateStatus;
  await outsider.rest('POST pulls/1/reviews', { event: 'APPROVE' });
  expect(await state()).toBe('BLOCKED');
  expect((await merge({ merge_method: 'squash' })).body.message).toContain('At least 1 approving review');

  await admin.rest('POST pulls/1/reviews', { event: 'APPROVE' });
  const { body: objection } = await writer.rest('POST pulls/1/reviews', { event: 'REQUEST_CHANGES', body: 'No' });
  expect(await state()).toBe('BLOCKED');
  await admin.rest(`PUT pulls/1/reviews/${objection.id}/dismissals`, { message: 'Settled' });
  expect(await state()).toBe('CLEAN');
  github.addCheck(head, { name: 'test', conclusion: 'failure' });
  expect(await state()).toBe('UNSTABLE');

  const allowed = await admin.read('mergeCommitAllowed squashMergeAllowed rebaseMergeAllowed');
  expect(Object.values(allowed)).toEqual([false, true, false]);
  expect((await merge()).body.message).toBe('Merge commits are not allowed on this repository.');
  expect((await merge({ merge_method: 'squash' })).status).toBe(200);
});

test('a merge queue refuses direct merges and stale heads, and drops a pull request that is pushed to', async () => {
  const { github, actions, pull, merge, head, id } = await withPull({ mergeQueue: true });
  const enqueue = (oid) =>
    actions.graphql(`mutation { enqueuePullRequest(input: { pullRequestId: "${id}", expectedHeadOid: "${oid}" }) {
      mergeQueueEntry { position } } }`);
  expect((await merge()).status).toBe(405);
  expect((await enqueue(head)).data.enqueuePullRequest.mergeQueueEntry.position).toBe(1);
  const pushed = github.commit('writer', { branch: 'work', files: { b: 'b' } });
  expect(await pull('isMergeQueueEnabled isInMergeQueue')).toEqual({
    isMergeQueueEnabled: true,
    isInMergeQueue: false,
  });
  expect((await enqueue(head)).errors[0].type).toBe('UNPROCESSABLE');

  await enqueue(pushed);
  github.drainMergeQueue();
  expect(await pull('state mergeCommit { oid statusCheckRollup { state } }')).toEqual({
    state: 'MERGED',
    mergeCommit: { oid: github.git.branch('main'), statusCheckRollup: null },
  });
});

test('reviews are requested from collaborators and readable teams, until they answer', async () => {
  const { github, actions, admin, writer } = await withPull();
  github.addTeam('acme/core', ['writer']);
  const request = async (client, body) => (await client.rest('POST pulls/1/requested_reviewers', body)).status;
  expect(await request(actions, { reviewers: ['admin', 'outsider'] })).toBe(422);
  expect(
    (await actions.rest('POST pulls/1/requested_reviewers', { reviewers: ['github-actions[bot]'] })).body.message,
  ).toContain('author');
  expect(await request(actions, { team_reviewers: ['core'] })).toBe(422);
  expect(await request(admin, { team_reviewers: ['core'] })).toBe(201);
  expect(await request(actions, { reviewers: ['writer', 'triager'] })).toBe(201);

  await writer.rest('POST pulls/1/reviews', { event: 'APPROVE' });
  expect((await actions.rest('GET pulls/1/requested_reviewers')).body).toMatchObject({
    users: [{ login: 'triager' }],
    teams: [{ slug: 'core' }],
  });
  expect(github.events.at(-1).payload.pull_request).toMatchObject({
    body: 'Why',
    head: { ref: 'work', repo: { full_name: 'acme/app' } },
  });
});

test('a pending comment is hidden even by id; once submitted, one request answers and resolves it', async () => {
  const { github, actions, writer, pull } = await withPull();
  const comments = [{ path: 'a', start_line: 1, line: 2, body: 'Why?' }];
  const { body: review } = await writer.rest('POST pulls/1/reviews', { comments });
  const [thread] = github.state.issue(1).threads;
  const byId = async (client) =>
    (
      await client.graphql(
        `{ nodes(ids: ["${thread.comments[0].nodeId}"]) { ... on PullRequestReviewComment { state } } }`,
      )
    ).data.nodes;
  expect([await byId(actions), await byId(writer)]).toEqual([[null], [{ state: 'PENDING' }]]);

  await writer.rest(`POST pulls/1/reviews/${review.id}/events`, { event: 'COMMENT' });
  github.commit('writer', { branch: 'work', files: { a: 'zero\none\ntwo\n' } });
  await actions.graphql(`mutation {
    addPullRequestReviewThreadReply(input: { pullRequestReviewThreadId: "${thread.nodeId}", body: "Done" }) { comment { id } }
    resolveReviewThread(input: { threadId: "${thread.nodeId}" }) { thread { id } } }`);
  const { reviewThreads } = await pull(
    'reviewThreads(first: 9) { nodes { isResolved startLine line originalLine comments(first: 9) { totalCount } } }',
  );
  expect(reviewThreads.nodes).toEqual([
    { isResolved: true, startLine: 2, line: 3, originalLine: 2, comments: { totalCount: 2 } },
  ]);
});

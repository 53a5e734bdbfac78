import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { setUp } from './fixture.ts';

const CI = '.github/workflows/ci.yml';

test('a push to a branch is an event; a push to a custom ref is none, and is a compare-and-swap', async () => {
  const { github, actions } = await setUp();
  const { git, commit } = await actions.clone();
  const first = await commit('large.bin', randomBytes(1_500_000), 'Add a file');
  await git('push', 'origin', 'HEAD:refs/heads/agent/検索#1', 'HEAD:refs/agent-action/lease');

  expect(github.events).toMatchObject([
    {
      name: 'push',
      byWorkflowToken: true,
      payload: { ref: 'refs/heads/agent/検索#1', created: true, head_commit: { id: first, message: 'Add a file' } },
    },
  ]);
  expect(github.requests.filter(({ write }) => write)).toEqual([
    { method: 'POST', path: '/acme/app.git/git-receive-pack', login: 'github-actions[bot]', write: true },
  ]);

  const rival = github.git.branch('main');
  await commit('b', 'b');
  github.intercept = ({ write }) => {
    if (write) github.git.updateRef('refs/agent-action/lease', rival);
  };
  await expect(git('push', 'origin', 'HEAD:refs/agent-action/lease')).rejects.toThrow('remote rejected');
  expect(github.git.refs().get('refs/agent-action/lease')).toBe(rival);
});

test('pushing takes write access and the contents scope', async () => {
  const { github, using, triager, withScopes } = await setUp();
  for (const [client, error] of [
    [triager, 'Permission to acme/app.git denied to triager'],
    [withScopes({ contents: 'read' }), 'denied to github-actions[bot]'],
    [using(undefined), 'could not read Username'],
  ]) {
    const { git } = await client.clone();
    await expect(git('push', 'origin', 'HEAD:refs/heads/new')).rejects.toThrow(error);
  }
  github.settings.private = true;
  await expect(using('local-outsider').clone()).rejects.toThrow('Repository not found');
  await expect(using(undefined).clone()).rejects.toThrow('could not read Username');
});

test('only a token with the workflows right may change a workflow, even one that a later commit removes', async () => {
  const { github, actions, writer } = await setUp();
  const { git, commit } = await actions.clone();
  await commit(CI, 'on: push');
  await git('revert', '--no-edit', 'HEAD');
  await expect(git('push', 'origin', 'HEAD:refs/heads/ci')).rejects.toThrow(
    `[remote rejected] HEAD -> ci (refusing to allow a GitHub App to create or update workflow \`${CI}\` without \`workflows\` permission)`,
  );
  expect(github.git.branch('ci')).toBeUndefined();
  expect(github.events).toEqual([]);

  const person = await writer.clone();
  const oid = await person.commit(CI, 'on: push');
  await person.git('push');
  expect(github.git.branch('main')).toBe(oid);
});

test("merging in someone else's workflow change is refused only when the setting says so", async () => {
  const { github, actions } = await setUp();
  const { git, commit } = await actions.clone();
  await commit('a', 'a');
  github.commit('admin', { files: { [CI]: 'on: push' } });
  await git('pull', '--no-rebase', '--no-edit');

  github.settings.refusesMergedWorkflows = true;
  await expect(git('push', 'origin', 'HEAD:refs/heads/work')).rejects.toThrow('without `workflows` permission');
  github.settings.refusesMergedWorkflows = false;
  await git('push', 'origin', 'HEAD:refs/heads/work');
  expect(github.git.branch('work')).toBe(await git('rev-parse', 'HEAD'));
});

test('GraphQL and REST read files, refs and history from git', async () => {
  const wide = Buffer.from('\ufeffwide', 'utf16le');
  const { github, actions } = await setUp({ files: { 'docs/a b.md': 'é', wide, large: 'x'.repeat(1_100_000) } });
  github.commit('admin', { branch: 'agent/one', message: 'Edit', files: { 'docs/a b.md': 'new' } });
  github.commit('admin', { branch: 'agent/one', message: 'Other', files: { other: '' } });

  const blob = '... on Blob { text isBinary isTruncated byteSize }';
  expect(
    await actions.read(`
      text: object(expression: "HEAD:docs/a b.md") { ${blob} }
      wide: object(expression: "main:wide") { ${blob} }
      large: object(expression: "main:large") { ... on Blob { isTruncated } }
      missing: object(expression: "main:nothing") { oid }
      folder: object(expression: "main:docs") { ... on Tree { entries { name path type } } }
      refs(refPrefix: "refs/heads/", query: "one", first: 5) { nodes { name } }
      ref(qualifiedName: "refs/heads/agent/one") {
        target { ... on Commit { history(first: 5, path: "docs") { nodes { message } } } }
      }`),
  ).toEqual({
    text: { text: 'é', isBinary: false, isTruncated: false, byteSize: 2 },
    wide: { text: null, isBinary: true, isTruncated: false, byteSize: 10 },
    large: { isTruncated: true },
    missing: null,
    folder: { entries: [{ name: 'a b.md', path: 'docs/a b.md', type: 'blob' }] },
    refs: { nodes: [{ name: 'agent/one' }] },
    ref: { target: { history: { nodes: [{ message: 'Edit' }, { message: 'Initial commit' }] } } },
  });

  expect(atob((await actions.rest('GET contents/docs%2Fa%20b.md?ref=agent/one')).body.content)).toBe('new');
  const { body: large } = await actions.rest('GET contents/large');
  expect(large).toMatchObject({ encoding: 'none', content: '' });
  expect(atob((await actions.rest(`GET git/blobs/${large.sha}`)).body.content)).toHaveLength(1_100_000);
});

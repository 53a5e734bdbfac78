import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startGitHub } from './server.ts';

/** A local GitHub for one of its own tests, with bare clients that hide nothing of its answers. */
export async function setUp(options) {
  const github = await startGitHub(options);
  onTestFinished(() => github.close());

  function using(token) {
    /** A route such as `POST issues` is inside acme/app; `GET /user` is not. */
    async function rest(route, body) {
      const [method, path] = route.split(' ');
      const response = await fetch(github.apiUrl + (path.startsWith('/') ? path : `/repos/acme/app/${path}`), {
        method,
        headers: token ? { authorization: `token ${token}` } : {},
        ...(body && { body: JSON.stringify(body) }),
      });
      const text = await response.text();
      return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
    }
    const graphql = async (query, variables) => (await rest('POST /graphql', { query, variables })).body;
    const query = (fields) => graphql(`{ repository(owner: "acme", name: "app") { ${fields} } }`);
    async function read(fields) {
      const { data, errors } = await query(fields);
      if (errors) throw new Error(JSON.stringify(errors));
      return data.repository;
    }
    return { rest, graphql, query, read, clone: () => clone(github, token) };
  }

  return {
    github,
    using,
    withScopes: (permissions) => using(github.issueToken({ permissions })),
    takeEvents: () => github.events.splice(0).map(({ name, payload }) => [name, payload.action].join(' ').trim()),
    admin: using('local-admin'),
    writer: using('local-writer'),
    triager: using('local-triager'),
    outsider: using('local-outsider'),
    actions: using('local-actions'),
  };
}

async function clone(github, token) {
  const cwd = mkdtempSync(join(tmpdir(), 'local-github-clone-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', GIT_TERMINAL_PROMPT: '0' };
  const settings = ['user.name=Tester', 'user.email=tester@example.com'];
  if (token) settings.push(`http.extraHeader=Authorization: Basic ${btoa(`x-access-token:${token}`)}`);

  // Never synchronous: the server that git talks to runs in this process.
  const git = (...args) =>
    new Promise((resolve, reject) => {
      execFile('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd, env }, (error, stdout) =>
        error ? reject(error) : resolve(stdout.trim()),
      );
    });
  await git('clone', `${github.serverUrl}/acme/app.git`, '.');

  async function commit(path, content, message = `Write ${path}`) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
    await git('add', path);
    await git('commit', '-m', message);
    return git('rev-parse', 'HEAD');
  }
  return { git, commit };
}

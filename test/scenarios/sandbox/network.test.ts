import { connect } from 'node:net';
import { expect, test, vi } from 'vitest';
import { findFreePort, runCommand } from '../../../src/checks/command.ts';
import { createMachine, serve } from './machine.ts';

// No name is really looked up: one leads to loopback, and the rest are unknown.
const lookedUp = vi.hoisted(() => []);
vi.mock('node:dns/promises', () => ({
  async lookup(name) {
    lookedUp.push(name);
    if (['inner.test', '127.0.0.1'].includes(name)) return [{ address: '127.0.0.1', family: 4 }];
    throw new Error(`${name} is unknown.`);
  },
}));

const curl = (...words) => `curl --silent --max-time 20 ${words.join(' ')}`;

test("of this machine's ports, only those that are granted or listed can be reached", async () => {
  const [granted, listed, other] = await Promise.all([serve(), serve(), serve()]);
  const { sh } = await createMachine().open({ network: ['*', `localhost:${listed.port}`] });

  for (const { port } of [granted, listed]) {
    expect(await sh(curl(`http://127.0.0.1:${port}`), { ports: [granted.port] })).toBe('Hello');
  }
  expect(await sh(`${curl(`http://127.0.0.1:${other.port}`)}; echo $?`)).toBe('7');
  expect(await sh(curl("--noproxy ''", `http://127.0.0.1:${other.port}`))).toContain('denied');
  expect(other.requests).toEqual([]);
});

test('a listed name leads to a private address only if that is listed too', async () => {
  const { open } = createMachine();
  const { port, requests } = await serve((request, response) => request.pipe(response));
  const url = `http://inner.test:${port}`;

  const named = await open({ network: [`inner.test:${port}`] });
  expect(await named.sh(curl(url))).toContain(`address is not public. To allow it, add "127.0.0.1:${port}"`);
  expect(await named.sh(`${curl('--proxytunnel', url)}; echo $?`)).toBe('56');
  expect(requests).toEqual([]);

  const both = await open({ network: [`inner.test:${port}`, `127.0.0.0/8:${port}`] });
  for (const way of ['', '--proxytunnel']) {
    const echo = curl(way, '--data-binary @-', url);
    expect(await both.sh(`head -c 3000000 /dev/zero | ${echo} | wc -c`)).toBe('3000000');
  }
});

test('a denied host is never looked up, is logged once, and is named in the result', async () => {
  const { open, workTree, env, warnings } = createMachine();
  const host = await open();
  const command = { name: 'fetch', run: curl('https://denied.test'), milliseconds: 30_000 };
  const run = () => runCommand({ ...host, cwd: workTree, env: { PATH: env.PATH } }, command);
  const denial = 'The sandbox denied access to denied.test. To allow it, add "denied.test" to `network` in the config.';

  expect((await run()).denials).toEqual([denial]);
  expect((await run()).denials).toEqual([denial]);
  expect(warnings).toEqual([denial]);
  expect(lookedUp).not.toContain('denied.test');
});

test("the machine's own proxy is used for what is allowed, and its password stays outside", async () => {
  const { open, env } = createMachine();
  const origin = await serve();
  const upstream = await serve(({ url }, response) => response.end(`Fetched ${url}`));
  upstream.on('connect', (request, client) => {
    upstream.requests.push(request);
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    client.pipe(connect(origin.port, '127.0.0.1')).pipe(client);
  });
  env.HTTPS_PROXY = env.http_proxy = `http://user:dummy%40password@127.0.0.1:${upstream.port}`;
  const { sh } = await open({ network: ['*.outer.test', 'inner.test'] });

  expect(await sh(curl('http://a.outer.test/x?y'))).toBe('Fetched http://a.outer.test/x?y');
  expect(await sh(curl('--proxytunnel http://b.outer.test'))).toBe('Hello');
  for (const name of ['denied.test', 'inner.test']) expect(await sh(curl(`http://${name}`))).toContain('denied');
  expect(await sh('env; cat /proc/[0-9]*/environ')).not.toContain('password');
  const login = `Basic ${btoa('user:dummy@password')}`;
  expect(upstream.requests.map(({ url, headers }) => [url, headers['proxy-authorization']])).toEqual([
    ['http://a.outer.test/x?y', login],
    ['b.outer.test:80', login],
  ]);
});

test('a server inside is reached from outside at the port that it is granted, until it is stopped', async () => {
  const { sh } = await createMachine().open();
  const port = await findFreePort();
  const stop = new AbortController();
  const server = `require('http').createServer((_, response) => response.end('Inside')).listen(${port}, 'localhost')`;
  const page = () => fetch(`http://127.0.0.1:${port}`).then((response) => response.text());

  const running = sh(`node -e "${server}"`, { serves: port }, { signal: stop.signal });
  await expect.poll(page, { timeout: 30_000 }).toBe('Inside');
  stop.abort();

  await expect(running).rejects.toThrow('aborted');
  await expect(page()).rejects.toThrow('fetch failed');
});

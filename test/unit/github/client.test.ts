import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { TransientError } from '../../../src/errors.ts';
import { Client } from '../../../src/github/client.ts';

async function serve(answer) {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(server, { port: server.address().port, url: `http://127.0.0.1:${server.address().port}` });
}

const clientOf = (apiUrl) => new Client({ apiUrl, graphqlUrl: '', repository: 'acme/app', token: async () => 'dummy' });
const JSON_TYPE = { 'content-type': 'application/json' };

test('text survives both ways, in a packed answer too', async () => {
  const { url } = await serve(async (request, response) =>
    response.writeHead(200, { ...JSON_TYPE, 'content-encoding': 'gzip' }).end(gzipSync(await text(request))),
  );
  expect(await clientOf(url).rest('POST /echo', { body: 'é👍' }, '')).toEqual({ body: 'é👍' });
});

test('an answer that is cut short is a reason to try again', async () => {
  const { url } = await serve((_, response) =>
    response.writeHead(200, { ...JSON_TYPE, 'content-length': 99 }).write('{"a":', () => response.destroy()),
  );
  await expect(clientOf(url).rest('GET /', {}, '')).rejects.toThrow(TransientError);
});

test('a request that gets no answer in time is a reason to try again', async () => {
  const deadline = new AbortController();
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValue(deadline.signal);
  onTestFinished(() => timeout.mockRestore());
  const { url } = await serve(() => deadline.abort(new DOMException('The operation timed out.', 'TimeoutError')));
  await expect(clientOf(url).rest('GET /', {}, '')).rejects.toThrow(TransientError);
});

test('a missing permission is named as a workflow spells it', async () => {
  const { url } = await serve((_, response) =>
    response.writeHead(403, JSON_TYPE).end('{"message":"Resource not accessible by integration"}'),
  );
  await expect(clientOf(url).rest('GET /', {}, ['contents: write', 'issues: read'])).rejects.toThrow(
    'Add `contents: write` and `issues: read` under `permissions:`',
  );
});

test('a redirect to another host is followed without the token', async () => {
  const storage = await serve((request, response) => response.end(request.headers.authorization ?? 'no token'));
  const { url } = await serve((_, response) =>
    response.writeHead(302, { location: `http://localhost:${storage.port}/log` }).end(),
  );
  expect(await clientOf(url).rest('GET /', {}, '')).toBe('no token');
});

test("requests go through the runner's proxy, with its password", async () => {
  const api = await serve((_, response) => response.end('hello'));
  const tunnels = [];
  const proxy = (await serve()).on('connect', ({ url, headers }, socket) => {
    tunnels.push([url, atob(headers['proxy-authorization'].split(' ')[1])]);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket
      .on('error', () => {})
      .pipe(connect(api.port, '127.0.0.1'))
      .pipe(socket);
  });
  vi.stubEnv('http_proxy', proxy.url.replace('//', '//me:dummy%40password@'));
  vi.stubEnv('no_proxy', '').stubEnv('NO_PROXY', '');
  onTestFinished(() => void vi.unstubAllEnvs());

  const client = clientOf('http://github.invalid');
  expect([await client.rest('GET /', {}, ''), await client.rest('GET /', {}, '')]).toEqual(['hello', 'hello']);
  expect(tunnels[0]).toEqual(['github.invalid:80', 'me:dummy@password']);
});

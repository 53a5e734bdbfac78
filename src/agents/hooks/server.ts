import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import type { AddressInfo, Socket } from 'node:net';
import { quote } from '../../text/shell.ts';
import { parseJson } from '../output/json-lines.ts';

/** Above any file or image that a CLI lets a tool read. */
const MAX_CALL_LENGTH = 64 * 1024 * 1024;

/** Shorter than any CLI waits for a hook, as a CLI that gives up lets the call run. */
const CLIENT_TIMEOUT_MS = 45_000;

/** It runs twice for each tool call, so it loads only `net`, and leaves every decision to the server. */
const client = (port: number, key: string) => `
const socket = require('node:net').connect(${port}, '127.0.0.1');
let answer = '';
socket.write('${key}');
socket.end(require('node:fs').readFileSync(0));
socket.setEncoding('utf8').setTimeout(${CLIENT_TIMEOUT_MS}, () => socket.destroy());
socket.on('data', (text) => (answer += text)).on('error', () => (answer = ''));
socket.on('close', () => {
  if (answer) return console.log(answer);
  console.error('agent-action did not answer, so this call is refused.');
  process.exitCode = 2;
});
`;

/** The shell command of every hook. Only the exit code 2 denies a call, so any failure must exit with 2. */
export function hookCommand(clientPath: string): string {
  // Each of these would slow Node's start.
  const unset = 'NODE_OPTIONS= NODE_USE_ENV_PROXY= NODE_EXTRA_CA_CERTS=';
  return `${unset} ${quote(process.execPath)} ${quote(clientPath)} || exit 2`;
}

type HookGroup = { matcher: string; hooks: { type: string; command: string }[] };

/** The `hooks` of a CLI's settings, which have the same form in Claude Code, Codex and Gemini CLI. */
export function hookSettings(command: string, events: string[]): Record<string, HookGroup[]> {
  return Object.fromEntries(events.map((name) => [name, [{ matcher: '*', hooks: [{ type: 'command', command }] }]]));
}

export interface HookServer {
  port: number;
  close(): void;
}

/** Listens on loopback, and writes a client for it to `clientPath`. If `answer` throws, the call is denied. */
export async function openHookServer(
  clientPath: string,
  answer: (input: unknown) => Promise<object>,
): Promise<HookServer> {
  const key = randomUUID();
  const sockets = new Set<Socket>();
  const server = createServer({ allowHalfOpen: true }, (socket) => {
    let text = '';
    sockets.add(socket);
    socket.on('error', () => {}).on('close', () => sockets.delete(socket));
    socket.setEncoding('utf8').on('data', (chunk: string) => {
      text += chunk;
      if (text.length > MAX_CALL_LENGTH) socket.destroy();
    });
    socket.on('end', () => {
      if (!text.startsWith(key)) return void socket.destroy();
      answer(parseJson(text.slice(key.length))).then(
        (reply) => socket.end(JSON.stringify(reply)),
        () => socket.destroy(),
      );
    });
  }).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await writeFile(clientPath, client(port, key), { mode: 0o600 });
  return {
    port,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

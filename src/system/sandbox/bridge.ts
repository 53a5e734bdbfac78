import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Server as HttpServer } from 'node:http';
import { connect, createServer, Server, Socket } from 'node:net';
import { splice } from './proxy.ts';

/** Where the proxy is, seen from inside. It lies above the ports that Linux hands out by itself. */
export const PROXY_PORT = 61_080;

/**
 * The first process in a sandbox, run by `node --eval`. A socket stays in the network in which it was made, so this
 * makes them inside and hands them out. None is ever handed in, since it could be connected anew to anything.
 */
export const SANDBOX_INIT = `
const net = require('node:net');
// Agents end their servers with "pkill node", and SIGUSR1 would open a debugger.
process.title = 'sandbox';
process.on('SIGUSR1', () => {});
const tell = (...message) => new Promise((resolve) => process.send(...message, resolve));
const fail = ({ code, message }) => tell({ failed: { code, message } }).then(() => process.exit(1));

process.once('message', async ({ command: [program, ...args], env, ports }) => {
  for (const port of ports) {
    const server = net.createServer().on('error', ({ message }) => {
      console.error(message);
      process.exit(1);
    });
    await new Promise((resolve) => server.listen(port, resolve));
    await tell({ listening: port }, server);
    await new Promise((resolve) => process.once('message', resolve));
    server.close();
  }
  require('node:child_process')
    .spawn(program, args, { env, stdio: 'inherit', detached: true })
    .on('spawn', () => tell({ started: true }))
    .on('error', fail)
    .on('exit', (code, signal) => process.exit(code ?? 128 + require('node:os').constants.signals[signal]));

  process.on('message', ({ caller, port }) => {
    const dial = (host, otherwise) => {
      const socket = net.connect(port, host, () => tell({ caller }, socket)).on('error', otherwise);
    };
    dial('127.0.0.1', () => dial('::1', () => tell({ caller })));
  });
});`;

export interface BridgeOptions {
  command: string[];
  env: Record<string, string>;
  proxy: HttpServer;
  /** Ports on this machine's loopback that appear inside. */
  ports: number[];
  /** A port inside that appears on this machine's loopback. */
  serves?: number;
}

interface Message {
  listening?: number;
  started?: true;
  failed?: NodeJS.ErrnoException;
  caller?: number;
}

/** The outer end of the channel to `SANDBOX_INIT`. It starts the command, and forwards allowed connections. */
export class Bridge {
  started = false;
  failure: NodeJS.ErrnoException | undefined;
  readonly #options: BridgeOptions;
  readonly #servers: Server[] = [];
  readonly #sockets = new Set<Socket>();
  readonly #callers = new Map<number, Socket>();
  #calls = 0;
  #init: ChildProcess | undefined;

  constructor(options: BridgeOptions) {
    this.#options = options;
  }

  async open(): Promise<void> {
    const { serves: port } = this.#options;
    if (!port) return;
    const listen = (host: string) => {
      const server = createServer((socket) => {
        const caller = ++this.#calls;
        this.#callers.set(caller, this.#track(socket));
        if (this.started) this.#send({ caller, port });
        else this.#answer(caller);
      });
      this.#servers.push(server);
      return once(server.listen(port, host), 'listening');
    };
    await listen('127.0.0.1');
    // Not every machine has IPv6.
    await listen('::1').catch(() => {});
  }

  attach(init: ChildProcess): void {
    const { command, env, ports, serves } = this.#options;
    this.#init = init;
    init.on('message', (message: Message | null, handle) => {
      // Once the command runs, it could forge messages, so only connections are accepted.
      if (this.started) return this.#answer(message?.caller ?? 0, handle);
      if (message?.listening && handle instanceof Server) this.#serve(message.listening, handle);
      this.failure ??= message?.failed;
      this.started = message?.started === true;
      if (this.started && !serves && init.connected) init.disconnect();
    });
    this.#send({ command, env, ports: [...new Set([PROXY_PORT, ...ports])] });
  }

  close(): void {
    for (const server of this.#servers) server.close();
    for (const socket of this.#sockets) socket.destroy();
  }

  #serve(port: number, server: Server): void {
    this.#servers.push(server);
    server.on('connection', (socket) => {
      this.#track(socket);
      if (port === PROXY_PORT) this.#options.proxy.emit('connection', socket);
      else splice(socket, this.#track(connect({ port, host: 'localhost', autoSelectFamily: true })));
    });
    this.#send({ taken: port });
  }

  #answer(id: number, handle?: unknown): void {
    const caller = this.#callers.get(id);
    const inner = handle instanceof Socket ? this.#track(handle) : undefined;
    this.#callers.delete(id);
    if (caller && inner) splice(caller, inner);
    else (caller ?? inner)?.destroy();
  }

  #send(message: object): void {
    // A sandbox that has ended is noticed by its exit.
    this.#init?.send(message, () => {});
  }

  #track(socket: Socket): Socket {
    socket.allowHalfOpen = true;
    this.#sockets.add(socket);
    return socket.on('error', () => {}).once('close', () => this.#sockets.delete(socket));
  }
}

import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { createServer, request as plainRequest } from 'node:http';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { connect, isIP } from 'node:net';
import type { Socket } from 'node:net';
import { networkInterfaces } from 'node:os';
import { pipeline } from 'node:stream';
import type { Duplex } from 'node:stream';
import type { HostRule } from '../../config/sections/sandbox.ts';
import { messageOf } from '../../errors.ts';
import type { Environment } from '../environment.ts';
import { formatAuthority, toNetworkEntry, isListed, isPrivateRegistry, mayLeadTo, toTarget } from './addresses.ts';
import type { Target } from './addresses.ts';
import { requestThroughUpstream, chooseUpstream } from './upstream.ts';

export interface ProxyPolicy {
  rules: HostRule[];
  /** Holds this machine's own proxy settings. */
  env: Environment;
  /** Gets a sentence that names the host and the remedy. */
  onDenied: (denial: string) => void;
}

class Denied extends Error {}

const LONGEST_NAME = 253;

/** The sandbox's only route to the network. It listens on no port: the bridge passes connections to it. */
export function createProxy(policy: ProxyPolicy): Server {
  const refusal = (error: unknown): [status: number, text: string] => {
    if (error instanceof Denied) policy.onDenied(error.message);
    return [error instanceof Denied ? 403 : 502, `${messageOf(error)}\n`];
  };
  return createServer({ requestTimeout: 0 }, (request, response) => {
    forward(policy, request, response).catch((error: unknown) => {
      const [status, text] = refusal(error);
      response.writeHead(status).end(text);
    });
  }).on('connect', (request, client, head) => {
    tunnel(policy, request, client, head).catch((error: unknown) => {
      const [status, text] = refusal(error);
      client.end(`HTTP/1.1 ${status} Not connected\r\nContent-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
    });
  });
}

/** Joins two connections until either is gone. */
export function splice(one: Duplex, other: Duplex): void {
  one.allowHalfOpen = other.allowHalfOpen = true;
  pipeline(one, other, () => {});
  pipeline(other, one, () => {});
}

async function tunnel(policy: ProxyPolicy, { url }: IncomingMessage, client: Duplex, head: Buffer): Promise<void> {
  const target = toTarget(new URL(`https://${url}`));
  const upstream = chooseUpstream(policy.env, 'https', target);
  const addresses = await resolveAllowed(policy, target, upstream);
  const server = await (upstream ? dialThrough(upstream, target) : dial(target, addresses));
  client.write('HTTP/1.1 200 Connected\r\n\r\n');
  server.write(head);
  splice(client, server);
}

async function forward(policy: ProxyPolicy, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const url = new URL(request.url ?? '');
  if (url.protocol !== 'http:') throw new Error('Use CONNECT for anything but plain HTTP.');
  const target = toTarget(url);
  const upstream = chooseUpstream(policy.env, 'http', target);
  const addresses = await resolveAllowed(policy, target, upstream);

  const { method } = request;
  const passed = Object.entries(request.headers).filter(([name]) => !name.startsWith('proxy-'));
  const headers = { ...Object.fromEntries(passed), host: url.host, connection: 'close' };
  const path = url.pathname + url.search;
  const sent = upstream
    ? requestThroughUpstream(upstream, { method, headers, path: url.origin + path })
    : plainRequest({ method, headers, path, createConnection: () => connectTo(target, addresses) });
  response.once('close', () => sent.destroy());
  request.pipe(sent.on('error', () => {}));
  const [reply] = (await once(sent, 'response')) as [IncomingMessage];
  pipeline(reply, response.writeHead(reply.statusCode ?? 502, reply.headers), () => {});
}

/** The addresses at which a target may be reached. A name that is not listed is never even looked up. */
async function resolveAllowed({ rules, env }: ProxyPolicy, target: Target, upstream?: URL): Promise<string[]> {
  const { host, port } = target;
  if (host.length > LONGEST_NAME) throw new Error('That is no host name.');
  const deny = (needed: Target, why = '') =>
    new Denied(
      `The sandbox denied access to ${toNetworkEntry(target)}${why}. ` +
        `To allow it, add "${toNetworkEntry(needed)}" to \`network\` in the config.`,
    );
  if (!isListed(rules, target)) throw deny(target);

  const found = await lookup(host, { all: true }).catch((error: unknown) => {
    // Behind a proxy, outside names often do not resolve.
    if (upstream) return [];
    throw error;
  });
  const own = Object.values(networkInterfaces()).flatMap((all = []) => all.map(({ address }) => address));
  const addresses = found.map(({ address }) => address);
  const allowed = addresses.filter(
    (address) => mayLeadTo(rules, { host: address, port }, own) || isPrivateRegistry(env, target, address),
  );
  const barred = addresses.find((address) => !allowed.includes(address));
  // A proxy further on chooses among the addresses by itself.
  if (barred && (upstream || allowed.length === 0)) throw deny({ host: barred, port }, ', whose address is not public');
  return allowed;
}

/** A second look-up could give another answer than the one that was checked. */
function connectTo(target: Target, addresses: string[]): Socket {
  const checked = addresses.map((address) => ({ address, family: isIP(address) }));
  return connect({
    ...target,
    autoSelectFamily: true,
    lookup: (_host, _options, give) => process.nextTick(give, null, checked),
  });
}

async function dial(target: Target, addresses: string[]): Promise<Socket> {
  const socket = connectTo(target, addresses);
  await once(socket, 'connect');
  return socket;
}

async function dialThrough(upstream: URL, target: Target): Promise<Socket> {
  const path = formatAuthority(target);
  const asked = requestThroughUpstream(upstream, { method: 'CONNECT', path, headers: { host: path } }).end();
  const [{ statusCode }, socket, head] = (await once(asked, 'connect')) as [IncomingMessage, Socket, Buffer];
  if (statusCode !== 200) {
    socket.destroy();
    throw new Error(`This machine's own proxy answered ${statusCode} for ${path}.`);
  }
  socket.unshift(head);
  return socket;
}

import { gunzipSync } from 'node:zlib';
import { HttpClient } from '@actions/http-client';

/** How long a connection may be silent. */
const TIMEOUT = 60_000;

interface Request {
  method: string;
  headers: Record<string, string>;
  body?: string;
}

/** As much of a `Response` as Octokit reads. */
type Reply = Pick<Response, 'url' | 'status' | 'statusText' | 'text' | 'arrayBuffer'> & {
  headers: Map<string, string>;
};

/**
 * A `fetch` for Octokit over the toolkit's HTTP client, which follows the runner's proxy settings. The real one loads
 * undici and compiles a WebAssembly parser, which takes longer than all the rest of a look at an issue.
 */
export function lightFetch(): (url: string, request: Request) => Promise<Reply> {
  const client = new HttpClient(undefined, [], { keepAlive: true, socketTimeout: TIMEOUT });
  return async (url, { method, headers, body }) => {
    const { message } = await client.request(method, url, body ?? null, { ...headers, 'accept-encoding': 'gzip' });
    const received = Buffer.concat(await message.toArray());
    const isPacked = message.headers['content-encoding'] === 'gzip' && received.length > 0;
    const bytes = isPacked ? gunzipSync(received) : received;
    return {
      url,
      status: message.statusCode ?? 0,
      statusText: message.statusMessage ?? '',
      headers: new Map(Object.entries(message.headers).map(([name, value]) => [name, String(value)])),
      text: async () => new TextDecoder().decode(bytes),
      arrayBuffer: async () => Uint8Array.from(bytes).buffer,
    };
  };
}

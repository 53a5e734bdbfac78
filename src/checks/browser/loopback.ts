import { request } from 'node:http';
import { Readable } from 'node:stream';

/** Whether anything answers, with whatever status. */
export function isAnswering(url: URL, signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = request(url, { signal, agent: false }, (response) => {
      response.destroy();
      resolve(true);
    });
    probe.on('error', () => resolve(false)).end();
  });
}

/** A `fetch` that sends this Host header, which the built-in one will not. */
export function fetchWithHost(host: string): (url: string | URL, init?: RequestInit) => Promise<Response> {
  return (url, { method, headers, body, signal } = {}) =>
    new Promise((resolve, reject) => {
      const all = { ...Object.fromEntries(new Headers(headers)), host };
      const sent = request(url, { method, headers: all, signal: signal ?? undefined, agent: false }, (response) => {
        const init = { status: response.statusCode, headers: response.headers as Record<string, string> };
        resolve(new Response(Readable.toWeb(response), init));
      });
      sent.on('error', reject).end(body);
    });
}

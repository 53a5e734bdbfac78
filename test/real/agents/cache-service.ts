import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/**
 * The Actions cache on loopback, in the older protocol that @actions/cache speaks to any host but github.com. It holds
 * small entries. It ignores an entry's version, a hash of paths that differ between local jobs but not hosted ones.
 */
export async function startCacheService() {
  const entries: { key: string; archive?: Buffer }[] = [];
  const service = { url: '', entries, readOnly: false };
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, service.url);
    const [, route, id] = /^(?:\/_apis\/artifactcache)?(.*?)(\d*)$/.exec(pathname);
    const body = await buffer(request);
    const json = (value, status = 200) => response.writeHead(status).end(JSON.stringify(value));
    switch (`${request.method} ${route}`) {
      case 'GET /cache': {
        const prefixes = searchParams.get('keys').split(',');
        const found = entries.findLastIndex(({ key }) => prefixes.some((prefix) => key.startsWith(prefix)));
        if (found === -1) return response.writeHead(204).end();
        return json({ cacheKey: entries[found].key, archiveLocation: `${service.url}archives/${found + 1}` });
      }
      case 'GET /archives/':
        return response.end(entries[id - 1].archive);
      case 'POST /caches': {
        const { key } = JSON.parse(body);
        if (service.readOnly) return json({ message: 'cache write denied: read-only token' }, 403);
        if (entries.some((entry) => entry.key === key)) return json({ message: 'Cache already exists.' }, 409);
        return json({ cacheId: entries.push({ key }) });
      }
      case 'PATCH /caches/':
        entries[id - 1].archive = body;
        return response.writeHead(204).end();
      case 'POST /caches/':
        return response.writeHead(204).end();
      default:
        return response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  service.url = `http://127.0.0.1:${server.address().port}/`;
  return service;
}

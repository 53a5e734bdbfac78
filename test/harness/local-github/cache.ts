import { randomUUID } from 'node:crypto';

const DEFAULT_REF = 'refs/heads/main';
const TRUSTED_TRIGGERS = [
  'push',
  'workflow_dispatch',
  'repository_dispatch',
  'schedule',
  'delete',
  'registry_package',
  'page_build',
];

const refused = (status, message) => ({ status, body: { message } });

/**
 * The Actions cache, in version 1 of its protocol: @actions/cache speaks no other to a host that is not github.com.
 * Nothing is ever evicted.
 */
export function createCache(serverUrl) {
  const jobs = new Map();
  const reserved = new Map();

  const cache = {
    /** `{ key, version, ref, archive }`, oldest first. Empty it to lose the cache. */
    entries: [],

    /** Gives a job its own address, which works until `close`. */
    open({ event, ref, baseRef }) {
      const id = randomUUID();
      const readable = [ref, ...(baseRef ? [`refs/heads/${baseRef}`] : []), DEFAULT_REF];
      jobs.set(id, { ref, readable, mayWrite: ref !== DEFAULT_REF || TRUSTED_TRIGGERS.includes(event) });
      return { url: `${serverUrl}/_cache/${id}/`, close: () => jobs.delete(id) };
    },

    /** Undefined for any other request. */
    reply({ method, url, headers, body }) {
      const [, id, resource, entryId] =
        /^\/_cache\/(.+?)\/_apis\/artifactcache\/(\w+)\/?(\d*)$/.exec(url.pathname) ?? [];
      if (!id) return undefined;
      const job = jobs.get(id);
      if (!job) return refused(401, 'The job has ended.');
      if (method === 'GET' && resource === 'cache') return lookUp(job, url);
      if (method === 'POST' && !entryId) return reserve(job, JSON.parse(body));
      const entry = reserved.get(Number(entryId));
      if (!entry) return refused(404, 'Not Found');
      if (method === 'GET')
        return { status: 200, headers: { 'content-length': entry.archive.length }, body: entry.archive };
      if (entry.job !== job || entry.archive) return refused(403, 'This entry is not open to this job.');
      if (method === 'POST') return commit(entry, JSON.parse(body));
      entry.chunks.push({ start: Number(/\d+/.exec(headers['content-range'])[0]), body });
      return { status: 204 };
    },
  };

  /** Each ref in turn, and in it each key: an exact match, or else the newest entry that starts with the key. */
  function lookUp({ readable }, url) {
    const keys = url.searchParams.get('keys').split(',');
    const [entry] = readable.flatMap((ref) => {
      const own = cache.entries.filter((each) => each.ref === ref && each.version === url.searchParams.get('version'));
      return keys.flatMap(
        (wanted) => own.find(({ key }) => key === wanted) ?? own.findLast(({ key }) => key.startsWith(wanted)) ?? [],
      );
    });
    if (!entry) return { status: 204 };
    const archiveLocation = new URL(`artifacts/${entry.id}`, url).href;
    return { status: 200, body: { cacheKey: entry.key, scope: entry.ref, archiveLocation } };
  }

  function reserve(job, { key, version }) {
    const { ref, mayWrite } = job;
    if (!mayWrite) return refused(403, 'cache write denied: token has no writable scopes');
    if (cache.entries.some((entry) => entry.key === key && entry.version === version && entry.ref === ref)) {
      return refused(409, 'Cache already exists.');
    }
    const id = reserved.size + 1;
    reserved.set(id, { id, job, key, version, ref, chunks: [] });
    return { status: 201, body: { cacheId: id } };
  }

  function commit(entry, { size }) {
    const archive = Buffer.concat(entry.chunks.sort((a, b) => a.start - b.start).map(({ body }) => body));
    if (archive.length !== size) return refused(400, `${archive.length} of ${size} bytes were uploaded.`);
    cache.entries.push(Object.assign(entry, { archive, chunks: [] }));
    return { status: 204 };
  }

  return cache;
}

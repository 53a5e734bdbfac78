import { fetchWithProxy } from '../../github/proxy.ts';
import { resolveAddress } from './github-access.ts';

/** `init` works offline, and must not keep its user waiting there. */
const TIMEOUT_MS = 3000;

/** Asks with no token, as GitHub then shows a repository only if it is public. Undefined if there is no clear answer. */
export async function checkIsPublic(remote?: string): Promise<boolean | undefined> {
  try {
    const { apiUrl, repository, known } = resolveAddress(undefined, process.env, remote);
    if (!known) return undefined;

    const response = await fetchWithProxy(`${apiUrl}/repos/${repository}`, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    const body = (await response.json()) as { private?: unknown };
    if (response.status === 404) return false;
    return typeof body.private === 'boolean' ? !body.private : undefined;
  } catch {
    return undefined;
  }
}

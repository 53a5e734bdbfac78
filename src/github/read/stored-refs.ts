import type { Client } from '../client.ts';

/** The refs under `refs/agent-action`, and the commit that each points to. */
export async function listStoredRefs(client: Client): Promise<Map<string, string>> {
  const route = 'GET /repos/{owner}/{repo}/git/matching-refs/{ref}';
  const refs = await client.rest(route, { ref: 'agent-action' }, 'contents: read');
  return new Map(refs.map(({ ref, object }) => [ref, object.sha]));
}

import type { Client } from '../client.ts';

/** The refs under `refs/agent-action`, and the commit that each points to. */
export async function listStoredRefs(client: Client): Promise<Map<string, string>> {
  const route = 'GET /repos/{owner}/{repo}/git/matching-refs/agent-action';
  const refs = await client.rest<{ ref: string; object: { sha: string } }[]>(route, {}, 'contents: read');
  return new Map(refs.map(({ ref, object }) => [ref, object.sha]));
}

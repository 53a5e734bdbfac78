import { leaseRef } from '../../formats/refs.ts';
import type { Client } from '../client.ts';

/** The numbers of the issues that have a lease ref. */
export async function listLeasedIssues(client: Client): Promise<number[]> {
  const prefix = leaseRef({ issue: 0 }).slice(0, -1);
  const route = 'GET /repos/{owner}/{repo}/git/matching-refs/{ref}';
  const refs = await client.rest(route, { ref: prefix.replace('refs/', '') }, 'contents: read');
  return refs.flatMap(({ ref }) => Number(ref.slice(prefix.length)) || []);
}

/** Whether this attempt of a workflow run is still going. */
export async function isRunActive(
  client: Client,
  { run, attempt }: { run: number; attempt: number },
): Promise<boolean> {
  const route = 'GET /repos/{owner}/{repo}/actions/runs/{run_id}';
  const found = await client.rest(route, { run_id: run }, 'actions: read');
  return found.status !== 'completed' && found.run_attempt === attempt;
}

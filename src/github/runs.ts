import type { Client, RouteResponse } from './client.ts';

const WRITE = 'actions: write';

export type WorkflowRun = Pick<
  RouteResponse<'GET /repos/{owner}/{repo}/actions/runs/{run_id}'>,
  'id' | 'display_title' | 'status' | 'conclusion' | 'created_at'
>;

export async function rerunFailedJobs(client: Client, run_id: number): Promise<void> {
  await client.rest('POST /repos/{owner}/{repo}/actions/runs/{run_id}/rerun-failed-jobs', { run_id }, WRITE);
}

export async function dispatchWorkflow(
  client: Client,
  workflow_id: string,
  ref: string,
  inputs: Record<string, string>,
): Promise<void> {
  await client.rest(
    'POST /repos/{owner}/{repo}/actions/workflows/{workflow_id}/dispatches',
    { workflow_id, ref, inputs },
    WRITE,
  );
}

/** Returns the newest hundred. */
export async function listDispatchedRuns(client: Client, workflow_id: string): Promise<WorkflowRun[]> {
  const route = 'GET /repos/{owner}/{repo}/actions/workflows/{workflow_id}/runs';
  const parameters = { workflow_id, event: 'workflow_dispatch', per_page: 100 };
  return (await client.rest(route, parameters, 'actions: read')).workflow_runs;
}

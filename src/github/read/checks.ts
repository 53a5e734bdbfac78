import type { Check, Checks } from '../../lifecycle/facts/snapshot.ts';
import type { Client } from '../client.ts';
import { ignoreStatuses } from '../errors.ts';
import type { Permissions } from '../errors.ts';
import { PagedList } from '../paging.ts';
import type { Page } from '../paging.ts';

interface RawRun {
  databaseId: number;
  workflow: { name: string };
}

type RawContext =
  | { __typename: 'StatusContext'; context: string; state: string; description: string | null }
  | {
      __typename: 'CheckRun';
      databaseId: number;
      name: string;
      conclusion: string | null;
      title: string | null;
      summary: string | null;
      checkSuite: { workflowRun: RawRun | null };
    };

export type RawChecks = {
  statusCheckRollup: { __typename: string; id: string; contexts: Page<RawContext> } | null;
  checkSuites: { nodes: { conclusion: string | null; workflowRun: Omit<RawRun, 'databaseId'> | null }[] } | null;
} | null;

const CONTEXTS = new PagedList<RawContext>(
  'contexts',
  `__typename ... on StatusContext { context state description } ... on CheckRun {
    databaseId name conclusion title summary checkSuite { workflowRun { databaseId workflow { name } } } }`,
);

export const CHECKS_PERMISSIONS: Permissions = ['checks: read', 'statuses: read', 'actions: read'];

export function checksField(alias: `checks${string}`, revision: string): string {
  return `${alias}: object(expression: ${JSON.stringify(revision)}) { ... on Commit {
    statusCheckRollup { __typename id ${CONTEXTS.first()} }
    checkSuites(first: 100) { nodes { conclusion workflowRun { workflow { name } } } } } }`;
}

export async function completeChecks(client: Client, raw: RawChecks, ownWorkflow: string): Promise<Checks> {
  const rollup = raw?.statusCheckRollup;
  const all = rollup ? (await CONTEXTS.readAll(client, rollup, rollup.contexts)).map(toCheck) : [];
  // A workflow that ran twice on a commit lists each job twice, and the later one counts.
  const byAge = all
    .filter(({ job }) => job?.workflow !== ownWorkflow)
    .toSorted((a, b) => (a.job?.id ?? 0) - (b.job?.id ?? 0));
  return {
    list: [...new Map(byAge.map((check) => [`${check.job?.workflow}/${check.name}`, check])).values()],
    // Our own workflow is left out: GitHub also holds it for approval after a review by Copilot.
    awaitApproval: !!raw?.checkSuites?.nodes.some(
      ({ conclusion, workflowRun }) => conclusion === 'ACTION_REQUIRED' && workflowRun?.workflow.name !== ownWorkflow,
    ),
  };
}

/** Sets each job's run attempt. Enterprise Server has that only in REST, so it costs one request for each run. */
export async function addAttempts(client: Client, checks: Check[]): Promise<void> {
  const jobs = checks.flatMap(({ job }) => job ?? []);
  for (const run_id of new Set(jobs.map(({ run }) => run))) {
    const route = 'GET /repos/{owner}/{repo}/actions/runs/{run_id}';
    const found = await ignoreStatuses([404], client.rest(route, { run_id }, 'actions: read'));
    for (const job of jobs) if (job.run === run_id) job.attempt = found?.run_attempt;
  }
}

function toCheck(raw: RawContext): Check {
  if (raw.__typename === 'StatusContext')
    return { name: raw.context, state: toCheckState(raw.state), summary: raw.description ?? '' };
  const run = raw.checkSuite.workflowRun;
  return {
    name: raw.name,
    state: toCheckState(raw.conclusion),
    summary: [raw.title, raw.summary].filter(Boolean).join('\n'),
    job: run ? { id: raw.databaseId, workflow: run.workflow.name, run: run.databaseId } : undefined,
  };
}

function toCheckState(result: string | null): Check['state'] {
  if (result === null || result === 'PENDING' || result === 'EXPECTED') return 'pending';
  if (result === 'SUCCESS') return 'passed';
  if (result === 'NEUTRAL' || result === 'SKIPPED') return 'skipped';
  return ['FAILURE', 'ERROR', 'TIMED_OUT', 'STARTUP_FAILURE'].includes(result) ? 'failed' : 'cancelled';
}

/** Undefined once the log has expired. */
export async function fetchJobLog(client: Client, job_id: number): Promise<string | undefined> {
  const route = 'GET /repos/{owner}/{repo}/actions/jobs/{job_id}/logs';
  // The route redirects to the log's text, so its declared response has no body.
  const log: unknown = await ignoreStatuses([404, 410], client.rest(route, { job_id }, 'actions: read'));
  return typeof log === 'string' ? log : undefined;
}

import { count } from '../text/words.ts';
import type { RepoContext } from '../github/read/repository.ts';
import { listDispatchedRuns, dispatchWorkflow } from '../github/runs.ts';
import type { WorkflowRun } from '../github/runs.ts';
import { decide } from '../lifecycle/decide/decide.ts';
import { needsAgent } from '../lifecycle/decide/decision.ts';
import type { Facts } from '../lifecycle/facts/facts.ts';
import type { Trigger } from '../lifecycle/facts/trigger.ts';
import type { Job } from '../job/job.ts';
import { withRetry } from '../system/retry.ts';
import type { Result } from '../job/result.ts';
import { IssueBatch } from './issue-batch.ts';
import { findApproverLogin, listSelectedIssues, readValidRepoContext, listIssuesWithWork } from './targets.ts';
import { findIssueOfPull } from './other-pull.ts';

/** Each run routes again as it ends, so one that can only fail would otherwise start itself for ever. */
const HOURLY_LIMITS = { failures: 5, runs: 60 };
const HOUR_MS = 3_600_000;

export interface Routing {
  /** The issues that have work, the most urgent first. */
  withWork: number[];
  dispatched: number[];
  results: Result[];
}

/** Finds the issues that have work and, given a workflow, starts a run of it for each issue that there is room for. */
export async function route(job: Job, trigger: Trigger, workflow?: string): Promise<Routing> {
  const repoContext = await readValidRepoContext(job);
  const batch = new IssueBatch(job);
  if (trigger.kind === 'pull') {
    await findIssueOfPull(job, trigger.number);
  }
  if (trigger.kind === 'selection') {
    const handedOverBy = await findApproverLogin(job, repoContext, trigger.dispatcher);
    await batch.advance(await listSelectedIssues(job, trigger), { handedOverBy, queued: true });
  }
  // An issue that has only just been labelled or commanded may not be listed as active yet.
  if (trigger.kind === 'issue') await batch.advance([trigger.number], { guessed: trigger.guessed, queued: true });

  let issues = await listIssuesWithWork(job, repoContext);
  if (!workflow || job.options.dryRun) return { withWork: listNumbers(issues), dispatched: [], results: batch.results };

  // What needs no agent is quicker done here than on a runner of its own, and may lead to something that does.
  if (!issues.every(waitsForAgent)) {
    do {
      await batch.advance(listNumbers(issues.filter((facts) => !waitsForAgent(facts))), { queued: true });
      issues = await listIssuesWithWork(job, repoContext);
    } while (batch.takeMerges() > 0);
  }

  const waiting = issues.filter(waitsForAgent);
  const withWork = listNumbers(waiting);
  const { dispatched, running } = await dispatchRuns(job, repoContext, workflow, withWork);

  // The issues that there was no room for are shown as waiting.
  const started = [...running, ...dispatched];
  const unmarked = waiting.filter(({ issue, record }) => record.state !== 'waiting' && !started.includes(issue.number));
  await batch.advance(listNumbers(unmarked), { queued: true });
  return { withWork, dispatched, results: batch.results };
}

function waitsForAgent(facts: Facts): boolean {
  return needsAgent(decide(facts).step);
}

function listNumbers(issues: Facts[]): number[] {
  return issues.map(({ issue }) => issue.number);
}

async function dispatchRuns(
  job: Job,
  { repository, config }: RepoContext,
  workflow: string,
  issues: number[],
): Promise<{ dispatched: number[]; running: number[] }> {
  // Kept across retries, since GitHub may not yet list a run that was just dispatched.
  const dispatched: number[] = [];
  if (issues.length === 0) return { dispatched, running: [] };

  return withRetry(job.host, async () => {
    const runs = (await listDispatchedRuns(job.actions, workflow)).filter(({ id }) => id !== job.options.run.id);
    const running = runs.filter(({ status }) => status !== 'completed').flatMap((run) => parseIssueNumber(run) ?? []);

    for (const issue of issues) {
      if (new Set([...running, ...dispatched]).size >= config.limits.parallel) break;
      if (running.includes(issue) || dispatched.includes(issue)) continue;

      const excess = describeExcessRuns(runs, issue, job.client.now());
      if (excess) {
        job.host.log.warn(excess);
        continue;
      }
      await dispatchWorkflow(job.actions, workflow, repository.defaultBranch, { issue: String(issue) });
      dispatched.push(issue);
    }
    return { dispatched, running };
  });
}

/** Undefined while the issue is within the hourly limits. */
function describeExcessRuns(runs: WorkflowRun[], issue: number, now: Date): string | undefined {
  const since = now.getTime() - HOUR_MS;
  const recent = runs.filter((run) => parseIssueNumber(run) === issue && Date.parse(run.created_at) > since);
  const failures = recent.filter(({ conclusion }) => conclusion === 'failure').length;
  if (failures < HOURLY_LIMITS.failures && recent.length < HOURLY_LIMITS.runs) return undefined;
  return `#${issue} has had ${count(recent.length, 'run')} in the last hour, ${failures} of which failed, so it is left for later.`;
}

/** GitHub does not list a run's inputs, so the workflow's `run-name` ends with the issue's number. */
function parseIssueNumber({ display_title }: WorkflowRun): number | undefined {
  const number = /#(\d+)$/.exec(display_title)?.[1];
  return number ? Number(number) : undefined;
}

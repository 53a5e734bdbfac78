import { count } from '../text/words.ts';
import type { RepoContext } from '../github/read/repository.ts';
import { listDispatchedRuns, dispatchWorkflow } from '../github/runs.ts';
import type { WorkflowRun } from '../github/runs.ts';
import { decide } from '../lifecycle/decide/decide.ts';
import { needsAgent } from '../lifecycle/decide/decision.ts';
import type { Trigger } from '../lifecycle/facts/trigger.ts';
import type { Job } from '../job/job.ts';
import { withRetry } from '../system/retry.ts';
import type { Result } from '../job/result.ts';
import { IssueBatch } from './issue-batch.ts';
import { findApproverLogin, listSelectedIssues, readValidRepoContext, listDueIssues } from './targets.ts';

/** Each run routes again as it ends, so one that can only fail would otherwise start itself for ever. */
const AN_HOUR = { failures: 5, runs: 60 };

export interface Routing {
  /** The issues that have work, the most urgent first. */
  due: number[];
  dispatched: number[];
  results: Result[];
}

/** Finds what is due and, given a workflow, starts a run of it for each issue that there is room for. */
export async function route(job: Job, trigger: Trigger, workflow?: string): Promise<Routing> {
  const repoContext = await readValidRepoContext(job);
  const batch = new IssueBatch(job);
  if (trigger.kind === 'pull') await (await import('./other-pull.ts')).findIssueOfPull(job, trigger.number);
  if (trigger.kind === 'selection') {
    const handedOverBy = await findApproverLogin(job, repoContext, trigger.dispatcher);
    await batch.advance(await listSelectedIssues(job, trigger), { handedOverBy, queued: true });
  }
  // An issue that has only just been labelled or commanded may be on none of the sweep's lists.
  if (trigger.kind === 'issue') await batch.advance([trigger.number], { ...trigger, queued: true });

  let issues = await listDueIssues(job, repoContext);
  if (!workflow || job.options.dryRun)
    return { due: issues.map(({ issue }) => issue.number), dispatched: [], results: batch.results };

  // What needs no agent is quicker done here than on a runner of its own, and may lead to something that does.
  const chores = (): number[] =>
    issues.filter((facts) => !needsAgent(decide(facts).step)).map(({ issue }) => issue.number);
  for (let again = chores().length > 0; again; again = batch.takeMerges() > 0) {
    await batch.advance(chores(), { queued: true });
    issues = await listDueIssues(job, repoContext);
  }
  const waiting = issues.filter((facts) => needsAgent(decide(facts).step));
  const due = waiting.map(({ issue }) => issue.number);
  const { dispatched, running } = await dispatch(job, repoContext, workflow, due);
  const unmarked = waiting.filter(
    ({ issue, record }) => record.state !== 'waiting' && ![...running, ...dispatched].includes(issue.number),
  );
  await batch.advance(
    unmarked.map(({ issue }) => issue.number),
    { queued: true },
  );
  return { due, dispatched, results: batch.results };
}

async function dispatch(
  job: Job,
  { repository, config }: RepoContext,
  workflow: string,
  due: number[],
): Promise<{ dispatched: number[]; running: number[] }> {
  const dispatched: number[] = [];
  if (due.length === 0) return { dispatched, running: [] };
  return withRetry(job.host, async () => {
    const runs = (await listDispatchedRuns(job.actions, workflow)).filter(({ id }) => id !== job.options.run.id);
    const running = runs.filter(({ status }) => status !== 'completed').flatMap((run) => issueOf(run) ?? []);
    for (const issue of due.filter((number) => !running.includes(number) && !dispatched.includes(number))) {
      if (new Set([...running, ...dispatched]).size >= config.limits.parallel) break;
      const recent = runs.filter(
        (run) => issueOf(run) === issue && Date.parse(run.created_at) > job.client.now().getTime() - 3_600_000,
      );
      const failures = recent.filter(({ conclusion }) => conclusion === 'failure').length;
      if (failures >= AN_HOUR.failures || recent.length >= AN_HOUR.runs) {
        job.host.log.warn(
          `#${issue} has had ${count(recent.length, 'run')} in the last hour, ${failures} of which failed, so it is left for later.`,
        );
        continue;
      }
      await dispatchWorkflow(job.actions, workflow, repository.defaultBranch, { issue: String(issue) });
      dispatched.push(issue);
    }
    return { dispatched, running };
  });
}

/** GitHub does not list a run's inputs, so the workflow's `run-name` ends with the issue's number. */
function issueOf({ display_title }: WorkflowRun): number | undefined {
  const number = /#(\d+)$/.exec(display_title)?.[1];
  return number ? Number(number) : undefined;
}

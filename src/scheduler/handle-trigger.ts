import { parseIssueBranch } from '../formats/branch-name.ts';
import { UserError } from '../errors.ts';
import { GitHubError } from '../github/errors.ts';
import { listLeasedIssues } from '../github/read/leases.ts';
import { dispatchWorkflow } from '../github/runs.ts';
import type { Trigger } from '../lifecycle/facts/trigger.ts';
import type { AdvanceOptions } from '../modes/issue/advance-issue.ts';
import type { Job } from '../job/job.ts';
import { withRetry } from '../system/retry.ts';
import type { Result } from '../job/result.ts';
import { IssueBatch } from './issue-batch.ts';
import { findApproverLogin, listSelectedIssues, readValidRepoContext, listDueIssues } from './targets.ts';
import { waitForApprovals } from './wait-for-approvals.ts';

/** The loop: all of it, or with the agent in a job of its own, the part before that job or the part after. */
export async function handleTrigger(
  job: Job,
  trigger: Trigger,
  { agent, outcomeFolder }: Pick<AdvanceOptions, 'agent' | 'outcomeFolder'> = {},
): Promise<Result[]> {
  if (trigger.kind === 'branch' && agent)
    throw new UserError('Tracker mode runs in one job. Give it a workflow with the main action.');
  if (trigger.kind === 'branch') return onBranch(job, trigger);
  const batch = new IssueBatch(job, agent);
  const swept = async (): Promise<number[]> =>
    (await listDueIssues(job, await readValidRepoContext(job))).map(({ issue }) => issue.number);

  if (trigger.kind === 'issue') await batch.advance([trigger.number], { ...trigger, outcomeFolder });
  if (trigger.kind === 'sweep') {
    await batch.advance(await swept());
    const seen = batch.results.map(({ issue }) => issue);
    const leased = await withRetry(job.host, () => listLeasedIssues(job.client));
    const others = leased.filter((issue) => !seen.includes(issue));
    await batch.advance(others, { leased: true, guessed: true });
  }
  if (trigger.kind === 'pull')
    await batch.advance(await (await import('./other-pull.ts')).findIssueOfPull(job, trigger.number));
  if (trigger.kind === 'selection') {
    const numbers = await listSelectedIssues(job, trigger);
    const handedOverBy = await findApproverLogin(job, await readValidRepoContext(job), trigger.dispatcher);
    // Every hand-over is recorded first, so that none is lost if this job is.
    const many = handedOverBy && numbers.length > 1 && !job.options.dryRun;
    if (many) await batch.advance(numbers, { handedOverBy, queued: true });
    await batch.advance(many ? await swept() : numbers, many ? {} : { handedOverBy });
  }

  await waitForApprovals(job, batch);
  // A merge by the workflow's token closes its issue with no event, and others may have waited for that.
  while (batch.takeMerges() > 0) await batch.advance(await swept());
  if (batch.results.some(({ queued }) => queued)) await handOn(job);
  return batch.results;
}

async function onBranch(job: Job, { sender, ...order }: Trigger & { kind: 'branch' }): Promise<Result[]> {
  const repoContext = await readValidRepoContext(job);
  // There the plan is the authority, whatever the tracker says.
  const number = parseIssueBranch(repoContext.config['branch-prefix'], order.branch);
  if (number) return handleTrigger(job, { kind: 'issue', number });

  const by = await findApproverLogin(job, repoContext, sender);
  if (!by) {
    const reason = `${sender?.login ?? 'The sender'} is not an approver, so nothing runs on ${order.branch}. See "approvers" in the config.`;
    return [{ branch: order.branch, state: 'idle', reason, summary: reason, failed: false }];
  }
  const { advanceBranch } = await import('../modes/tracker/remote/advance-branch.ts');
  return [await advanceBranch(job, repoContext, { ...order, approver: by })];
}

/** Starts a new run, which sweeps and so finds what this job has no time or no agent for. */
async function handOn(job: Job): Promise<void> {
  const { defaultBranch } = (await readValidRepoContext(job)).repository;
  try {
    await withRetry(job.host, () => dispatchWorkflow(job.actions, job.options.run.workflowFile, defaultBranch, {}));
    job.host.log.info('A new run carries on.');
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    job.host.log.warn(`The next scheduled run carries on, since a new run could not be started. ${error.message}`);
  }
}

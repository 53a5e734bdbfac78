import { setTimeout as sleep } from 'node:timers/promises';
import { TransientError, messageOf, UserError } from '../../errors.ts';
import { trackerPaths } from '../../formats/tracker/path.ts';
import type { TrackedTask, Tracker } from '../../formats/tracker/tracker.ts';
import { paragraphs } from '../../text/words.ts';
import type { RepoContext } from '../../github/read/repository.ts';
import { decideTracker, trackerSummary } from '../../lifecycle/decide/tracker-mode.ts';
import { isWorkflowToken } from '../../lifecycle/facts/trust.ts';
import { knownSecrets } from '../../system/secrets.ts';
import type { TaskOutcome } from '../../task/task.ts';
import { keepUnfinished } from '../../task/commit/attempts.ts';
import { openRemoteDestination } from '../../task/commit/destination.ts';
import type { Job } from '../../job/job.ts';
import { takeLease } from '../../job/lease.ts';
import { withRetry } from '../../system/retry.ts';
import { publishTask } from '../../task/commit/publish-task.ts';
import type { BranchState } from '../../task/commit/publish-task.ts';
import type { Result } from '../../job/result.ts';
import { storeTaskTrace } from '../../task/commit/task-traces.ts';
import { configForTracked, workOnTrackedTask } from './work-on-task.ts';

const LEASE_POLL = 15_000;

/** An approver's push or dispatch. It approves the tracker as it stood at `commit`, or else as it stands now. */
export interface BranchRequest {
  branch: string;
  by: string;
  commit?: string;
  /** A push to a branch with no tracker, or a blocked one, is nothing unusual, but a dispatch there fails. */
  required: boolean;
}

type Stand = Pick<BranchState, 'head' | 'tracker'>;

/** Tracker mode on a runner: resolves the open tasks on a branch, and pushes each. */
export async function advanceBranch(job: Job, repoContext: RepoContext, request: BranchRequest): Promise<Result> {
  const { branch } = request;
  const paths = trackerPaths(branch, repoContext.config);
  const read = async (revision?: string): Promise<Stand | undefined> => {
    const found = await job.reader.readBranch({ name: branch, trackerPaths: paths, revision });
    if (found?.trackerProblem) throw new UserError(found.trackerProblem);
    return found?.tracker && !found.trackerRemoved ? { head: found.head, tracker: found.tracker } : undefined;
  };

  const approved = await withRetry(job.host, () => read(request.commit));
  if (!approved) {
    const reason = `There is no tracker on ${branch}. Push one to ${paths.join(' or ')}.`;
    return { branch, state: 'idle', reason, summary: reason, failed: request.required };
  }
  const { state, next } = decideTracker(approved.tracker);
  if (job.options.dryRun) {
    return resultOf(
      branch,
      approved.tracker,
      `Dry run: it would ${state === 'working' ? `start with ${next?.id}` : 'do nothing'}.`,
    );
  }
  if (state !== 'working')
    return { ...resultOf(branch, approved.tracker), failed: request.required && state === 'blocked' };

  // The holder runs only what its own approver saw, so this run waits its turn instead of leaving.
  let lease = await takeLease(job, repoContext.repository, { branch });
  while ('heldBy' in lease) {
    job.host.log.info(`Waiting for run ${lease.heldBy}, which is working on ${branch}.`);
    await sleep(LEASE_POLL, undefined, { signal: job.host.signal });
    lease = await takeLease(job, repoContext.repository, { branch });
  }
  try {
    const current = async (): Promise<Stand> => {
      const stand = await read();
      if (!stand) throw new UserError(`The tracker on ${branch} was deleted during the run.`);
      return stand;
    };
    return await resolveTasks(job, repoContext, request, { approved: approved.tracker, current });
  } finally {
    await lease.release();
  }
}

async function resolveTasks(
  job: Job,
  repoContext: RepoContext,
  { branch, by }: BranchRequest,
  { approved, current }: { approved: Tracker; current: () => Promise<Stand> },
): Promise<Result> {
  const { host } = job;
  const clone = await job.openClone(repoContext.repository);
  const subject = { branch };
  let stand = await withRetry(host, current);
  const signer = repoContext.config['sign-commits'] ? job.client : undefined;
  const destination = await withRetry(host, () =>
    openRemoteDestination(clone, { branch, head: stand.head, subject, signer }),
  );
  let { config } = repoContext;
  const branchState = (): BranchState => ({
    ...stand,
    config,
    secrets: knownSecrets(host.env),
    objects: clone.workspace.objects,
    destination,
    subject,
    trailers: { approver: by, run: host.runUrl },
    mayChangeWorkflows: !isWorkflowToken(repoContext.repository.self),
  });
  const due = (): TrackedTask | undefined => {
    const { state, next } = decideTracker(stand.tracker);
    const seen = stand.tracker.prelude === approved.prelude && approved.tasks.some((task) => isSameTask(task, next));
    return state === 'working' && seen ? next : undefined;
  };

  const publish = async (task: TrackedTask, outcome: TaskOutcome): Promise<void> => {
    stand = await current();
    if (!isSameTask(task, due())) return;
    await clone.remote.fetchCommit(stand.head);
    const pushResult = await publishTask(branchState(), outcome);
    if (pushResult.kind === 'moved') throw new TransientError('The branch moved just before the push.');
    if (pushResult.kind === 'landed') stand = pushResult;
    else host.log.info(`What was pushed meanwhile conflicts with the work on ${task.id}, so it is done again.`);
  };
  const keepIfOpen = async (outcome: TaskOutcome): Promise<void> => {
    if (!stand.tracker.tasks.some(({ id, status }) => id === outcome.task.id && status === 'open')) return;
    await keepUnfinished(branchState(), outcome).catch((error: unknown) => {
      host.log.warn(`The work on ${outcome.task.id} could not be kept. ${messageOf(error)}`);
    });
  };

  let worked = false;
  for (let task = due(); task && job.hasTimeForMore(repoContext.config); task = due()) {
    const tracked = task;
    config = configForTracked(repoContext.config, stand.tracker, task);
    const context = await withRetry(host, () =>
      job.prepareAgentContext({ ...repoContext, config }, branch, stand.head),
    );
    const outcome = await workOnTrackedTask(context, branchState(), tracked);
    worked = true;
    try {
      await withRetry(host, () => publish(tracked, outcome));
    } finally {
      await keepIfOpen(outcome);
      await withRetry(host, () => storeTaskTrace(branchState(), outcome));
    }
  }
  const { state } = decideTracker(stand.tracker);
  // Only an approver's act can start a tracker, so a run cannot start its own successor.
  const why = due() ? 'This job is near its time limit' : 'The tracker has changed since this run was asked for';
  const remark = state === 'working' ? `${why}, so the rest needs a run of its own.` : undefined;
  return { ...resultOf(branch, stand.tracker, remark), failed: !!due() || (worked && state === 'blocked') };
}

function isSameTask(one: TrackedTask, other?: TrackedTask): boolean {
  return (
    one.id === other?.id &&
    one.title === other.title &&
    one.description === other.description &&
    one.status === other.status
  );
}

function resultOf(branch: string, tracker: Tracker, remark?: string): Result {
  const { state, reason } = decideTracker(tracker);
  const advice =
    remark ??
    (state === 'blocked' ? 'To try again, add your answer to the task, change `[!]` to `[ ]` and push.' : undefined);
  return {
    branch,
    state,
    reason: [reason, advice].filter(Boolean).join(' '),
    summary: paragraphs(trackerSummary(tracker), advice),
    failed: false,
  };
}

import { withEnvironment } from '../../config/environment.ts';
import type { Config } from '../../config/schema.ts';
import { excerptLog } from '../../checks/results/ci-log.ts';
import { clip, codeBlock } from '../../text/inert-text.ts';
import { UserError } from '../../errors.ts';
import { attemptRef } from '../../formats/refs.ts';
import type { RunMetrics } from '../../formats/trace.ts';
import { paragraphs } from '../../text/words.ts';
import { fetchJobLog } from '../../github/read/checks.ts';
import { getGuidance, issueTaskBriefing, tagged } from '../../lifecycle/render/briefing.ts';
import { ciVerdict } from '../../lifecycle/decide/ci.ts';
import type { AgentStep, TaskStep } from '../../lifecycle/decide/decision.ts';
import type { Facts } from '../../lifecycle/facts/facts.ts';
import { getSourceId, getOrigin } from '../../lifecycle/facts/origin.ts';
import { fingerprintStep } from '../../lifecycle/decide/fingerprint.ts';
import { findTaskCommit } from '../../lifecycle/facts/snapshot.ts';
import { allowingConflicts } from '../../lifecycle/decide/tasks.ts';
import { approvedConfig, chosenEnvironment } from '../../lifecycle/facts/issue-options.ts';
import type { TaskInput, TaskOutcome } from '../../task/task.ts';
import { downloadAttachments } from './attachments.ts';
import type { ResumableSession } from '../../task/agent/run-with-repairs.ts';
import { Interrupted } from '../../task/interruption.ts';
import type { Interruption } from '../../task/interruption.ts';
import { BudgetTracker } from '../../task/agent/budget-tracker.ts';
import type { IssueSession } from './session.ts';
import { workOnOpinion } from './work-on-opinion.ts';
import type { OpinionOutcome } from './work-on-opinion.ts';
import { workOnPlan } from './work-on-plan.ts';
import type { PlanOutcome } from './work-on-plan.ts';
import { workOnTask } from '../../task/work-on-task.ts';

const LOGS_READ = 5;
const LOG_LIMIT = 12_000;

type Product = PlanOutcome | TaskOutcome | OpinionOutcome;

/** What came of the agent's part of a step, as plain data, and the premise under which it was made. */
export type Outcome = { premise: string; effort?: RunMetrics } & (Product | ({ kind: 'interrupted' } & Interruption));

/** Runs the agent. It writes nothing to GitHub. */
export async function runAgentStep(session: IssueSession, facts: Facts, step: AgentStep): Promise<Outcome> {
  const premise = fingerprintStep(facts, step);
  let budget: BudgetTracker | undefined;
  try {
    const config =
      step.kind === 'plan' ? withEnvironment(facts.config, chosenEnvironment(facts)) : approvedConfig(facts);
    budget = new BudgetTracker(config, (await session.openDestination(facts)).traces.spent);
    const product = await produce(session, facts, step, {
      config,
      budget,
      conversation: { key: premise, paused: !!facts.record.pause },
    });
    return { premise, effort: budget.metrics, ...product };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return {
      premise,
      effort: budget?.metrics,
      kind: 'interrupted',
      reason: error.message,
      pause: error instanceof Interrupted ? error.pause : undefined,
    };
  }
}

async function produce(
  session: IssueSession,
  facts: Facts,
  step: AgentStep,
  { config, budget, conversation }: { config: Config; budget: BudgetTracker; conversation: ResumableSession },
): Promise<Product> {
  const { job } = session;
  const { repository } = facts;
  const { name, head } = facts.branch ?? { name: repository.defaultBranch, head: repository.head };
  const setting = { repository, config };
  if (step.kind === 'opinion') {
    const { workspace, remote } = await job.openClone(repository);
    await remote.fetchHistory([head, repository.head]);
    const diff = await workspace.objects.patch(await workspace.objects.mergeBase(head, repository.head), head, []);
    return workOnOpinion(await job.prepareAgentContext(setting, name, head), budget, facts, diff);
  }
  const attachments = await downloadAttachments(job, facts);
  if (step.kind === 'plan')
    return workOnPlan(await job.prepareAgentContext(setting, name, head), budget, facts, step, {
      conversation,
      attachments,
    });

  const { task, retry } = step;
  const { attempts } = await session.openDestination(facts);
  const origin = getOrigin(task);
  const merge =
    origin === 'conflict'
      ? await mergeOfBase(session, facts, head, attempts.get(attemptRef(session.subject, task)))
      : undefined;
  return workOnTask(await job.prepareAgentContext(setting, name, head), budget, {
    task: allowingConflicts(task, merge?.conflicts),
    template: task.template ? facts.botComments.proposal?.templates?.[task.template] : undefined,
    branch: name,
    head,
    briefing: paragraphs(
      issueTaskBriefing(facts, step),
      attachments.briefing,
      origin === 'checks' && (await failedChecks(session, facts, step)),
    ),
    readable: attachments.folders,
    retry: retry && { reason: retry.reason, guidance: getGuidance(step) },
    attempt: attempts.get(attemptRef(session.subject, task)),
    overrides: retry?.overrides,
    attemptReport: findTaskCommit(facts, task)?.report,
    failuresAcceptedBy: facts.branch?.commits.findLast(({ trailers }) => trailers.acceptedFailures)?.trailers
      .acceptedFailures,
    merge,
    conversation,
  });
}

/** The useful part of each log. A blocked repair has moved the head on, so its checks may have to be read again. */
async function failedChecks({ job }: IssueSession, facts: Facts, { task: { sources } }: TaskStep): Promise<string> {
  const { objects } = (await job.openClone(facts.repository)).workspace;
  const commit = getSourceId(sources[0]);
  let verdict = ciVerdict(facts);
  if (
    verdict.kind !== 'failed' &&
    /^[0-9a-f]+$/.test(commit) &&
    (await objects.isAncestor(commit, facts.branch?.head ?? ''))
  ) {
    verdict = ciVerdict({ ...facts, checks: await job.reader.work.checksAt(commit) });
  }
  const reports: string[] = [];
  for (const [index, check] of (verdict.kind === 'failed' ? verdict.own : []).entries()) {
    const log = check.job && index < LOGS_READ ? await fetchJobLog(job.actions, check.job.id) : undefined;
    const output = paragraphs(clip(check.summary, 2000), log && excerptLog(log, LOG_LIMIT)) || 'It gives no details.';
    reports.push(tagged('failed-check', codeBlock(job.host.mask(`${check.name}\n\n${output}`))));
  }
  return paragraphs(...reports);
}

/** A merge that was begun goes on with the base as it was then. */
async function mergeOfBase(
  { job }: IssueSession,
  { repository }: Facts,
  head: string,
  attempt?: string,
): Promise<TaskInput['merge']> {
  const { workspace, remote } = await job.openClone(repository);
  await remote.fetchHistory([head, repository.head]);
  const former = attempt && (await workspace.git.tryText(['rev-parse', '--verify', '--quiet', `${attempt}^2`]));
  const base = former && (await workspace.objects.isAncestor(former, repository.head)) ? former : repository.head;
  const merged = await workspace.objects.merge(head, base);
  if (!merged)
    throw new UserError(`The branch shares no history with ${repository.defaultBranch}. Rebase it yourself.`);
  return { base, ...merged };
}

import { sha256 } from '../../text/digest.ts';
import { inertCommitText } from '../../text/inert-text.ts';
import { readMarker, withMarker } from '../../formats/marker.ts';
import { renderOpinion } from '../../formats/opinion.ts';
import { UserError } from '../../errors.ts';
import { attemptRef } from '../../formats/refs.ts';
import { visibleLine } from '../../text/visible-text.ts';
import { firstLine } from '../../text/words.ts';
import { GitHubError } from '../../github/errors.ts';
import { labelPull, markReady, mergePull, openPull, requestReviews } from '../../github/write/pulls.ts';
import { rerunFailedJobs } from '../../github/runs.ts';
import { needsAgent } from '../../lifecycle/decide/decision.ts';
import type { AgentStep, Approval, Decision, NoticeStep, Step } from '../../lifecycle/decide/decision.ts';
import type { Facts } from '../../lifecycle/facts/facts.ts';
import { nextPause } from '../../lifecycle/decide/blocks.ts';
import { noticeBody } from '../../lifecycle/render/notices.ts';
import { getBranchName, planningComment } from '../../lifecycle/render/proposal.ts';
import { pullBody } from '../../lifecycle/render/pull-body.ts';
import type { Pull } from '../../lifecycle/facts/snapshot.ts';
import { Interrupted } from '../../task/interruption.ts';
import { commitSkip, commitStart, commitTask, commitUntrack } from './commits.ts';
import type { Outcome } from './run-agent-step.ts';
import type { PushResult } from '../../task/commit/publish-task.ts';
import type { IssueSession } from './session.ts';

/** Makes the writes of a step that has just been decided on, from a fresh read. */
export async function publishStep(
  session: IssueSession,
  facts: Facts,
  { step, approval }: Decision & { step: Step },
  outcome?: Outcome,
): Promise<PushResult['kind']> {
  const { client, actions } = session.job;
  // `decide` gives the steps that use it only when there is one.
  const pull = facts.pull as Pull;
  if (needsAgent(step)) return publishOutcome(session, facts, step, outcome);
  switch (step.kind) {
    case 'start':
      return commitStart(session, facts);
    case 'skip':
      return commitSkip(session, facts, step);
    case 'untrack':
      return commitUntrack(session, facts);
    case 'notice':
      await postNotice(session, facts, step);
      break;
    case 'say':
      await session.postReply(facts, step);
      break;
    case 'open-pull':
      await openDraft(session, facts, approval as Approval);
      break;
    case 'ready':
      await markReady(client, pull);
      session.notify(facts, 'pr-ready', pull.url);
      break;
    case 'request-review':
      await requestReview(session, facts, pull, step);
      break;
    case 'rerun':
      for (const run of step.runs) await rerunFailedJobs(actions, run);
      break;
    case 'merge':
      if ((await mergePull(client, pull, step.head, facts.config['merge-method'])) === 'enqueued')
        session.note({ enqueued: step.head });
      break;
    case 'tidy':
      await tidy(session, facts, pull);
  }
  return 'landed';
}

async function publishOutcome(
  session: IssueSession,
  facts: Facts,
  step: AgentStep,
  outcome?: Outcome,
): Promise<PushResult['kind']> {
  if (outcome?.kind === 'interrupted') throw new Interrupted(outcome);
  let landing: PushResult['kind'] = 'landed';
  if (step.kind === 'task' && outcome?.kind === 'task') {
    landing = await commitTask(session, facts, step, outcome);
  } else if (step.kind === 'plan' && outcome?.kind === 'plan') {
    const comment = planningComment(facts, step, outcome, (await session.job.loadPromptSet(facts)).templates);
    if (!comment.ok) throw new UserError(`The plan cannot be posted. ${comment.error}`);
    session.proposedAt = Date.now();
    const url = await session.postComment(comment.value);
    if (readMarker(comment.value)?.marker.kind !== 'reply') session.notify(facts, 'plan-posted', url);
  } else if (step.kind === 'opinion' && outcome?.kind === 'opinion') {
    const tasks = facts.config['second-opinion']?.findings === 'tasks';
    const marker = { kind: 'opinion', plan: facts.botComments.proposal?.digest ?? '', tasks } as const;
    await session.postComment(
      withMarker(facts.place, marker, renderOpinion(outcome.output, outcome.agent, tasks)),
      facts.pull?.number,
    );
  } else {
    throw new UserError(`The outcome is not one of a ${step.kind}.`);
  }
  if (facts.record.pause) session.note({ pause: undefined });
  return landing;
}

/** Pauses the issue for what will pass by itself, and blocks it on anything else. */
export async function publishError(session: IssueSession, facts: Facts, problem: UserError): Promise<void> {
  const reason = session.job.host.mask(problem.message);
  if (problem instanceof Interrupted && problem.pause) {
    session.note({ pause: nextPause(facts, firstLine(reason).slice(0, 300), problem.pause.retryAt) });
    session.notify(facts, 'paused');
  } else {
    await postNotice(session, facts, { kind: 'notice', cause: 'problem', key: sha256(reason), reason });
  }
}

async function postNotice(session: IssueSession, facts: Facts, notice: NoticeStep): Promise<void> {
  const ref = notice.task && attemptRef(session.subject, notice.task);
  const oid = ref && (await session.openDestination(facts)).attempts.get(ref);
  session.failed = true;
  const leads = { runUrl: session.job.host.runUrl, attempt: ref && oid ? { ref, oid } : undefined };
  session.notify(facts, 'blocked', await session.postComment(noticeBody(facts, notice, leads)));
}

async function openDraft({ job }: IssueSession, facts: Facts, approval: Approval): Promise<void> {
  const { issue, repository } = facts;
  // The title becomes the subject of a squashed commit.
  const title = facts.issueTrustedSince ? inertCommitText(visibleLine(issue.title)) : `Work on issue ${issue.number}`;
  await openPull(job.client, repository, { head: getBranchName(facts) ?? '', title, body: pullBody(facts, approval) });
}

async function requestReview(
  session: IssueSession,
  { config, record }: Facts,
  pull: Pull,
  step: Step & { kind: 'request-review' },
): Promise<void> {
  const { client, host } = session.job;
  if (!record.requested && config.review.labels.length > 0) await labelPull(client, pull.number, config.review.labels);
  // GitHub refuses the whole list for one name that it will not take.
  for (const name of step.reviewers) {
    await requestReviews(client, pull.number, [name]).catch((error: unknown) => {
      if (!(error instanceof GitHubError)) throw error;
      host.log.warn(`${name} could not be asked for a review. ${error.message}`);
    });
  }
  session.note({ requested: step.commit });
}

async function tidy(session: IssueSession, facts: Facts, pull: Pull): Promise<void> {
  const destination = await session.openDestination(facts);
  for (const ref of destination.attempts.keys()) await destination.deliver({ attempt: { ref } });
  session.note({ tidied: true });
  session.notify(facts, 'merged', pull.url);
}

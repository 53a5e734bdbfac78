import { renderCommitMessage } from '../../formats/commit-message.ts';
import { sha256 } from '../../text/digest.ts';
import { clip } from '../../text/inert-text.ts';
import { BODY_LIMIT } from '../../formats/marker.ts';
import { quote } from '../../formats/plan.ts';
import { paragraphs } from '../../text/words.ts';
import type { TreeEdit } from '../../git/tree-edit.ts';
import { buildReplies } from '../../lifecycle/decide/answers.ts';
import { decide } from '../../lifecycle/decide/decide.ts';
import type { Step, TaskStep } from '../../lifecycle/decide/decision.ts';
import type { Facts } from '../../lifecycle/facts/facts.ts';
import { getSourceId, getOrigin } from '../../lifecycle/facts/origin.ts';
import { emptyTracker, trackerForPlan } from '../../lifecycle/render/plan-tracker.ts';
import type { Task } from '../../lifecycle/decide/tasks.ts';
import { approvedConfig } from '../../lifecycle/facts/issue-options.ts';
import { isWorkflowToken } from '../../lifecycle/facts/trust.ts';
import { knownSecrets } from '../../system/secrets.ts';
import type { TaskOutcome } from '../../task/task.ts';
import { publishSkip, publishTask } from '../../task/commit/publish-task.ts';
import type { PushResult, BranchState } from '../../task/commit/publish-task.ts';
import { storeTaskTrace } from '../../task/commit/task-traces.ts';
import type { IssueSession } from './session.ts';

// The steps that commit to an issue's branch.

export async function commitTask(
  session: IssueSession,
  facts: Facts,
  { task, retry }: TaskStep,
  given: TaskOutcome,
): Promise<PushResult['kind']> {
  // Its number may have changed meanwhile, and so may the base that it merges.
  const outcome = {
    ...given,
    task: {
      ...task,
      allows: given.task.allows,
      sources: given.base && !retry ? [`conflict:${given.base}`] : task.sources,
    },
  };
  const reply = getOrigin(task) === 'feedback' ? replyIn(outcome) : undefined;
  const branchState = await fetchBranchState(session, facts);
  if (getOrigin(task) === 'command') branchState.trailers.command = getSourceId(task.sources[0]);
  if (reply !== undefined) {
    await storeTaskTrace(branchState, { ...outcome, verdict: { status: 'answered', reply } });
    return answer(session, facts, task, reply);
  }
  if (getOrigin(task) !== 'checks' || outcome.verdict.status !== 'completed')
    return (await publishTask(branchState, outcome, retry?.overrides)).kind;

  const lines = (await branchState.objects.patch(outcome.parent, outcome.tree, []))
    .split('\n')
    .filter((text) => /^([-+]|Binary )/.test(text));
  const patch = sha256(lines.join('\n')).slice(0, 16);
  const earlier = facts.branch?.commits.find(({ trailers }) => trailers.patch === patch);
  const futile =
    outcome.changes.length === 0
      ? `The agent changed nothing, so the checks would fail again. It says: ${outcome.verdict.summary}`
      : earlier && `This repair repeats that of ${earlier.trailers.task}, which did not make the checks pass.`;
  if (futile)
    return (
      await publishTask(branchState, { ...outcome, verdict: { ...outcome.verdict, status: 'blocked', reason: futile } })
    ).kind;
  return (
    await publishTask({ ...branchState, trailers: { ...branchState.trailers, patch } }, outcome, retry?.overrides)
  ).kind;
}

/** An agent that knows only "completed" answers a question by completing it with no change. */
function replyIn({ verdict, changes }: TaskOutcome): string | undefined {
  if (verdict.status === 'answered') return verdict.reply;
  if (verdict.status !== 'completed' || changes.length > 0) return undefined;
  return paragraphs(verdict.summary, ...(verdict.report?.decisionsTaken ?? []));
}

async function answer(session: IssueSession, facts: Facts, { sources }: Task, reply: string): Promise<'landed'> {
  const text = quote(clip(reply, BODY_LIMIT / 8));
  if (!text) session.note({ passedOver: [...(facts.record.passedOver ?? []), ...sources] });
  const steps =
    text && facts.pull
      ? buildReplies(facts, facts.pull, sources, { text: `${text}\n\nNothing was changed.`, resolve: false })
      : [];
  for (const step of steps) await session.postReply(facts, step);
  return 'landed';
}

export async function commitSkip(
  session: IssueSession,
  facts: Facts,
  { task, command, reason }: Step & { kind: 'skip' },
): Promise<PushResult['kind']> {
  const branchState = await fetchBranchState(session, facts);
  const trailers = { ...branchState.trailers, command: command && String(command.comment.id) };
  return (await publishSkip({ ...branchState, trailers }, task, reason)).kind;
}

export async function commitStart(session: IssueSession, facts: Facts): Promise<PushResult['kind']> {
  const branchState = await fetchBranchState(session, facts);
  return commitTracker(
    branchState,
    facts,
    trackerForPlan(facts, branchState.tracker),
    `Track the approved plan for issue ${facts.issue.number}`,
  );
}

export async function commitUntrack(session: IssueSession, facts: Facts): Promise<PushResult['kind']> {
  const branchState = await fetchBranchState(session, facts);
  return commitTracker(
    branchState,
    facts,
    { path: branchState.tracker.path },
    'Remove the tracker, whose tasks are finished',
  );
}

async function commitTracker(
  { objects, destination, head, trailers }: BranchState,
  facts: Facts,
  edit: TreeEdit,
  summary: string,
): Promise<PushResult['kind']> {
  const commit = await objects.commit(
    await objects.edit(head, [edit]),
    [head],
    renderCommitMessage({ summary, measured: [], trailers }),
  );
  return (await destination.deliver({ branch: { from: facts.branch?.head ?? null, to: commit } })) ? 'landed' : 'moved';
}

export async function fetchBranchState(session: IssueSession, facts: Facts): Promise<BranchState> {
  const { repository, branch, place } = facts;
  const { approval } = decide(facts);
  const destination = await session.openDestination(facts);
  return {
    objects: (await session.job.openClone(repository)).workspace.objects,
    config: approval ? approvedConfig(facts) : facts.config,
    secrets: knownSecrets(session.job.host.env),
    destination,
    subject: session.subject,
    head: (branch ?? repository).head,
    tracker: branch?.tracker ?? emptyTracker(facts, destination.branch),
    trailers: {
      issue: `${place.repo}#${place.issue}`,
      plan: approval?.digest,
      approver: approval?.by,
      run: session.job.host.runUrl,
    },
    mayChangeWorkflows: !isWorkflowToken(repository.self),
  };
}

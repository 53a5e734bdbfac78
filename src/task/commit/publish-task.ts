import { formatDuration } from '../../text/duration.ts';
import type { Config } from '../../config/schema.ts';
import { renderCommitMessage } from '../../formats/commit-message.ts';
import type { CommitMessage, Trailers } from '../../formats/commit-message.ts';
import { clip, codeBlock, codeSpan } from '../../text/inert-text.ts';
import { MEASURED } from '../../formats/measurements.ts';
import { UserError } from '../../errors.ts';
import { attemptRef } from '../../formats/refs.ts';
import type { Subject } from '../../formats/refs.ts';
import { appendTask, setStatus } from '../../formats/tracker/tracker.ts';
import type { Tracker } from '../../formats/tracker/tracker.ts';
import { count, listed, paragraphs } from '../../text/words.ts';
import type { Objects } from '../../git/objects.ts';
import { PushRefusal, WORKFLOW_REMEDY, WorkflowRefusal } from '../../git/remote.ts';
import { FAILING_CHECKS } from '../../lifecycle/decide/tasks.ts';
import type { Override, Task } from '../../lifecycle/decide/tasks.ts';
import type { KnownSecret } from '../../system/secrets.ts';
import type { TaskOutcome } from '../task.ts';
import { carryOver, commitAttempt, isWorkflow, keepUnfinished, listParents } from './attempts.ts';
import type { Destination } from './destination.ts';
import { Interrupted } from '../interruption.ts';
import { runGate } from '../gate.ts';
import { buildTaskTrace } from './task-traces.ts';

const REASON_LIMIT = 3500;

/** A branch as it stands, and what its commits say of where they came from. */
export interface BranchState {
  objects: Objects;
  config: Config;
  secrets: KnownSecret[];
  destination: Destination;
  subject: Subject;
  head: string;
  tracker: Tracker;
  trailers: Trailers;
  /** False when GitHub is sure to refuse a changed workflow. */
  mayChangeWorkflows: boolean;
}

export type PushResult =
  | { kind: 'landed'; head: string; tracker: Tracker; message: CommitMessage }
  /** The branch moved at the last moment. The same outcome can be published on its new head. */
  | { kind: 'moved' }
  /** What was pushed meanwhile conflicts with the work, which must be done again. */
  | { kind: 'conflict' };

/** Makes a task's one commit. The tracker and the message are made here, so the agent has no say in their shape. */
export async function publishTask(
  given: BranchState,
  outcome: TaskOutcome,
  overrides: Override[] = [],
): Promise<PushResult> {
  const { verdict, task } = outcome;
  if (verdict.status === 'interrupted') {
    if (outcome.changes.length > 0) await keepUnfinished(given, outcome);
    throw new Interrupted(verdict);
  }
  if (verdict.status === 'answered') throw new UserError('Only feedback can be answered without a commit.');

  const acceptedFailures = overrides.find(({ finding }) => finding === FAILING_CHECKS)?.by;
  const line = { ...given, trailers: { ...given.trailers, acceptedFailures } };
  const { fault, overridable, measured } = await runGate(line, task, outcome, overrides);
  const willBeRefused = !line.mayChangeWorkflows && outcome.changes.some(isWorkflow);
  const blockAtGate = (reason: string, failingChecks: string[] = []): Promise<PushResult> => {
    // An override is offered only where it would get the work committed.
    if (willBeRefused) return block(line, outcome, paragraphs(reason, WORKFLOW_REMEDY));
    if (fault && overridable.length === 0) return block(line, outcome, reason);
    if (failingChecks.length === 0) return block(line, outcome, reason, overridable);
    const also = `Besides, ${listed(failingChecks.map(codeSpan))} failed before this task, in a way that could hide a new failure.`;
    return block(line, outcome, paragraphs(reason, fault && also), [...overridable, FAILING_CHECKS]);
  };
  if (verdict.status === 'blocked')
    return verdict.atGate ? blockAtGate(verdict.reason, verdict.failingChecks) : block(line, outcome, verdict.reason);
  if (fault) return blockAtGate(fault);
  try {
    if (willBeRefused) throw new WorkflowRefusal(WORKFLOW_REMEDY);
    const override = [
      ...new Set(overrides.filter(({ finding }) => overridable.includes(finding)).map(({ by }) => by)),
    ].join(', ');
    const accepting = { ...line, trailers: { ...line.trailers, override } };
    return await complete(accepting, { ...outcome, measured: [...outcome.measured, ...measured] }, verdict.summary);
  } catch (error) {
    if (!(error instanceof PushRefusal)) throw error;
    const paths = error instanceof WorkflowRefusal ? outcome.changes.filter(isWorkflow).map(({ path }) => path) : [];
    const patch = paths.length > 0 && (await line.objects.patch(outcome.parent, outcome.tree, paths));
    return block(line, outcome, paragraphs(error.message, patch && codeBlock(clip(patch, REASON_LIMIT - 500), 'diff')));
  }
}

export function publishSkip(branchState: BranchState, task: Task, reason: string): Promise<PushResult> {
  return land(
    branchState,
    task,
    { status: 'skipped', summary: task.title, reason, measured: [], trailers: {} },
    { tree: branchState.head },
  );
}

async function complete(branchState: BranchState, outcome: TaskOutcome, summary: string): Promise<PushResult> {
  const { task } = outcome;
  const { objects, head } = branchState;
  const moved = head !== outcome.parent;
  const tree = moved
    ? await carryOver(objects, await objects.commit(outcome.tree, listParents(outcome.parent, outcome), task.id), head)
    : outcome.tree;
  if (!tree) return { kind: 'conflict' };
  const account = accountOf(outcome);
  if (moved)
    account.measured.push(`Done on ${outcome.parent.slice(0, 7)}, then merged with what was pushed meanwhile.`);
  return land(
    branchState,
    task,
    { status: 'completed', summary: summary || task.title, ...account },
    { tree, base: outcome.base, outcome },
  );
}

async function block(
  branchState: BranchState,
  outcome: TaskOutcome,
  reason: string,
  findings: string[] = [],
): Promise<PushResult> {
  const { task } = outcome;
  const account = accountOf(outcome);
  const attempt = await commitAttempt(branchState, outcome);
  // A task's commits are found by the tracker's history, so one that blocks as it did before must still change it.
  const again = task.status === 'blocked' && `Blocked again after ${branchState.head.slice(0, 7)}.`;
  const message = {
    status: 'blocked',
    summary: task.title,
    reason: paragraphs(clip(reason, REASON_LIMIT), again),
    ...account,
    trailers: { ...account.trailers, findings: findings.join(' ') },
  } as const;
  return land(branchState, task, message, { tree: branchState.head, attempt, outcome }).catch((error: unknown) => {
    // GitHub may refuse the attempt too: for a secret, a file in Git LFS, or the workflows that a merge brings in.
    if (!(error instanceof PushRefusal)) throw error;
    const lost = paragraphs(message.reason, 'GitHub would not take the unfinished work, so it was not kept.');
    return land(
      branchState,
      task,
      { ...message, reason: lost, trailers: account.trailers },
      { tree: branchState.head, outcome },
    );
  });
}

async function land(
  branchState: BranchState,
  task: Task,
  account: CommitMessage & Required<Pick<CommitMessage, 'status'>>,
  { tree, base, attempt, outcome }: { tree: string; base?: string; attempt?: string; outcome?: TaskOutcome },
): Promise<PushResult> {
  const { objects, head } = branchState;
  const withTask = branchState.tracker.tasks.some(({ id }) => id === task.id)
    ? branchState.tracker
    : appendTask(branchState.tracker, task);
  const tracker = setStatus(
    withTask,
    task.id,
    account.status,
    account.status === 'blocked' ? account.reason : undefined,
  );
  const message = {
    ...account,
    trailers: {
      ...branchState.trailers,
      ...account.trailers,
      environment: branchState.config.environment?.name,
      task: task.id,
    },
  };
  const commit = await objects.commit(
    await objects.edit(tree, [tracker]),
    listParents(head, { base }),
    renderCommitMessage(message),
  );
  const delivered = await branchState.destination.deliver({
    branch: { from: head, to: commit },
    attempt: { ref: attemptRef(branchState.subject, task), to: attempt },
    trace:
      outcome &&
      buildTaskTrace(branchState, outcome, {
        outcome: account.status === 'blocked' ? 'blocked' : 'completed',
        reason: account.reason,
      }),
  });
  return delivered ? { kind: 'landed', head: delivered.head ?? commit, tracker, message } : { kind: 'moved' };
}

function accountOf({
  verdict,
  changes,
  measured,
  effort,
}: TaskOutcome): Pick<CommitMessage, 'report' | 'measured' | 'trailers'> {
  const { usage, repairs } = effort;
  const lines = (key: 'added' | 'removed'): number => changes.reduce((sum, change) => sum + change[key], 0);
  const tokens =
    usage.inputTokens === undefined ? '' : `, ${usage.inputTokens} tokens in and ${usage.outputTokens ?? 0} out`;
  const cost = usage.usd === undefined ? 'unknown' : `$${usage.usd.toFixed(4)}`;
  return {
    report: verdict.report,
    measured: [
      changes.length > 0
        ? `${count(changes.length, 'file')} changed, +${lines('added')} -${lines('removed')}.`
        : MEASURED.noChange,
      ...measured,
      `Took ${formatDuration(effort.milliseconds)}${repairs > 0 ? ` and ${count(repairs, 'repair')}` : ''}${tokens}; cost ${cost}.`,
    ],
    trailers: { agent: effort.agent, model: effort.model, cost, trace: effort.id },
  };
}

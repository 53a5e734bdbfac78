import type { Config } from '../../config/schema.ts';
import type { StatusRecord } from '../../formats/marker.ts';
import type { Command } from './conversation.ts';
import type { Issue, IssueEvent } from './snapshot.ts';
import { isApprover } from './trust.ts';
import type { TrustedActors } from './trust.ts';

export type Handover =
  { status: 'never' } | { status: 'active'; at: string } | { status: 'stopped'; at: string; why: string };

type Change = { at: string } & ({ kind: 'start' | 'close' | 'reopen' } | { kind: 'stop'; why: string });

interface Instructions {
  commands: Command[];
  record: StatusRecord;
  /** When an approver asked for more after the merge. That counts as their reopening, whoever reopened the issue. */
  takenUpAt?: string;
}

/** Replays the starts and stops in order. Only an approver can start work, but anyone's unlabel or close stops it. */
export function readHandover(
  issue: Issue,
  { commands, record: { dispatch, started, stopped }, takenUpAt }: Instructions,
  trustedActors: TrustedActors,
  config: Config,
): Handover {
  const changes = [
    ...[dispatch?.at, started].flatMap((at): Change | [] => (at ? { kind: 'start', at } : [])),
    ...(stopped ? [stopBy(stopped.by, stopped.at)] : []),
    ...issue.events.flatMap((event) => readEvent(event, issue, trustedActors, config) ?? []),
    ...commands.flatMap((command) => readStartOrStop(command) ?? []),
    ...(takenUpAt ? [{ kind: 'reopen', at: takenUpAt } as const] : []),
  ].toSorted((a, b) => Date.parse(a.at) - Date.parse(b.at));

  let handover: Handover = { status: 'never' };
  let beforeClosing: Handover | undefined;
  for (const change of changes) {
    if (change.kind === 'reopen') handover = beforeClosing ?? handover;
    beforeClosing = change.kind === 'close' ? handover : undefined;
    if (change.kind === 'start') handover = { status: 'active', at: change.at };
    if (change.kind === 'stop') handover = stop(handover, change.at, change.why);
    if (change.kind === 'close') handover = stop(handover, change.at, 'The issue was closed.');
  }

  if (!issue.open && handover.status === 'active') return stop(handover, handover.at, 'The issue is closed.');
  return handover;
}

function stop(handover: Handover, at: string, why: string): Handover {
  return handover.status === 'active' ? { status: 'stopped', at, why } : handover;
}

function readEvent(
  event: IssueEvent,
  issue: Issue,
  trustedActors: TrustedActors,
  { trigger }: Config,
): Change | undefined {
  const { kind, at, by, subject } = event;
  const isSubject = (name?: string): boolean => !!name && name.toLowerCase() === subject?.toLowerCase();

  if (kind === 'closed') return { kind: 'close', at };
  if (kind === 'unlabeled' && isSubject(trigger.label))
    return { kind: 'stop', at, why: `The \`${trigger.label}\` label was removed.` };
  if (kind === 'unassigned' && isSubject(trigger.assignee))
    return { kind: 'stop', at, why: `${trigger.assignee} was unassigned.` };

  if (!isApprover(by, trustedActors)) return undefined;
  if (kind === 'reopened') return { kind: 'reopen', at };
  if (kind === 'assigned' && isSubject(trigger.assignee)) return { kind: 'start', at };
  if (kind !== 'labeled' || !isSubject(trigger.label)) return undefined;

  // A label that is deleted from the repository vanishes from the issue without an event, and then counts for nothing.
  const wasRemoved = issue.events.some(
    (other) => other.kind === 'unlabeled' && isSubject(other.subject) && other.at >= at,
  );
  return issue.labels.some(isSubject) || wasRemoved ? { kind: 'start', at } : undefined;
}

function readStartOrStop({ name, by, comment }: Command): Change | undefined {
  if (name === 'start') return { kind: 'start', at: comment.createdAt };
  return name === 'stop' ? stopBy(by, comment.createdAt) : undefined;
}

function stopBy(login: string, at: string): Change {
  return { kind: 'stop', at, why: `${login} said \`/agent stop\`.` };
}

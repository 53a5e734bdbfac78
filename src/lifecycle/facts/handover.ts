import type { Config } from '../../config/schema.ts';
import type { StatusRecord } from '../../formats/marker.ts';
import type { Command } from './conversation.ts';
import type { Issue, IssueEvent } from './snapshot.ts';
import { isApprover } from './trust.ts';
import type { TrustedActors } from './trust.ts';

export type Handover =
  { status: 'never' } | { status: 'active'; at: string } | { status: 'stopped'; at: string; why: string };

type Turn = { at: string } & ({ kind: 'start' | 'close' | 'reopen' } | { kind: 'stop'; why: string });

/** Replays who started and stopped the work. Only an approver can start it; anyone who can take it away stops it. */
export function readHandover(
  issue: Issue,
  { commands, record: { dispatch, started, stopped } }: { commands: Command[]; record: StatusRecord },
  trustedActors: TrustedActors,
  config: Config,
): Handover {
  const turns = [
    ...[dispatch?.at, started].flatMap((at): Turn | [] => (at ? { kind: 'start', at } : [])),
    ...(stopped ? [stopBy(stopped.by, stopped.at)] : []),
    ...issue.events.flatMap((event) => turnOfEvent(event, issue, trustedActors, config) ?? []),
    ...commands.flatMap((command) => turnOfOrder(command) ?? []),
  ].toSorted((a, b) => Date.parse(a.at) - Date.parse(b.at));

  let handover: Handover = { status: 'never' };
  let beforeClosing: Handover | undefined;
  for (const turn of turns) {
    if (turn.kind === 'reopen') handover = beforeClosing ?? handover;
    beforeClosing = turn.kind === 'close' ? handover : undefined;
    if (turn.kind === 'start') handover = { status: 'active', at: turn.at };
    if (turn.kind === 'stop') handover = stop(handover, turn.at, turn.why);
    if (turn.kind === 'close') handover = stop(handover, turn.at, 'The issue was closed.');
  }
  return issue.open || handover.status !== 'active' ? handover : stop(handover, handover.at, 'The issue is closed.');
}

function stop(handover: Handover, at: string, why: string): Handover {
  return handover.status === 'active' ? { status: 'stopped', at, why } : handover;
}

function turnOfEvent(
  event: IssueEvent,
  issue: Issue,
  trustedActors: TrustedActors,
  { trigger }: Config,
): Turn | undefined {
  const { kind, at, by, subject } = event;
  const named = (name?: string): boolean => !!name && name.toLowerCase() === subject?.toLowerCase();
  const laterUndone = (undo: IssueEvent['kind']): boolean =>
    issue.events.some((other) => other.kind === undo && named(other.subject) && other.at >= at);

  if (kind === 'closed') return { kind: 'close', at };
  if (kind === 'unlabeled' && named(trigger.label))
    return { kind: 'stop', at, why: `The \`${trigger.label}\` label was removed.` };
  if (kind === 'unassigned' && named(trigger.assignee))
    return { kind: 'stop', at, why: `${trigger.assignee} was unassigned.` };
  if (!isApprover(by, trustedActors)) return undefined;
  if (kind === 'reopened') return { kind: 'reopen', at };
  // A label that was deleted from the repository can vanish from the issue without an event.
  const labeled = kind === 'labeled' && named(trigger.label) && (issue.labels.some(named) || laterUndone('unlabeled'));
  return labeled || (kind === 'assigned' && named(trigger.assignee)) ? { kind: 'start', at } : undefined;
}

function turnOfOrder({ name, by, comment }: Command): Turn | undefined {
  if (name === 'start') return { kind: 'start', at: comment.createdAt };
  return name === 'stop' ? stopBy(by, comment.createdAt) : undefined;
}

function stopBy(login: string, at: string): Turn {
  return { kind: 'stop', at, why: `${login} said \`/agent stop\`.` };
}

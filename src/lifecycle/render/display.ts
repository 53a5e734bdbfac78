import { normalise, withMarker } from '../../formats/marker.ts';
import { getStateLabel, STATE_LABELS } from '../decide/decision.ts';
import type { Decision } from '../decide/decision.ts';
import type { Facts } from '../facts/facts.ts';
import { pullBody } from './pull-body.ts';
import { listPendingResponses } from './responses.ts';
import { statusRecord, statusText } from './status.ts';

/** One write that brings what people see into line with the decision. */
export type DisplayUpdate =
  | { kind: 'comment'; on: number; body: string }
  | { kind: 'react'; id: number }
  | { kind: 'add-label'; label: string }
  | DisplayEdit;

/** A repair that creates nothing, so that several can share a request. `node` is the GraphQL id of what it changes. */
export type DisplayEdit =
  | { kind: 'edit-comment'; node: string; id: number; body: string }
  | { kind: 'remove-label'; node: string; label: string; labelNode: string }
  | { kind: 'describe-pull'; node: string; number: number; body: string };

/**
 * In the order in which they must be made, except that the edits may come last: a command is acknowledged before the
 * status records that it was.
 */
export function listDisplayUpdates(facts: Facts, decision: Decision): DisplayUpdate[] {
  // With a broken config the trigger is unknown, so an issue that looks idle may not be.
  if (facts.repository.configProblem && decision.state !== 'blocked') return [];
  return [
    ...responses(facts, decision),
    ...status(facts, decision),
    ...labels(facts, decision),
    ...pull(facts, decision),
  ];
}

function responses(facts: Facts, decision: Decision): DisplayUpdate[] {
  return listPendingResponses(facts, decision).map(({ command: { comment }, reply }) =>
    reply
      ? {
          kind: 'comment',
          on: comment.on,
          body: withMarker(facts.place, { kind: 'reply', to: [`command:${comment.id}`] }, reply),
        }
      : { kind: 'react', id: comment.id },
  );
}

function status(facts: Facts, decision: Decision): DisplayUpdate[] {
  const current = facts.botComments.status?.comment;
  const body = withMarker(
    facts.place,
    { kind: 'status', ...statusRecord(facts, decision) },
    statusText(facts, decision),
  );
  if (current)
    return normalise(current.body) === normalise(body)
      ? []
      : [{ kind: 'edit-comment', node: current.nodeId, id: current.id, body }];
  return decision.state === 'idle' ? [] : [{ kind: 'comment', on: facts.issue.number, body }];
}

function labels({ issue }: Facts, { state }: Decision): DisplayUpdate[] {
  const wanted = getStateLabel(state);
  const present = issue.labels.filter((label) => STATE_LABELS.includes(label.toLowerCase()));
  const extra = present.filter((label) => label.toLowerCase() !== wanted);
  // Adding comes first, since the sweep finds an issue by its label.
  const added: DisplayUpdate[] =
    wanted && extra.length === present.length ? [{ kind: 'add-label', label: wanted }] : [];
  return [
    ...added,
    ...extra.map((label): DisplayUpdate => ({
      kind: 'remove-label',
      node: issue.nodeId,
      label,
      labelNode: issue.labelNodes[label] ?? '',
    })),
  ];
}

function pull(facts: Facts, { approval }: Decision): DisplayUpdate[] {
  if (facts.pull?.state !== 'open' || !approval || facts.botComments.proposal?.kind !== 'plan') return [];
  const body = pullBody(facts, approval);
  return normalise(body) === normalise(facts.pull.body)
    ? []
    : [{ kind: 'describe-pull', node: facts.pull.nodeId, number: facts.pull.number, body }];
}

/** A repair as the end of the sentence "It would …". */
export function describeDisplayUpdate(update: DisplayUpdate): string {
  switch (update.kind) {
    case 'comment':
      return `comment on #${update.on}`;
    case 'edit-comment':
      return 'update the status comment';
    case 'react':
      return 'acknowledge a command';
    case 'add-label':
      return `add the label ${update.label}`;
    case 'remove-label':
      return `remove the label ${update.label}`;
    case 'describe-pull':
      return `update the description of #${update.number}`;
  }
}

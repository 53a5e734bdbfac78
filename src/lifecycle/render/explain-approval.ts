import { hasBox, isTicked } from '../../formats/approval-box.ts';
import type { Decision } from '../decide/decision.ts';
import { awaitsAdmission, listAssent, listEarlySkips } from '../decide/planning.ts';
import type { BotComment, ProposalComment } from '../facts/bot-comments.ts';
import { findNamedTask } from '../facts/conversation.ts';
import type { Facts } from '../facts/facts.ts';
import type { ActorEvent, AuthoredText } from '../facts/snapshot.ts';
import { findLastTick, findStandingTick, splitBody } from '../facts/ticks.ts';
import { isApprover } from '../facts/trust.ts';
import type { Explanation } from './explanation.ts';

type Line = Omit<Explanation, 'on'>;

/** For whatever was meant to approve and did not, or to take an approval back. */
export function explainApproval(facts: Facts, decision: Decision): Explanation[] {
  return listLines(facts, decision).map((line) => ({ ...line, on: facts.issue.number }));
}

export function describeHowToApprove({ kind, comment }: ProposalComment): string {
  return `To approve, give [the ${kind}](${comment.url}) a 👍${hasEmptyBox(comment) ? ', tick its box' : ''} or say \`/agent approve\`.`;
}

function listLines(facts: Facts, decision: Decision): Line[] {
  if (awaitsAdmission(decision)) return explainAdmission(facts);
  const { proposal } = facts.botComments;
  if (!proposal) return [];

  if (decision.state === 'stopped') return explainStopped(facts, proposal);
  if (decision.state !== 'awaiting-approval') return decision.approval ? explainClearedBox(facts, proposal) : [];

  const how = describeHowToApprove(proposal);
  const misses = [
    ...listAssent(facts).map(({ comment }) => ({ key: `words:${comment.id}`, text: 'Words alone do not approve.' })),
    ...explainStrangersTick(facts, proposal),
    ...explainReactions(facts, proposal),
    ...explainOldRevisions(facts),
  ];
  const skips = listEarlySkips(facts).map((command) => ({
    key: `early-skip:${command.id}`,
    text: `${findNamedTask(command)} will be skipped once the plan is approved.`,
  }));
  return [...misses.map(({ key, text }) => ({ key, text: `${text} ${how}` })), ...skips];
}

function explainAdmission(facts: Facts): Line[] {
  const { status, admissions } = facts.botComments;
  const request = admissions.at(-1);
  if (!request) return [];
  const how = `To let the agent read the issue, an approver ${hasEmptyBox(request.comment) ? 'ticks' : 'clears and ticks'} [the box](${request.comment.url}) or says \`/agent start\`.`;
  const cheers = explainActs(facts, request.comment, request.comment.cheers, 'Of the reactions, only 👍 approves.');
  const thumbs = status
    ? explainActs(
        facts,
        status.comment,
        since(request, status.comment.thumbsUp),
        'A 👍 on the status approves nothing.',
      )
    : [];
  return [...explainStrangersTick(facts, request), ...cheers, ...thumbs].map(({ key, text }) => ({
    key,
    text: `${text} ${how}`,
  }));
}

function explainStrangersTick({ trustedActors }: Facts, { comment }: BotComment): Line[] {
  const tick = findStandingTick(comment);
  const login = tick?.by?.login ?? 'someone';
  if (!tick || isApprover(tick.by, trustedActors)) return [];
  const text = `The box was ticked by ${login}, who is not an approver, so it does not count.`;
  return [{ key: `tick:${comment.id}:${login}`, text }];
}

/** Reactions from before the plan were not meant for it, and nor was the 👍 that let the agent read the issue. */
function explainReactions(facts: Facts, proposal: ProposalComment): Line[] {
  const { issue, issueTrustedSince, botComments } = facts;
  const onIssue = since(proposal, issue.thumbsUp).filter(({ at }) => at !== issueTrustedSince);
  const others = [botComments.status ?? [], botComments.replies].flat();
  return [
    ...explainActs(facts, proposal.comment, proposal.comment.cheers, 'Of the reactions, only 👍 approves.'),
    ...explainActs(facts, issue, onIssue, `A 👍 on the issue does not approve the ${proposal.kind}.`),
    ...others.flatMap(({ comment }) => {
      const text = `A 👍 on [that comment](${comment.url}) does not approve the ${proposal.kind}.`;
      return explainActs(facts, comment, since(proposal, comment.thumbsUp), text);
    }),
  ];
}

function explainOldRevisions(facts: Facts): Line[] {
  return facts.botComments.replaced.flatMap((old) => {
    const { comment, digest, revision } = old;
    const acts = [findStandingTick(comment) ?? [], comment.thumbsUp].flat();
    // An approval that was acted on needs no explaining, but one given after the next revision does.
    const next = facts.botComments.proposals.find((later) => later.revision > revision);
    const wasUsed = facts.record.approvals.some((approval) => approval.digest === digest);
    const text = `Revision ${revision} has been replaced, and its approval does not carry over.`;
    return explainActs(facts, comment, wasUsed && next ? since(next, acts) : acts, text);
  });
}

function explainStopped(facts: Facts, { comment, digest }: ProposalComment): Line[] {
  const { issue, record, handover } = facts;
  if (handover.status !== 'stopped' || !issue.open) return [];
  if (record.approvals.some((approval) => approval.digest === digest)) return [];
  const acts = [findStandingTick(comment) ?? [], comment.thumbsUp].flat().filter(({ at }) => at > handover.at);
  const text = 'The work is stopped, so the approval starts nothing yet. `/agent start` resumes it.';
  return explainActs(facts, comment, acts, text).map(({ key }) => ({ key: `stopped-${key}`, text }));
}

function explainClearedBox({ trustedActors }: Facts, { comment }: ProposalComment): Line[] {
  const wasTicked = isApprover(findLastTick(comment)?.by ?? null, trustedActors);
  if (!wasTicked || findStandingTick(comment) || !isApprover(comment.versions?.at(-1)?.by ?? null, trustedActors))
    return [];
  const text = 'The approval still stands, as clearing the box does not take it back. `/agent stop` stops the work.';
  return [{ key: `cleared:${comment.id}`, text }];
}

/** A line for each approver among those who reacted to a text or ticked its box. */
function explainActs(facts: Facts, { nodeId }: AuthoredText, acts: ActorEvent[] = [], text: string): Line[] {
  return acts.flatMap(({ by }) =>
    isApprover(by, facts.trustedActors) ? { key: `act:${nodeId}:${by.login}`, text } : [],
  );
}

function since({ comment }: BotComment, acts: ActorEvent[] = []): ActorEvent[] {
  return acts.filter(({ at }) => at > comment.createdAt);
}

/** Plans from before there were boxes have none. */
function hasEmptyBox({ body }: AuthoredText): boolean {
  const { text } = splitBody(body);
  return hasBox(text) && !isTicked(text);
}

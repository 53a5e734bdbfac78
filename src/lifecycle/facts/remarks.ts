import type { StatusRecord } from '../../formats/marker.ts';
import { readIntent } from '../../text/intent.ts';
import type { Intent } from '../../text/intent.ts';
import { isOwn } from './bot-comments.ts';
import type { BotComments } from './bot-comments.ts';
import type { Facts } from './facts.ts';
import { toTimestamp } from './snapshot.ts';
import type { Comment, Snapshot } from './snapshot.ts';
import { isApprover, isUntouchedByOthers } from './trust.ts';

/** Longer than a workflow takes to start, so that the comment which starts the first run after an upgrade counts. */
const UPGRADE_GRACE_MS = 30 * 60_000;

/** An approver's comment that holds no command. */
export interface Remark {
  comment: Comment;
  by: string;
  intent: Intent;
}

/** The remarks on the issue and its pull request, oldest first. */
export function listRemarks(facts: Facts): Remark[] {
  return facts.trustedComments.flatMap(({ comment, isCommand }) => {
    const { author } = comment;
    if (isCommand || !isApprover(author, facts.trustedActors) || !isUntouchedByOthers(comment)) return [];
    if (!wasListening(facts, comment.createdAt)) return [];
    return { comment, by: author.login, intent: readIntentAmong(facts, comment, listConversation(facts, comment.on)) };
  });
}

export function listConversation({ issue, pull }: Facts, on: number): Comment[] {
  return (on === issue.number ? issue : pull)?.comments ?? [];
}

/** A "yes" to a colleague who has just addressed its author is for that colleague. */
export function readIntentAmong({ repository: { self } }: Facts, comment: Comment, conversation: Comment[]): Intent {
  const intent = readIntent(comment.body, self.login);
  const previous = conversation[conversation.indexOf(comment) - 1];
  if (intent !== 'approval' || !previous || isOwn(previous, self)) return intent;

  const wasAddressed = previous.body.toLowerCase().includes(`@${comment.author?.login.toLowerCase()}`);
  return wasAddressed && readIntent(previous.body, self.login) === 'to-a-person' ? 'to-a-person' : intent;
}

/** Whether plain words counted at that time. Earlier releases left them alone, and those must not be acted on now. */
export function wasListening({ record: { listensSince } }: { record: StatusRecord }, at: string): boolean {
  return listensSince !== undefined && at >= listensSince;
}

/** For a status comment from an earlier release, it stays unset until someone speaks, so an upgrade writes nothing. */
export function findListeningStart(
  { issue, pull, repository, now }: Snapshot,
  { status }: BotComments,
): string | undefined {
  if (!status) return issue.createdAt;
  if (status.listensSince) return status.listensSince;

  const start = Date.parse(now) - UPGRADE_GRACE_MS;
  const inThreads = (pull?.threads ?? []).flatMap(({ comments }) => comments);
  const texts = [issue, ...issue.comments, ...(pull?.comments ?? []), ...(pull?.reviews ?? []), ...inThreads];
  const times = [
    ...texts.filter((text) => !isOwn(text, repository.self)).map((text) => text.lastEditedAt ?? text.createdAt),
    ...issue.events.filter(({ by }) => !by?.bot).map(({ at }) => at),
  ];
  return times.some((at) => Date.parse(at) >= start) ? toTimestamp(new Date(start)) : undefined;
}

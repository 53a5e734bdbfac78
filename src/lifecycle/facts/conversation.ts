import type { Config } from '../../config/schema.ts';
import { hasPlainRequest, parseCommands } from '../../formats/commands.ts';
import type { ParsedCommand } from '../../formats/commands.ts';
import type { ReadCursor } from '../../formats/marker.ts';
import { findLastChange, listAdmissions } from './admission.ts';
import { isOwn } from './bot-comments.ts';
import type { BotComments } from './bot-comments.ts';
import type { Actor, ActorEvent, Comment, Issue, AuthoredText } from './snapshot.ts';
import { isApprover, isUntouchedByOthers, trustedSince } from './trust.ts';
import type { TrustedActors } from './trust.ts';

/** A command from an approver. `id` is the comment's, with `-2` for its second command, and so on. */
export type Command = ParsedCommand & { id: string; comment: Comment; by: string };

/** A comment that the agent may read. */
export interface TrustedComment {
  comment: Comment;
  since: string;
  /** A command is context for the agent, but asks nothing of it. */
  isCommand: boolean;
}

export interface Conversation {
  commands: Command[];
  trustedComments: TrustedComment[];
  /** The time from which the issue's title and description have been trusted. Undefined if they are not. */
  issueTrustedSince?: string;
  /** How many texts are kept from the agent. */
  leftOut: number;
  /** The newest comment id and edit time seen. Stored in our reply, to detect later feedback. */
  readCursor: ReadCursor;
}

export function readConversation(
  issue: Issue,
  comments: Comment[],
  self: Actor,
  trustedActors: TrustedActors,
  { botComments, config }: { botComments: BotComments; config: Config },
): Conversation {
  const byOthers = comments.filter((comment) => !isOwn(comment, self));
  const shown = byOthers.filter((comment) => !comment.hidden);

  // Hiding a comment takes only triage rights, so it must not undo an approver's command.
  const firstOnlyUntil = getFirstCommandsUntil(botComments);
  const commands = byOthers.flatMap((comment) =>
    readCommands(comment, trustedActors).slice(0, comment.id <= firstOnlyUntil ? 1 : undefined),
  );
  const trustedComments = shown.flatMap((comment) => {
    const since = trustedSince(comment, trustedActors);
    return since ? [{ comment, since, isCommand: isOnlyCommands(comment, botComments) }] : [];
  });

  const issueTrustedSince = trustedSince(
    titleAndBody(issue, commands, listAdmissions(issue, botComments, config)),
    trustedActors,
  );
  const times = [issueTrustedSince ?? '', ...trustedComments.map(({ since }) => since)];
  return {
    commands,
    trustedComments,
    issueTrustedSince,
    leftOut: shown.length - trustedComments.length + (issueTrustedSince ? 0 : 1),
    readCursor: { comment: byOthers.at(-1)?.id ?? 0, at: times.reduce((a, b) => (a > b ? a : b)) },
  };
}

export function readCommands(comment: Comment, trustedActors: TrustedActors): Command[] {
  if (!isApprover(comment.author, trustedActors) || !isUntouchedByOthers(comment)) return [];
  const by = comment.author.login;
  return parseCommands(comment.body).map((command, index) => ({
    ...command,
    id: index === 0 ? String(comment.id) : `${comment.id}-${index + 1}`,
    comment,
    by,
  }));
}

/** A status comment that does not say was written by a release that took only the first command of each comment. */
export function getFirstCommandsUntil({ status }: BotComments): number {
  return status?.firstCommandsUntil ?? status?.acknowledged ?? 0;
}

function isOnlyCommands({ id, body }: Comment, { replies }: BotComments): boolean {
  const commands = parseCommands(body);
  // An earlier release took plain words after `/agent` for a misspelling, and has answered them as one.
  if (commands.length === 0) return replies.some(({ to }) => to.includes(`command:${id}`));
  return !commands.some(({ hasCondition }) => hasCondition) && !hasPlainRequest(body);
}

export function isUnread({ comment, since }: TrustedComment, cursor: ReadCursor): boolean {
  return comment.id > cursor.comment || since > cursor.at;
}

export function getArgument(command: Command): string {
  return 'argument' in command ? command.argument : '';
}

/** The issue as one text, for the trust rules: a rename counts as an edit, and `/agent start` as a 👍. */
function titleAndBody(issue: Issue, commands: Command[], admissions: ActorEvent[]): AuthoredText {
  const renames = issue.events.filter(({ kind }) => kind === 'renamed');
  const starts = commands.filter(({ name }) => name === 'start').map(({ comment }) => comment);
  return {
    ...issue,
    editors: [...issue.editors, ...renames.map(({ by }) => by)],
    lastEditedAt: findLastChange(issue),
    thumbsUp: [
      ...issue.thumbsUp,
      ...admissions,
      ...starts.map(({ author, createdAt }) => ({ by: author, at: createdAt })),
    ],
  };
}

/** The task that the argument starts with, written as `TASK-2` or `task 2`, or as `2` on the command's own line. */
export function findNamedTask(command: Command): string | undefined {
  const pattern = command.startsBelow ? /^task[- ]?(\d+)\b/i : /^(?:task[- ]?)?(\d+)\b/i;
  const number = pattern.exec(getArgument(command))?.[1];
  return number && `TASK-${Number(number)}`;
}

import { parseCommand } from '../../formats/commands.ts';
import type { ParsedCommand } from '../../formats/commands.ts';
import type { ReadCursor } from '../../formats/marker.ts';
import { isOwn } from './bot-comments.ts';
import type { Actor, Comment, Issue, AuthoredText } from './snapshot.ts';
import { isApprover, isUntouchedByOthers, trustedSince } from './trust.ts';
import type { TrustedActors } from './trust.ts';

/** A command from an approver. */
export type Command = ParsedCommand & { comment: Comment; by: string };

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
): Conversation {
  const byOthers = comments.filter((comment) => !isOwn(comment, self));
  const shown = byOthers.filter((comment) => !comment.hidden);

  // Hiding a comment takes only triage rights, so it must not undo an approver's command.
  const commands = byOthers.flatMap((comment) => readCommand(comment, trustedActors) ?? []);
  const trustedComments = shown.flatMap((comment) => {
    const since = trustedSince(comment, trustedActors);
    return since ? [{ comment, since, isCommand: parseCommand(comment.body) !== undefined }] : [];
  });

  const issueTrustedSince = trustedSince(titleAndBody(issue, commands), trustedActors);
  const times = [issueTrustedSince ?? '', ...trustedComments.map(({ since }) => since)];
  return {
    commands,
    trustedComments,
    issueTrustedSince,
    leftOut: shown.length - trustedComments.length + (issueTrustedSince ? 0 : 1),
    readCursor: { comment: byOthers.at(-1)?.id ?? 0, at: times.reduce((a, b) => (a > b ? a : b)) },
  };
}

export function readCommand(comment: Comment, trustedActors: TrustedActors): Command | undefined {
  if (!isApprover(comment.author, trustedActors) || !isUntouchedByOthers(comment)) return undefined;
  const command = parseCommand(comment.body);
  return command && { ...command, comment, by: comment.author.login };
}

export function isUnread({ comment, since }: TrustedComment, cursor: ReadCursor): boolean {
  return comment.id > cursor.comment || since > cursor.at;
}

export function getArgument(command: Command): string {
  return 'argument' in command ? command.argument : '';
}

/** The issue as one text, for the trust rules: a rename counts as an edit, and `/agent start` as a 👍. */
function titleAndBody(issue: Issue, commands: Command[]): AuthoredText {
  const renames = issue.events.filter(({ kind }) => kind === 'renamed');
  const starts = commands.filter(({ name }) => name === 'start').map(({ comment }) => comment);
  return {
    ...issue,
    editors: [...issue.editors, ...renames.map(({ by }) => by)],
    lastEditedAt: [issue.lastEditedAt ?? '', ...renames.map(({ at }) => at)].toSorted().at(-1) || null,
    thumbsUp: [...issue.thumbsUp, ...starts.map(({ author, createdAt }) => ({ by: author, at: createdAt }))],
  };
}

/** The task that the argument starts with, written as `TASK-2`, `task 2` or `2`. */
export function findNamedTask(command: Command): string | undefined {
  const number = /^(?:task[- ]?)?(\d+)\b/i.exec(getArgument(command))?.[1];
  return number && `TASK-${Number(number)}`;
}

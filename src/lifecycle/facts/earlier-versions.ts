import { findLastChange, listAdmissions } from './admission.ts';
import type { Facts } from './facts.ts';
import type { ActorEvent, AuthoredText, Version } from './snapshot.ts';
import { trustedSince } from './trust.ts';

/** The past of some edited texts. */
export interface EditHistory {
  /** Every version, oldest first, by the text's node id. A history that may have gaps is left out. */
  versions: Map<string, Version[]>;
  /** The title that each rename replaced, oldest first. */
  titles: { title: string; until: string }[];
}

/** A comment's body at an earlier time, if it was trusted then. */
export function findEarlierBody(
  facts: Facts,
  text: AuthoredText,
  history: EditHistory,
  at: string,
): string | undefined {
  const then = rewind(text, history, at);
  return then && trustedSince(then, facts.trustedActors) ? then.body : undefined;
}

/** The issue's title and description at an earlier time, if they were trusted then. */
export function findEarlierIssue(
  facts: Facts,
  history: EditHistory,
  at: string,
): { title: string; body: string } | undefined {
  const { issue, commands, botComments, config, trustedActors } = facts;
  // A comment that was edited into `/agent start` did not say so when it was posted.
  const starts = commands
    .filter(({ name, comment }) => name === 'start' && comment.lastEditedAt === null)
    .map(({ comment }): ActorEvent => ({ by: comment.author, at: comment.createdAt }));
  const thumbsUp = [...issue.thumbsUp, ...starts, ...listAdmissions(issue, botComments, config)];
  const then = rewind({ ...issue, thumbsUp }, history, at);
  if (!then) return undefined;

  const events = issue.events.filter((event) => event.kind === 'renamed' && event.at <= at);
  const editors = [...then.editors, ...events.map(({ by }) => by)];
  const lastEditedAt = findLastChange({ ...issue, lastEditedAt: then.lastEditedAt, events });
  if (!trustedSince({ ...then, editors, lastEditedAt }, trustedActors)) return undefined;
  return { title: history.titles.find(({ until }) => until > at)?.title ?? issue.title, body: then.body };
}

/** The text with only the edits and the 👍 that it had by then. Undefined if its history does not show that. */
function rewind(text: AuthoredText, { versions }: EditHistory, at: string): AuthoredText | undefined {
  const thumbsUp = text.thumbsUp.filter((thumb) => thumb.at <= at);
  if ((text.lastEditedAt ?? '') <= at) return { ...text, thumbsUp };

  const [original, ...edits] = versions.get(text.nodeId) ?? [];
  const made = edits.filter((edit) => edit.at <= at);
  const body = (made.at(-1) ?? original)?.body;
  if (typeof body !== 'string') return undefined;
  return { ...text, body, thumbsUp, editors: made.map(({ by }) => by), lastEditedAt: made.at(-1)?.at ?? null };
}

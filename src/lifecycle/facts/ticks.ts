import { isMarkedAsReplaced, isTicked, restorePostedText } from '../../formats/approval-box.ts';
import { normalise } from '../../formats/marker.ts';
import type { ActorEvent, Comment, Version } from './snapshot.ts';
import { isUntouchedByOthers } from './trust.ts';

/** GitHub drops versions from a longer history, so one of this length may have gaps. */
const VERSIONS_KEPT = 100;

/** Every version of an edited comment, oldest first. Undefined if any of them may be missing. */
export function getWholeHistory({ versions = [] }: Comment): Version[] | undefined {
  return versions.length >= 2 && versions.length < VERSIONS_KEPT ? versions : undefined;
}

/** Whether a comment of ours has never differed from what was posted, but for its box and our note of a newer revision. */
export function isAsPosted(comment: Comment): boolean {
  if (comment.lastEditedAt === null) return true;
  if (!comment.versions) return isMarkedAsReplaced(splitBody(comment.body).text) && isUntouchedByOthers(comment);

  const now = restoreBody(comment.body);
  return getWholeHistory(comment)?.every(({ body }) => body !== null && restoreBody(body) === now) ?? false;
}

/** Whether any version says that a newer revision replaces it. Taking that note away again revives nothing. */
export function wasMarkedAsReplaced(comment: Comment): boolean {
  return [comment, ...(comment.versions ?? [])].some(({ body }) => isMarkedAsReplaced(splitBody(body ?? '').text));
}

/** Who ticked the box last, and when. It says nothing of whether the comment is as posted. */
export function findLastTick({ versions = [] }: Comment): ActorEvent | undefined {
  const ticked = versions.map(({ body }) => isTicked(splitBody(body ?? '').text));
  return versions.findLast((_, index) => ticked[index] && ticked[index - 1] === false);
}

/** The last tick, unless the box has been cleared since. */
export function findStandingTick(comment: Comment): ActorEvent | undefined {
  const bodies = [comment.body, comment.versions?.at(-1)?.body ?? ''];
  return bodies.every((body) => isTicked(splitBody(body).text)) ? findLastTick(comment) : undefined;
}

/** The marker is the first line. */
export function splitBody(body: string): { marker: string; text: string } {
  const [marker = '', ...lines] = normalise(body).split('\n');
  return { marker, text: lines.join('\n') };
}

function restoreBody(body: string): string {
  const { marker, text } = splitBody(body);
  return `${marker}\n${restorePostedText(text)}`;
}

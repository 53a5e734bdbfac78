import { parseCommand } from '../../formats/commands.ts';
import { clip, codeBlock } from '../../text/inert-text.ts';
import { readFindings } from '../../formats/opinion.ts';
import { visibleText } from '../../text/visible-text.ts';
import { paragraphs } from '../../text/words.ts';
import type { Facts } from './facts.ts';
import { isOwn, readOwnMarker } from './bot-comments.ts';
import type { Comment, Thread } from './snapshot.ts';
import { isUntouchedByOthers, trustedSince } from './trust.ts';

const TEXT_LIMIT = 20_000;

/** A trusted comment or review on the pull request, which may ask for something. */
export interface Feedback {
  source: string;
  comment: Comment;
  thread?: Thread;
  /** For one finding of a second opinion, which is a part of its comment. */
  finding?: { title: string; description: string };
  /** Feedback with the same place is dealt with together. */
  place: string;
}

/** Threads come first, since a review's own text often only points to them. */
export function listFeedback(facts: Facts): Feedback[] {
  const { pull, trustedComments } = facts;
  if (pull?.state !== 'open') return [];
  const alone = (kind: string, comment: Comment): Feedback => ({
    source: `${kind}:${comment.id}`,
    comment,
    place: `${kind}:${comment.id}`,
  });
  const threads = pull.threads.flatMap((thread) =>
    thread.comments
      .filter((comment) => isHeard(facts, comment))
      .map((comment) => ({ ...alone('thread', comment), thread, place: placeOf(thread) })),
  );
  const reviews = pull.reviews.filter(
    ({ state, body }) => (state === 'CHANGES_REQUESTED' || state === 'COMMENTED') && body.trim(),
  );
  const comments = trustedComments.filter(({ comment, isCommand }) => comment.on === pull.number && !isCommand);
  const findings = facts.botComments.opinions
    .filter(({ tasks }) => tasks)
    .flatMap(({ comment, text }) =>
      readFindings(text).map((finding, index) => ({
        source: `finding:${comment.id}-${index}`,
        place: `${comment.id}-${index}`,
        comment,
        finding,
      })),
    );
  return [
    ...findings,
    ...threads,
    ...reviews.filter((review) => isHeard(facts, review)).map((review) => alone('review', review)),
    ...comments.map(({ comment }) => alone('comment', comment)),
  ];
}

/** Reviews have no place in the order of comments, by which commands act. */
export function isMisplacedCommand({ comment, finding }: Feedback): boolean {
  return !finding && parseCommand(comment.body) !== undefined;
}

/** The sources that have had their reply, or need none. */
export function settledSources(facts: Facts): Set<string> {
  const inThreads = (facts.pull?.threads ?? []).flatMap(({ comments }) =>
    comments.flatMap((comment) => ownReply(facts, comment) ?? []),
  );
  return new Set([
    ...[...facts.botComments.replies, ...inThreads].flatMap(({ to }) => to),
    ...(facts.record.passedOver ?? []),
  ]);
}

/** Keeps the order in which each key is first met. */
export function groupBy<Item>(items: Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const groups = new Map<unknown, [Item, ...Item[]]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item] as [Item, ...Item[]]);
  return [...groups.values()];
}

export function feedbackTitle({ thread, comment, source, finding }: Feedback): string {
  if (finding) return finding.title;
  if (thread) return `Answer the review of ${placeOf(thread)}`;
  return `Answer ${comment.author?.login ?? 'someone'}'s ${source.split(':')[0]}`;
}

/** For a thread, all of it that is trusted, with the lines that it is about. */
export function feedbackText(facts: Facts, items: Feedback[]): string {
  const said = ({ author, body }: Comment): string =>
    `${author?.login ?? 'Someone'} wrote:\n${clip(visibleText(body), TEXT_LIMIT)}`;
  const parts = groupBy(items, ({ thread, source }) => thread ?? source).map(([{ thread, comment, finding }]) => {
    if (finding) return `An automated review found this:\n${finding.description}`;
    if (!thread) return said(comment);
    const turns = thread.comments.map((turn) => {
      const reply = ownReply(facts, turn);
      return reply ? `You answered:\n${reply.text}` : isHeard(facts, turn) && said(turn);
    });
    const where = `On ${placeOf(thread)}${thread.outdated ? ', which has changed since' : ''}:`;
    return paragraphs(
      where,
      thread.diffHunk && codeBlock(thread.diffHunk.split('\n').slice(-30).join('\n'), 'diff'),
      ...turns,
    );
  });
  return paragraphs(...parts);
}

export function reviewsLeftOut({ pull, repository, trustedActors }: Facts): number {
  const texts = [...(pull?.reviews ?? []), ...(pull?.threads ?? []).flatMap(({ comments }) => comments)];
  return texts.filter((text) => text.body.trim() && !isOwn(text, repository.self) && !trustedSince(text, trustedActors))
    .length;
}

function isHeard({ repository, trustedActors }: Facts, comment: Comment): boolean {
  return !comment.hidden && !isOwn(comment, repository.self) && trustedSince(comment, trustedActors) !== undefined;
}

function ownReply({ repository, place }: Facts, comment: Comment): { to: string[]; text: string } | undefined {
  const entry = isUntouchedByOthers(comment) ? readOwnMarker(comment, repository.self, place) : undefined;
  return entry?.kind === 'reply' ? entry : undefined;
}

function placeOf({ path, lines }: Thread): string {
  return lines ? `${path}:${lines}` : path;
}

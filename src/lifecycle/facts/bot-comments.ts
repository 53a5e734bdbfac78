import { sha256 } from '../../text/digest.ts';
import { readMarker, startsLikeMarker } from '../../formats/marker.ts';
import type { Marker, MarkerKind, Place } from '../../formats/marker.ts';
import type { Actor, Comment, AuthoredText } from './snapshot.ts';
import { isSame, isUntouchedByOthers } from './trust.ts';

/** A comment of the product's whose marker counts. */
export type BotComment<Kind extends MarkerKind = MarkerKind> = Marker<Kind> & { comment: Comment; text: string };
export type ProposalComment = BotComment<'outline' | 'plan'>;

/** What the product has said about an issue, oldest first. */
export interface BotComments {
  status?: BotComment<'status'>;
  proposals: ProposalComment[];
  replies: BotComment<'reply'>[];
  notices: BotComment<'blocked'>[];
  opinions: BotComment<'opinion'>[];
  /** The newest outline or plan, unless it has been edited or deleted. */
  proposal?: ProposalComment;
  /** The number of the newest revision, void or not. Zero before the first. */
  revision: number;
}

/** Under a person's token, the marker is all that tells the product's words from that person's. */
export function isOwn(text: AuthoredText, self: Actor): boolean {
  return isSame(text.author, self) && (self.bot || startsLikeMarker(text.body));
}

export function readBotComments(comments: Comment[], self: Actor, place: Place): BotComments {
  const marked = comments.flatMap((comment) => readOwnMarker(comment, self, place) ?? []);
  const entries = marked.filter(({ comment }) => isUntouchedByOthers(comment));
  const status = ofKind(entries, 'status').at(-1);
  const proposals = ofKind(entries, 'outline', 'plan').filter(isIntact);

  // A spoiled proposal grants nothing, but it still retires those before it.
  const newest = ofKind(marked, 'outline', 'plan').at(-1);
  const revision = Math.max(status?.revision ?? 0, newest?.revision ?? 0, proposals.at(-1)?.revision ?? 0);
  const proposal = proposals.find((entry) => entry === newest && entry.revision === revision);
  return {
    status,
    proposals,
    proposal,
    revision,
    replies: ofKind(entries, 'reply'),
    notices: ofKind(entries, 'blocked'),
    opinions: ofKind(entries, 'opinion'),
  };
}

export function readOwnMarker(comment: Comment, self: Actor, place: Place): BotComment | undefined {
  const found = isSame(comment.author, self) ? readMarker(comment.body) : undefined;
  if (found?.place.issue !== place.issue || found.place.repo.toLowerCase() !== place.repo.toLowerCase())
    return undefined;
  return { ...found.marker, comment, text: found.text };
}

/** The product never edits a proposal, so any edit is a person's, even one made under the product's own login. */
function isIntact({ comment, text, digest }: ProposalComment): boolean {
  return comment.lastEditedAt === null && sha256(text) === digest;
}

function ofKind<Kind extends MarkerKind>(entries: BotComment[], ...kinds: Kind[]): BotComment<Kind>[] {
  return entries.filter((entry) => (kinds as MarkerKind[]).includes(entry.kind)) as unknown as BotComment<Kind>[];
}

import { sha256 } from '../../text/digest.ts';
import { readMarker, startsLikeMarker } from '../../formats/marker.ts';
import type { Marker, MarkerKind, Place } from '../../formats/marker.ts';
import type { Actor, Comment, AuthoredText } from './snapshot.ts';
import { isSame, isUntouchedByOthers } from './trust.ts';

/** A comment of ours whose marker is trusted. */
export type BotComment<Kind extends MarkerKind = MarkerKind> = Marker<Kind> & { comment: Comment; text: string };
export type ProposalComment = BotComment<'outline' | 'plan'>;

/** What we have posted about an issue, oldest first. */
export interface BotComments {
  status?: BotComment<'status'>;
  proposals: ProposalComment[];
  replies: BotComment<'reply'>[];
  notices: BotComment<'blocked'>[];
  opinions: BotComment<'opinion'>[];
  /** The newest outline or plan, unless it has been edited or deleted. */
  proposal?: ProposalComment;
  /** The number of the newest revision, even if it was edited or deleted. Zero before the first. */
  revision: number;
}

/** Whether we wrote it. Under a personal token, only the marker tells our comments from that person's. */
export function isOwn(text: AuthoredText, self: Actor): boolean {
  return isSame(text.author, self) && (self.bot || startsLikeMarker(text.body));
}

export function readBotComments(comments: Comment[], self: Actor, place: Place): BotComments {
  const marked = comments.flatMap((comment) => readOwnMarker(comment, self, place) ?? []);
  const trusted = marked.filter(({ comment }) => isUntouchedByOthers(comment));
  const status = ofKind(trusted, 'status').at(-1);
  const proposals = ofKind(trusted, 'outline', 'plan').filter(isIntact);

  // An edited proposal cannot be approved, but it still replaces the ones before it.
  const newest = ofKind(marked, 'outline', 'plan').at(-1);
  const revision = Math.max(status?.revision ?? 0, newest?.revision ?? 0, proposals.at(-1)?.revision ?? 0);
  const proposal = proposals.find((candidate) => candidate === newest && candidate.revision === revision);
  return {
    status,
    proposals,
    proposal,
    revision,
    replies: ofKind(trusted, 'reply'),
    notices: ofKind(trusted, 'blocked'),
    opinions: ofKind(trusted, 'opinion'),
  };
}

export function readOwnMarker(comment: Comment, self: Actor, place: Place): BotComment | undefined {
  const found = isSame(comment.author, self) ? readMarker(comment.body) : undefined;
  if (found?.place.issue !== place.issue || found.place.repo.toLowerCase() !== place.repo.toLowerCase())
    return undefined;
  return { ...found.marker, comment, text: found.text };
}

/** We never edit a proposal, so any edit is a person's, even one made under our login. */
function isIntact({ comment, text, digest }: ProposalComment): boolean {
  return comment.lastEditedAt === null && sha256(text) === digest;
}

function ofKind<Kind extends MarkerKind>(
  comments: BotComment[],
  ...kinds: Kind[]
): Extract<BotComment, { kind: Kind }>[] {
  return comments.filter((comment): comment is Extract<BotComment, { kind: Kind }> =>
    kinds.some((kind) => kind === comment.kind),
  );
}

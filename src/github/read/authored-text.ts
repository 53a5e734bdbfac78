import { verifyMarkers } from '../../formats/marker-signature.ts';
import type { Actor, Comment, AuthoredText } from '../../lifecycle/facts/snapshot.ts';
import type { Client } from '../client.ts';
import { PagedList } from '../paging.ts';
import type { Page } from '../paging.ts';

export type RawActor = { __typename: string; login: string } | null;

export interface RawAuthoredText {
  __typename: string;
  id: string;
  body: string;
  createdAt: string;
  lastEditedAt: string | null;
  author: RawActor;
  editor: RawActor;
  userContentEdits: Page<{ editor: RawActor }> | null;
  reactions: Page<{ createdAt: string; user: RawActor }>;
}

export interface RawComment extends RawAuthoredText {
  fullDatabaseId: string;
  url: string;
  isMinimized: boolean;
}

export const ACTOR = '{ __typename login }';
const EDITS = new PagedList<{ editor: RawActor }>('userContentEdits', `editor ${ACTOR}`);
const THUMBS = new PagedList<{ createdAt: string; user: RawActor }>(
  'reactions',
  `createdAt user ${ACTOR}`,
  'content: THUMBS_UP',
);

export function authoredTextFields(): string {
  return `__typename id body createdAt lastEditedAt author ${ACTOR} editor ${ACTOR} ${EDITS.first()} ${THUMBS.first()}`;
}

export function commentFields(): string {
  return `${authoredTextFields()} fullDatabaseId url isMinimized`;
}

export const COMMENTS = new PagedList<RawComment>('comments', commentFields());

/** GitHub spells a bot as `name[bot]` in some places, and as `name` of type Bot in others. */
export function toActor(raw: RawActor): Actor | null {
  if (!raw || raw.login === 'ghost') return null;
  const login = raw.login.replace(/\[bot\]$/, '');
  return { login, bot: raw.__typename !== 'User' || login !== raw.login };
}

export async function readAuthoredText(client: Client, raw: RawAuthoredText): Promise<AuthoredText> {
  const edits = await EDITS.readAll(client, raw, raw.userContentEdits);
  const thumbs = await THUMBS.readAll(client, raw, raw.reactions);
  return {
    nodeId: raw.id,
    body: raw.body,
    author: toActor(raw.author),
    createdAt: raw.createdAt,
    lastEditedAt: raw.lastEditedAt,
    editors: raw.lastEditedAt ? [raw, ...edits].map(({ editor }) => toActor(editor)) : [],
    thumbsUp: thumbs.map(({ user, createdAt }) => ({ by: toActor(user), at: createdAt })),
  };
}

export async function completeComments(client: Client, on: number, raws: RawComment[]): Promise<Comment[]> {
  const comments: Comment[] = [];
  for (const raw of raws) {
    comments.push({
      ...(await readAuthoredText(client, raw)),
      id: Number(raw.fullDatabaseId),
      url: raw.url,
      on,
      hidden: raw.isMinimized,
    });
  }
  return verifyMarkers(comments, client.markerKey);
}

export interface RawDiscussion {
  __typename: string;
  id: string;
  number: number;
  comments: Page<RawComment>;
}

export async function readComments(client: Client, raw: RawDiscussion): Promise<Comment[]> {
  return completeComments(client, raw.number, await COMMENTS.readAll(client, raw, raw.comments));
}

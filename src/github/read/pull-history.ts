import type { Actor, Comment } from '../../lifecycle/facts/snapshot.ts';
import type { Client, QueryOptions } from '../client.ts';
import { PagedList } from '../paging.ts';
import type { Page } from '../paging.ts';
import { commentFields, COMMENTS, completeComments, readComments } from './authored-text.ts';
import type { RawComment, RawDiscussion } from './authored-text.ts';
import { completeIssue, issueFields } from './issue.ts';
import type { RawIssue } from './issue.ts';
import { readReviews, reviewFields } from './reviews.ts';
import type { RawReviews } from './reviews.ts';

// What an audit reads. Unlike a snapshot, it includes closed pull requests and resolved threads.

const NEEDS: QueryOptions = { needs: 'pull-requests: read' };

export interface RawAuditedPull {
  state: string;
  isCrossRepository: boolean;
  headRefName: string;
  headRefOid: string;
  baseRefOid: string;
  baseRef: { target: { oid: string } } | null;
  commits: { nodes: { commit: { message: string } }[] };
}

/** Fields to add to a query of the repository. The answer is a `RawAuditedPull` under `pull`. */
export function auditedPullFields(number: number): string {
  return `pull: pullRequest(number: ${number}) {
    state isCrossRepository headRefName headRefOid baseRefOid baseRef { target { oid } }
    commits(last: 100) { nodes { commit { message } } } }`;
}

/** The numbers of the pull requests from one of the repository's own branches, oldest first. */
export async function listPullsFromBranch(client: Client, branch: string): Promise<number[]> {
  const fields = `pulls: pullRequests(headRefName: ${JSON.stringify(branch)}, last: 100) { nodes { number isCrossRepository } }`;
  const { repository } = await client.queryRepository<{
    pulls: { nodes: { number: number; isCrossRepository: boolean }[] };
  }>(fields, NEEDS);
  return repository.pulls.nodes.filter(({ isCrossRepository }) => !isCrossRepository).map(({ number }) => number);
}

/** An issue with all of its comments, but not its dependencies. */
export async function readAuditedIssue(client: Client, number: number, self: Actor): ReturnType<typeof completeIssue> {
  const fields = `issue(number: ${number}) { ${issueFields({ dependencies: false })} }`;
  const { repository } = await client.queryRepository<{ issue: RawIssue }>(fields, { needs: 'issues: read' });
  return completeIssue(client, repository.issue, self);
}

interface RawThread {
  __typename: string;
  id: string;
  comments: Page<{ id: string; fullDatabaseId: string }>;
}

type RawPull = RawDiscussion & RawReviews & { allThreads: Page<RawThread> };

const THREAD_COMMENTS = new PagedList<{ id: string; fullDatabaseId: string }>('comments', 'id fullDatabaseId');
const THREADS = new PagedList<RawThread>('reviewThreads', `__typename id ${THREAD_COMMENTS.first()}`);

/** A pull request's comments and reviews. Of the comments in its review threads, only those with the given ids are read. */
export async function readPullDiscussion(
  client: Client,
  number: number,
  threadCommentIds: Set<string>,
): Promise<{ comments: Comment[]; reviews: Comment[]; threadComments: Comment[] }> {
  const fields = `pull: pullRequest(number: ${number}) {
    __typename id number ${COMMENTS.first()} ${reviewFields()} allThreads: ${THREADS.first()} }`;
  const { pull } = (await client.queryRepository<{ pull: RawPull }>(fields, NEEDS)).repository;
  return {
    comments: await readComments(client, pull),
    reviews: await readReviews(client, pull),
    threadComments: await readThreadComments(client, pull, threadCommentIds),
  };
}

async function readThreadComments(client: Client, pull: RawPull, wanted: Set<string>): Promise<Comment[]> {
  const query = `query($id: ID!) { node(id: $id) { ... on PullRequestReviewComment { ${commentFields()} } } }`;
  const raws: RawComment[] = [];
  for (const thread of await THREADS.readAll(client, pull, pull.allThreads)) {
    const comments = await THREAD_COMMENTS.readAll(client, thread, thread.comments);
    for (const { id } of comments.filter(({ fullDatabaseId }) => wanted.has(fullDatabaseId))) {
      raws.push((await client.query<{ node: RawComment }>(query, { id }, NEEDS)).node);
    }
  }
  return completeComments(client, pull.number, raws);
}

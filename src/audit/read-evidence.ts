import type { Client } from '../github/client.ts';
import { issueFields, completeIssue } from '../github/read/issue.ts';
import type { RawIssue } from '../github/read/issue.ts';
import { List } from '../github/paging.ts';
import type { Page } from '../github/paging.ts';
import type { RepoContext } from '../github/read/repository.ts';
import { readReviews, reviewFields } from '../github/read/reviews.ts';
import type { RawReviews } from '../github/read/reviews.ts';
import { commentFields, COMMENTS, readComments, completeComments } from '../github/read/authored-text.ts';
import type { RawComment, RawDiscussion } from '../github/read/authored-text.ts';
import type { History } from './history.ts';
import type { Evidence } from './sources.ts';
import { deriveFacts } from '../lifecycle/facts/facts.ts';
import { peopleInvolved } from '../lifecycle/facts/what-to-read.ts';
import { getSourceId } from '../lifecycle/facts/origin.ts';
import { toTimestamp } from '../lifecycle/facts/snapshot.ts';
import type { Comment } from '../lifecycle/facts/snapshot.ts';
import type { Job } from '../job/job.ts';

interface RawThread {
  __typename: string;
  id: string;
  comments: Page<{ id: string; fullDatabaseId: string }>;
}

const THREAD_COMMENTS = new List<{ id: string; fullDatabaseId: string }>('comments', 'id fullDatabaseId');
const THREADS = new List<RawThread>('reviewThreads', `__typename id ${THREAD_COMMENTS.first()}`);
const NEEDS = { needs: 'pull-requests: read' };

/** Unlike the loop, an audit needs the past too: resolved threads, and the branch's earlier pull requests. */
export async function readEvidence(
  { client, reader }: Job,
  { repository, config }: RepoContext,
  subject: { issue: number; pulls: number[] },
  { commits }: History,
): Promise<Evidence> {
  const sources = commits.flatMap(({ edit }) => edit?.after?.tasks ?? []).flatMap((task) => task.sources);
  const named = (kind: string): Set<string> =>
    new Set(sources.filter((source) => source.startsWith(`${kind}:`)).map((source) => getSourceId(source)));

  const fields = `issue(number: ${subject.issue}) { ${issueFields({ dependencies: false })} }`;
  const raw = await client.queryRepository<{ issue: RawIssue }>(fields, { needs: 'issues: read' });
  const issue = await completeIssue(client, raw.repository.issue);
  const reviews: Comment[] = [];
  const threadComments: Comment[] = [];
  for (const number of subject.pulls) {
    const pull = await queryPull(client, number);
    issue.comments.push(...(await readComments(client, pull)));
    reviews.push(...(await readReviews(client, pull)));
    threadComments.push(...(await readThreadComments(client, pull, named('thread'))));
  }

  const checks: Evidence['checks'] = new Map();
  const repaired = named('checks');
  for (const { oid } of commits.filter((commit) => repaired.has(commit.oid))) {
    const list = (await reader.work.checksAt(oid))?.head.list;
    await reader.work.addAttempts(list);
    checks.set(oid, list);
  }

  const everything = { ...issue, comments: [...issue.comments, ...reviews, ...threadComments] };
  const people = peopleInvolved({ repository, issue: everything, notes: {} }, config);
  const approvers = await reader.approvers.among(people, config.approvers);
  const now = toTimestamp(client.now());
  const facts = deriveFacts({ repository, issue, approvers, blockers: [], now, notes: {}, queued: false }, config);
  return { facts, reviews, threadComments, checks };
}

type RawPull = RawDiscussion & RawReviews & { allThreads: Page<RawThread> };

async function queryPull(client: Client, number: number): Promise<RawPull> {
  const fields = `pull: pullRequest(number: ${number}) {
    __typename id number ${COMMENTS.first()} ${reviewFields()} allThreads: ${THREADS.first()} }`;
  return (await client.queryRepository<{ pull: RawPull }>(fields, NEEDS)).repository.pull;
}

async function readThreadComments(client: Client, pull: RawPull, wanted: Set<string>): Promise<Comment[]> {
  const query = `query($id: ID!) { node(id: $id) { ... on PullRequestReviewComment { ${commentFields()} } } }`;
  const raws: RawComment[] = [];
  for (const thread of await THREADS.all(client, pull, pull.allThreads)) {
    const comments = await THREAD_COMMENTS.all(client, thread, thread.comments);
    for (const { id } of comments.filter(({ fullDatabaseId }) => wanted.has(fullDatabaseId)))
      raws.push((await client.query<{ node: RawComment }>(query, { id }, NEEDS)).node);
  }
  return completeComments(client, pull.number, raws);
}

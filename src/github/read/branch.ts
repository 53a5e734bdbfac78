import { parseCommitMessage } from '../../formats/commit-message.ts';
import { UserError } from '../../errors.ts';
import { parseTracker } from '../../formats/tracker/tracker.ts';
import type { AgentCommit, Branch } from '../../lifecycle/facts/snapshot.ts';
import { blobField, readBlobBytes, readBlob } from './blobs.ts';
import type { RawBlob } from './blobs.ts';
import type { Client } from '../client.ts';
import { PagedList } from '../paging.ts';
import type { Page } from '../paging.ts';

interface RawCommit {
  oid: string;
  message: string;
}

type RawHead = { __typename: string; id: string; oid: string } & Record<`history${number}`, Page<RawCommit>>;
export type RawBranch = { branch: { target: RawHead } | null } & Record<`tracker${number}`, RawBlob>;

/** A branch, and the places where its tracker may be, in order of preference. */
export interface BranchQuery {
  name: string;
  trackerPaths: string[];
  /** Reads the tracker as it was at this commit. */
  revision?: string;
}

/** Each of our commits changes the tracker, so the tracker's history lists them all, and none from the base branch. */
function history(path: string): PagedList<RawCommit> {
  return new PagedList('history', 'oid message', `path: ${JSON.stringify(path)}`);
}

export function branchFields({ name, trackerPaths, revision }: BranchQuery): string {
  const ref = `refs/heads/${name}`;
  const histories = trackerPaths.map((path, index) => `history${index}: ${history(path).first()}`);
  return `branch: ref(qualifiedName: ${JSON.stringify(ref)}) { target { __typename id oid ... on Commit { ${histories.join(' ')} } } }
    ${trackerPaths.map((path, index) => blobField(`tracker${index}`, revision ?? ref, path)).join(' ')}`;
}

export async function completeBranch(
  client: Client,
  raw: RawBranch,
  { name, trackerPaths }: BranchQuery,
): Promise<Branch | undefined> {
  const head = raw.branch?.target;
  if (!head) return undefined;
  const branch: Branch = { name, head: head.oid, commits: [] };
  const present = trackerPaths.findIndex((_, candidate) => raw[`tracker${candidate}`]?.oid);
  const onceExisted = trackerPaths.findIndex((_, candidate) => head[`history${candidate}`]?.nodes.length);
  const index = present >= 0 ? present : onceExisted;
  const path = trackerPaths[index];
  if (!path) return branch;

  const log = await history(path).readAll(client, head, head[`history${index}`] ?? null);
  const commits = log.toReversed().flatMap(({ oid, message }): AgentCommit[] => {
    const parsed = parseCommitMessage(message);
    return parsed ? [{ ...parsed, oid }] : [];
  });
  // If the tracker is gone, the newest commit in its history removed it, so it is read from the one before.
  branch.trackerRemoved = present < 0;
  const blob = present < 0 && log[1] ? await readBlob(client, log[1].oid, path) : raw[`tracker${index}`];
  const bytes = await readBlobBytes(client, blob);
  if (!bytes) return branch;
  try {
    return { ...branch, commits, tracker: parseTracker(bytes, path) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { ...branch, commits, trackerProblem: error.message };
  }
}

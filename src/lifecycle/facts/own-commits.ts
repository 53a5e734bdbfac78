import { parseCommitMessage } from '../../formats/commit-message.ts';
import type { CommitMessage } from '../../formats/commit-message.ts';
import { sha256 } from '../../text/digest.ts';
import type { Facts } from './facts.ts';
import type { AgentCommit } from './snapshot.ts';

// Any writer can push a commit that looks like ours. So the status comment keeps a digest of what each of ours says,
// and only a commit that matches one is quoted to the agent.

const DIGESTS_KEPT = 60;

/** The record's digests, with that of a commit message that is about to be pushed. */
export function addReportDigest({ record }: Facts, messageText: string): string[] {
  const message = parseCommitMessage(messageText);
  const digests = [...(record.reports ?? []), ...(message ? [digestReport(message)] : [])];
  return [...new Set(digests)].slice(-DIGESTS_KEPT);
}

export function hasOwnReport({ record }: Facts, commit: AgentCommit): boolean {
  return record.reports?.includes(digestReport(commit)) ?? false;
}

/** It leaves out the commit's id, so that it outlasts a rebase. */
function digestReport({ trailers, status, summary, reason, report, replies }: CommitMessage): string {
  return sha256(JSON.stringify([trailers.task, status, summary, reason, report, replies])).slice(0, 20);
}

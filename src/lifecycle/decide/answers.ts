import { inertLine } from '../../text/inert-text.ts';
import type { SayStep } from './decision.ts';
import type { Facts } from '../facts/facts.ts';
import { listFeedback, groupBy, isMisplacedCommand, settledSources } from '../facts/feedback.ts';
import { commitLink, findTaskCommit } from '../facts/snapshot.ts';
import type { Pull } from '../facts/snapshot.ts';

/** The next reply that is owed to feedback whose task is finished. */
export function findNextReply(facts: Facts, pull: Pull): SayStep | undefined {
  const settled = settledSources(facts);
  const open = new Set(
    listFeedback(facts)
      .map(({ source }) => source)
      .filter((source) => !settled.has(source)),
  );
  for (const task of facts.branch?.tracker?.tasks ?? []) {
    const sources = task.sources.filter((source) => open.has(source));
    const commit = sources.length > 0 ? findTaskCommit(facts, task) : undefined;
    if (!commit || commit.status === 'blocked' || commit.status !== task.status) continue;
    const done = commit.status === 'completed';
    const link = commitLink(facts.repository, commit.oid);
    const text = done ? `Done in ${link}: ${inertLine(commit.summary)}` : `Skipped in ${link}.`;
    return buildReplies(facts, pull, sources, { text, resolve: done && facts.config.review['resolve-threads'] })[0];
  }
  const misplaced = listFeedback(facts).filter((item) => open.has(item.source) && isMisplacedCommand(item));
  const text = 'A command does nothing in a review. Post it as an ordinary comment on the pull request or the issue.';
  return buildReplies(
    facts,
    pull,
    misplaced.map(({ source }) => source),
    { text, resolve: false },
  )[0];
}

/** One reply for each thread, or other place, that some feedback came from. */
export function buildReplies(
  facts: Facts,
  pull: Pull,
  sources: string[],
  { text, resolve }: { text: string; resolve: boolean },
): SayStep[] {
  const items = listFeedback(facts).filter(({ source }) => sources.includes(source));
  return groupBy(items, ({ thread, source }) => thread ?? source).map((group) => {
    const [{ thread, comment }] = group;
    const to = group.map(({ source }) => source);
    if (thread) return { kind: 'say', to, text, where: { thread: thread.id, resolve } };
    return { kind: 'say', to, text: `${text}\n\n<sub>In answer to [this](${comment.url}).</sub>`, where: pull.number };
  });
}

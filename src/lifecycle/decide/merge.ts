import { count, listed } from '../../text/words.ts';
import { listCheckNames } from './ci.ts';
import type { Decision } from './decision.ts';
import type { Facts } from '../facts/facts.ts';
import { groupBy, settledSources } from '../facts/feedback.ts';
import { commitLink } from '../facts/snapshot.ts';
import type { Branch, Pull } from '../facts/snapshot.ts';
import { isApprover, isSame, isWorkflowToken } from '../facts/trust.ts';

const NOT_ENQUEUED =
  "is approved and green. Add it to the merge queue yourself, or use an App: added with the workflow's own token, it would start no checks and hold up the queue.";

/** For a pull request whose checks are green. The reason follows its number. */
export function decideMerge(facts: Facts, pull: Pull, { head }: Branch): Pick<Decision, 'reason' | 'step'> {
  const { trustedActors, repository, record } = facts;
  const verdicts = pull.reviews.filter(
    ({ author, state }) =>
      state !== 'COMMENTED' && isApprover(author, trustedActors) && !isSame(author, repository.self),
  );
  const latest = groupBy(verdicts.toReversed(), ({ author }) => author?.login).map(([review]) => review);
  const objectors = latest
    .filter(({ state }) => state === 'CHANGES_REQUESTED')
    .map(({ author }) => author?.login ?? '');
  const waits = (what: string): { reason: string } => ({
    reason: `has passed its checks, and will be merged once ${what}.`,
  });

  if (objectors.length > 0)
    return waits(`${listed(objectors)}, who asked for changes, approve${objectors.length > 1 ? '' : 's'}`);
  if (!latest.some(({ state, commit }) => state === 'APPROVED' && commit === head))
    return waits('an approver approves its latest commit');
  if (pull.threads.length > 0)
    return waits(`${count(pull.threads.length, 'open thread is', 'open threads are')} resolved`);
  if (record.enqueued === head)
    return { reason: 'was put in the merge queue, once. If the queue drops it, a person must add it again.' };
  if (pull.conflicts === undefined || pull.head !== head) return waits('GitHub has found that it has no conflicts');
  if (pull.heldBack === 'behind')
    return waits(`someone brings it up to date with ${repository.defaultBranch}, as the repository requires`);
  if (pull.heldBack) return waits("the repository's rules allow it");
  if (pull.hasQueue && isWorkflowToken(repository.self)) return { reason: NOT_ENQUEUED };
  return { reason: 'is approved and green, and is being merged.', step: { kind: 'merge', head } };
}

export function decideAfterMerge(facts: Facts, { number, mergeCommit }: Pull): Decision {
  const { checks, repository, config, issue } = facts;
  const done: Decision = { state: 'done', reason: `#${number} was merged.` };
  if (!facts.record.tidied) return { ...done, step: { kind: 'tidy' } };

  const failed = (checks?.head.list ?? []).filter(
    ({ state, name }) => state === 'failed' && !config.ci.ignore.includes(name),
  );
  const source = `red:${mergeCommit}`;
  if (!mergeCommit || failed.length === 0 || settledSources(facts).has(source)) return done;
  const text = `**⚠️ ${repository.defaultBranch} is red after the merge of #${number}.** ${listCheckNames(failed)} failed on ${commitLink(repository, mergeCommit)}. Someone should look at whether the merge caused it.`;
  return { ...done, step: { kind: 'say', to: [source], text, where: issue.number } };
}

import { GitHubError } from '../../github/errors.ts';
import { labelPull, markReady, mergePull, openPull, requestReviews } from '../../github/write/pulls.ts';
import type { Approval, Step } from '../../lifecycle/decide/decision.ts';
import type { Facts } from '../../lifecycle/facts/facts.ts';
import type { Pull } from '../../lifecycle/facts/snapshot.ts';
import { getBranchName } from '../../lifecycle/render/proposal.ts';
import { pullBody } from '../../lifecycle/render/pull-body.ts';
import { inertCommitText } from '../../text/inert-text.ts';
import { visibleLine } from '../../text/visible-text.ts';
import type { IssueSession } from './session.ts';

// The steps that act on an issue's pull request.

export async function openDraft({ job }: IssueSession, facts: Facts, approval?: Approval): Promise<void> {
  const { issue, repository } = facts;
  if (!approval) throw new Error(`A pull request was to be opened for #${issue.number}, whose plan has no approval.`);

  // The title becomes the subject of a squashed commit.
  const title = facts.issueTrustedSince ? inertCommitText(visibleLine(issue.title)) : `Work on issue ${issue.number}`;
  await openPull(job.client, repository, { head: getBranchName(facts) ?? '', title, body: pullBody(facts, approval) });
}

export async function markPullReady(session: IssueSession, facts: Facts): Promise<void> {
  const pull = requirePull(facts);
  await markReady(session.job.client, pull);
  session.notify(facts, 'pr-ready', pull.url);
}

export async function requestReview(
  session: IssueSession,
  facts: Facts,
  step: Step & { kind: 'request-review' },
): Promise<void> {
  const { config, record } = facts;
  const pull = requirePull(facts);
  const { client, host } = session.job;
  if (!record.requested && config.review.labels.length > 0) await labelPull(client, pull.number, config.review.labels);

  // GitHub refuses the whole list for one name that it will not take.
  for (const name of step.reviewers) {
    await requestReviews(client, pull.number, [name]).catch((error: unknown) => {
      if (!(error instanceof GitHubError)) throw error;
      host.log.warn(`${name} could not be asked for a review. ${error.message}`);
    });
  }
  session.updateRecord({ requested: step.commit });
}

export async function merge(session: IssueSession, facts: Facts, head: string): Promise<void> {
  const result = await mergePull(session.job.client, requirePull(facts), head, facts.config['merge-method']);
  if (result === 'enqueued') session.updateRecord({ enqueued: head });
}

/** Removes the unfinished work that was kept for an issue whose pull request is merged. */
export async function tidy(session: IssueSession, facts: Facts): Promise<void> {
  const destination = await session.openDestination(facts);
  for (const ref of destination.attempts.keys()) await destination.deliver({ attempt: { ref } });
  session.updateRecord({ tidied: true });
  session.notify(facts, 'merged', requirePull(facts).url);
}

/** `decide` gives these steps only for an issue that has a pull request, so anything else is a bug. */
function requirePull({ issue, pull }: Facts): Pull {
  if (!pull) throw new Error(`A step needs the pull request of #${issue.number}, which has none.`);
  return pull;
}

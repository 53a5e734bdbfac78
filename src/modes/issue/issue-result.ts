import type { Ticket } from '../../formats/outcome-artifact.ts';
import { readReferences } from '../../github/read/references.ts';
import type { Job } from '../../job/job.ts';
import type { Result } from '../../job/result.ts';
import { decide } from '../../lifecycle/decide/decide.ts';
import { needsAgent } from '../../lifecycle/decide/decision.ts';
import type { State } from '../../lifecycle/decide/decision.ts';
import type { Facts } from '../../lifecycle/facts/facts.ts';
import { statusText } from '../../lifecycle/render/status.ts';
import { paragraphs } from '../../text/words.ts';
import type { Activity, IssueSession } from './session.ts';

/** Added to the end of a pause, so that it is over by GitHub's clock too. */
const PAUSE_MARGIN_MS = 2000;

export function buildResult({ activity, agent }: IssueSession, facts: Facts, note?: string): Result {
  const decision = decide(facts);
  const { configProblem } = facts.repository;
  const isLeftToAnotherRun = facts.queued || agent === 'next-run';
  return {
    issue: facts.issue.number,
    branch: facts.branch?.name,
    pull: facts.pull?.number,
    state: decision.state,
    reason: [configProblem ?? decision.reason, note].filter(Boolean).join(' '),
    summary: paragraphs(statusText(facts, decision), note),
    failed: activity.hasReportedBlock || !!configProblem,
    notifications: activity.notifications,
    queued: isLeftToAnotherRun && needsAgent(decide({ ...facts, queued: false }).step),
    watch: chooseWatch(activity, facts, decision.state),
  };
}

/** The work job cannot look people up, so the ticket also names the approvers in the issues that this one refers to. */
export async function createTicket(job: Job, facts: Facts, fingerprint: string): Promise<Ticket> {
  const references = await readReferences(job.client, job.reader.approvers, facts);
  const approvers = [...new Set([...facts.approvers, ...references.approvers])];
  return { issue: facts.issue.number, premise: fingerprint, identity: facts.repository.self, approvers };
}

/** The job stays for a 👍 on what it has posted, or for the end of a first, short pause that it began. */
function chooseWatch({ proposedAt, notifications }: Activity, facts: Facts, state: State): Result['watch'] {
  const { wait } = facts.config.approval;
  if (state === 'awaiting-approval' && proposedAt) {
    return { until: proposedAt + wait, comment: facts.botComments.proposal?.comment.id };
  }

  const { pause } = facts.record;
  if (state === 'paused' && pause?.count === 1 && notifications.some(({ event }) => event === 'paused')) {
    const remaining = Date.parse(pause.until) - Date.parse(facts.now);
    if (remaining <= wait) return { until: Date.now() + remaining + PAUSE_MARGIN_MS };
  }
  return undefined;
}

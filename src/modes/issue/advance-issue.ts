import { UserError } from '../../errors.ts';
import { listed, paragraphs } from '../../text/words.ts';
import { decide } from '../../lifecycle/decide/decide.ts';
import { needsAgent } from '../../lifecycle/decide/decision.ts';
import type { Facts } from '../../lifecycle/facts/facts.ts';
import { describePendingWork } from '../../lifecycle/decide/queue.ts';
import { statusText } from '../../lifecycle/render/status.ts';
import type { Job } from '../../job/job.ts';
import { withRetry } from '../../system/retry.ts';
import type { Result } from '../../job/result.ts';
import { IssueSession } from './session.ts';

/** Each round needs something new to have happened since the last. This ends a tug of war with another bot. */
const ROUNDS = 10;

export interface AdvanceOptions {
  /** The approver who dispatched this run for the issue, which hands it over. */
  handedOverBy?: string;
  /** Leaves the agent's work to another run. */
  queued?: boolean;
  /** The number may be no issue's, which is then no error. */
  guessed?: boolean;
  /** Its lease is taken. If the holder has died, it is freed even though nothing is due. */
  leased?: boolean;
  agent?: IssueSession['agent'];
  /** The folder in which an earlier job of this run, which passed the lease on, left its outcome. */
  parcel?: string;
}

/** Does whatever is due on an issue. If nothing is, it writes nothing. */
export async function advanceIssue(
  job: Job,
  number: number,
  { handedOverBy, queued = false, leased, agent = 'here', parcel }: AdvanceOptions = {},
): Promise<Result> {
  const session = new IssueSession(job, number);
  Object.assign(session, { queued, agent });
  const look = (): Promise<Facts> => withRetry(job.host, () => session.readFacts());
  let facts = await look();
  if (handedOverBy && facts.issue.open && ['idle', 'stopped'].includes(decide(facts).state)) {
    session.note({ dispatch: { by: handedOverBy, at: facts.now } });
    facts = await look();
  }
  if (job.options.dryRun)
    return resultOf(session, facts, `Dry run: it would ${listed(describePendingWork(facts)) || 'do nothing'}.`);

  // A run that finds the lease taken leaves at once, so the holder looks again after letting go.
  for (let round = 0; round < ROUNDS; round++) {
    const inherited = round === 0 ? parcel : undefined;
    if (!inherited && !(leased && round === 0) && !hasWorkHere(session, facts)) break;
    const [{ takeLease }, { runSteps: drive }] = await Promise.all([
      import('../../job/lease.ts'),
      import('./run-steps.ts'),
    ]);
    const lease = await takeLease(job, facts.repository, session.subject, { inherit: !!inherited }).catch(
      (error: unknown) => {
        if (error instanceof UserError) return error;
        throw error;
      },
    );
    if (lease instanceof UserError) {
      await drive(session, facts, { obstacle: lease });
      throw lease;
    }
    if ('heldBy' in lease) {
      return {
        ...resultOf(session, facts, `Run ${lease.heldBy} is working on this issue, and will see what is new.`),
        queued: false,
      };
    }
    try {
      await drive(session, facts, { parcel: inherited });
    } finally {
      session.leave();
      if (!session.reserved) await lease.release();
    }
    facts = await look();
    if (session.reserved) break;
  }
  return resultOf(session, facts);
}

function hasWorkHere({ agent }: IssueSession, facts: Facts): boolean {
  const leftToOthers = agent === 'next-run' && needsAgent(decide(facts).step) ? 1 : 0;
  return describePendingWork(facts).length > leftToOthers;
}

function resultOf(session: IssueSession, facts: Facts, remark?: string): Result {
  const decision = decide(facts);
  const { configProblem } = facts.repository;
  return {
    issue: facts.issue.number,
    branch: facts.branch?.name,
    pull: facts.pull?.number,
    state: decision.state,
    reason: [configProblem ?? decision.reason, remark].filter(Boolean).join(' '),
    summary: paragraphs(statusText(facts, decision), remark),
    failed: session.failed || !!configProblem,
    notifications: session.notifications,
    queued: (facts.queued || session.agent === 'next-run') && needsAgent(decide({ ...facts, queued: false }).step),
    ticket: session.reserved
      ? {
          issue: facts.issue.number,
          premise: session.reserved,
          identity: facts.repository.self,
          approvers: [...facts.approvers],
        }
      : undefined,
    watch: watchOf(session, facts, decision.state),
  };
}

/** The job stays for a 👍 on what it has posted, or for the end of a pause of its own that is no longer than that. */
function watchOf(
  { proposedAt, notifications }: IssueSession,
  { config, record, now, botComments }: Facts,
  state: Result['state'],
): Result['watch'] {
  if (state === 'awaiting-approval')
    return proposedAt
      ? { until: proposedAt + config.approval.wait, comment: botComments.proposal?.comment.id }
      : undefined;
  const left = Date.parse(record.pause?.until ?? '') - Date.parse(now);
  const paused =
    state === 'paused' && record.pause?.count === 1 && notifications.some(({ event }) => event === 'paused');
  return paused && left <= config.approval.wait ? { until: Date.now() + left + 2000 } : undefined;
}

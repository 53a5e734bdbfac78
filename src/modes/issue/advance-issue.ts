import { UserError } from '../../errors.ts';
import type { Job } from '../../job/job.ts';
import type { Result } from '../../job/result.ts';
import { decide } from '../../lifecycle/decide/decide.ts';
import { needsAgent } from '../../lifecycle/decide/decision.ts';
import { describePendingWork } from '../../lifecycle/queue.ts';
import type { Facts } from '../../lifecycle/facts/facts.ts';
import { withRetry } from '../../system/retry.ts';
import { listed } from '../../text/words.ts';
import { takeLease } from '../../job/lease.ts';
import { buildResult, createTicket } from './issue-result.ts';
import type { StepsEnding } from './run-steps.ts';
import { IssueSession } from './session.ts';
import type { SessionOptions } from './session.ts';

/** Each round needs something new to have happened since the last. The limit ends a fight with another bot. */
const MAX_ROUNDS = 10;

export interface AdvanceOptions extends SessionOptions {
  /** The approver who dispatched this run for the issue, which hands it over. */
  handedOverBy?: string;
  /** The number was guessed, from a branch's name for instance, so it is no error if there is no such issue. */
  guessed?: boolean;
  /** The issue has a lease ref. Release it if its run has ended, even with no work to do. */
  leased?: boolean;
  /** Where the work job of this run left its outcome. The lease is then taken over from the run's earlier job. */
  outcomeFolder?: string;
}

/** Does whatever there is to do on an issue. If there is nothing, it writes nothing. */
export async function advanceIssue(job: Job, number: number, options: AdvanceOptions = {}): Promise<Result> {
  const { handedOverBy, leased, outcomeFolder } = options;
  const session = new IssueSession(job, number, options);
  const readFacts = (): Promise<Facts> => withRetry(job.host, () => session.readFacts());

  let facts = await readFacts();
  if (handedOverBy && facts.issue.open && ['idle', 'stopped'].includes(decide(facts).state)) {
    session.updateRecord({ dispatch: { by: handedOverBy, at: facts.now } });
    facts = await readFacts();
  }
  if (job.options.dryRun) {
    return buildResult(session, facts, `Dry run: it would ${listed(describePendingWork(facts)) || 'do nothing'}.`);
  }

  // A run that finds the lease taken leaves at once, so the holder must read again after releasing it.
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const isFirst = round === 0;
    const hasLeaseToRelease = isFirst && (leased || !!outcomeFolder);
    if (!hasLeaseToRelease && !hasWorkHere(session, facts)) break;

    const ending = await runStepsUnderLease(session, facts, isFirst ? outcomeFolder : undefined);
    if (ending.kind === 'lease-held') {
      const note = `Run ${ending.run} is working on this issue, and will see what is new.`;
      return { ...buildResult(session, facts, note), queued: false };
    }

    facts = await readFacts();
    if (ending.kind === 'reserved') {
      const reserved = facts;
      const ticket = await withRetry(job.host, () => createTicket(job, reserved, ending.fingerprint));
      return { ...buildResult(session, facts), ticket };
    }
  }
  return buildResult(session, facts);
}

function hasWorkHere({ agent }: IssueSession, facts: Facts): boolean {
  const leftToNextRun = agent === 'next-run' && needsAgent(decide(facts).step) ? 1 : 0;
  return describePendingWork(facts).length > leftToNextRun;
}

async function runStepsUnderLease(
  session: IssueSession,
  facts: Facts,
  outcomeFolder?: string,
): Promise<StepsEnding | { kind: 'lease-held'; run: number }> {
  // This loads the whole task engine, which a run that finds nothing to do can spare itself.
  const { runSteps } = await import('./run-steps.ts');
  const lease = await takeLease(session.job, facts.repository, session.subject, { inherit: !!outcomeFolder }).catch(
    async (error: unknown) => {
      // A token that cannot push may still be able to say so on the issue.
      if (error instanceof UserError) await runSteps(session, facts, { obstacle: error });
      throw error;
    },
  );
  if ('heldBy' in lease) return { kind: 'lease-held', run: lease.heldBy };

  let ending: StepsEnding | undefined;
  try {
    ending = await runSteps(session, facts, { outcomeFolder });
    return ending;
  } finally {
    session.clearCaches();
    if (ending?.kind !== 'reserved') await lease.release();
  }
}

import type { Ticket } from '../../formats/outcome-artifact.ts';
import { decide } from '../../lifecycle/decide/decide.ts';
import { needsAgent } from '../../lifecycle/decide/decision.ts';
import { fingerprintStep } from '../../lifecycle/decide/fingerprint.ts';
import { runAgentStep } from './run-agent-step.ts';
import type { Job } from '../../job/job.ts';
import { packOutcome } from './outcome-artifact.ts';
import { withRetry } from '../../system/retry.ts';
import { IssueSession } from './session.ts';

/** The work job of a split workflow: runs the agent on the ticket's step, and writes nothing to GitHub. */
export async function workOnTicket(job: Job, ticket: Ticket, folder: string): Promise<void> {
  const session = new IssueSession(job, ticket.issue);
  await withRetry(job.host, async () => {
    const facts = await session.readFacts();
    const { step, reason } = decide(facts);
    if (!needsAgent(step) || fingerprintStep(facts, step) !== ticket.premise) {
      job.host.log.info(`#${ticket.issue} has moved on since it was routed. ${reason}`);
      return;
    }

    await packOutcome(session, facts, await runAgentStep(session, facts, step), folder);
  });
}

import { TransientError, UserError } from '../../errors.ts';
import { getStableName } from '../../formats/refs.ts';
import { decide } from '../../lifecycle/decide/decide.ts';
import { needsAgent } from '../../lifecycle/decide/decision.ts';
import type { Decision, Step } from '../../lifecycle/decide/decision.ts';
import type { Facts } from '../../lifecycle/facts/facts.ts';
import { describeStep, fingerprintStep } from '../../lifecycle/decide/fingerprint.ts';
import { listTasks } from '../../lifecycle/decide/list-tasks.ts';
import { isUnfinished } from '../../lifecycle/decide/tasks.ts';
import { keepUnfinished } from '../../task/commit/attempts.ts';
import { Interrupted } from '../../task/interruption.ts';
import { fetchBranchState } from './commits.ts';
import { publishStep, publishError } from './publish-step.ts';
import { runAgentStep } from './run-agent-step.ts';
import type { Outcome } from './run-agent-step.ts';
import { withRetry } from '../../system/retry.ts';
import { storeTaskTrace, storeTrace, buildTrace } from '../../task/commit/task-traces.ts';
import type { IssueSession } from './session.ts';

/** How often the agent is started on one step that never comes to anything. */
const TRIES = 3;

export interface Start {
  /** The folder in which a work job left its outcome. */
  parcel?: string;
  /** Why no step can be taken. It is reported in the step's place. */
  obstacle?: UserError;
}

/**
 * Reads, decides and acts until there is no step left for this job. An outcome is carried into the next turn and
 * published only if a fresh read leads to the same step, so whatever happened while the agent worked counts.
 */
export async function runSteps(session: IssueSession, seen: Facts, start: Start): Promise<void> {
  const driver = new Driver(session, seen, start);
  try {
    while (await withRetry(session.job.host, () => driver.turn()));
  } catch (error) {
    await driver.salvage().catch(() => {});
    // Even if the issue can no longer be read whole, it may still take a comment.
    if (error instanceof UserError && !session.failed)
      await publishError(session, driver.lastSeen, error).catch(() => {});
    throw error;
  }
}

class Driver {
  lastSeen: Facts;
  readonly #session: IssueSession;
  readonly #obstacle: UserError | undefined;
  #parcel: string | undefined;
  #outcome: Outcome | undefined;
  /** The premises of the step that was last published, and of the one whose try has been counted. */
  #published: string | undefined;
  #counted: string | undefined;

  constructor(session: IssueSession, seen: Facts, { parcel, obstacle }: Start) {
    this.lastSeen = seen;
    this.#session = session;
    this.#parcel = parcel;
    this.#obstacle = obstacle;
  }

  /** False when this job has nothing more to do. */
  async turn(): Promise<boolean> {
    const session = this.#session;
    let facts = (this.lastSeen = await session.readFacts());
    const decision = decide(facts);
    const { step } = decision;
    const premise = step && fingerprintStep(facts, step);
    if (premise && premise === this.#published)
      throw new TransientError('GitHub does not yet show what was just written.');
    // The display would change again a moment later, to name the pull request.
    const isPassing = !!this.#published && step?.kind === 'open-pull';
    this.#published = undefined;
    await this.#checkOutcome(facts, needsAgent(step) ? premise : undefined);

    const startsAgent = needsAgent(step) && !this.#outcome;
    if (startsAgent && !session.job.hasTimeForMore(facts.config)) return (session.queued = true);
    // The count is written before the agent starts, so that it outlasts a crash.
    if (startsAgent && premise && session.agent !== 'next-run' && this.#counted !== premise) {
      const { tries } = facts.record;
      facts = session.noteIn(facts, {
        tries: { step: premise.slice(0, 12), count: (tries && premise.startsWith(tries.step) ? tries.count : 0) + 1 },
      });
      this.#counted = premise;
    }
    if (!isPassing) await session.updateDisplay(facts, decision);
    if (!step || !premise) return false;

    try {
      return await this.#take(facts, { ...decision, step }, premise);
    } catch (error) {
      if (!(error instanceof UserError) || step.kind === 'notice') throw error;
      if (!(error instanceof Interrupted)) await this.#keep(facts);
      await this.#trace(facts, step.kind);
      await publishError(session, facts, error);
      this.#settle(facts, premise);
      return true;
    }
  }

  async #take(facts: Facts, decision: Decision & { step: Step }, premise: string): Promise<boolean> {
    const session = this.#session;
    const { log } = session.job.host;
    const { step } = decision;
    if (this.#obstacle && step.kind !== 'notice') throw this.#obstacle;
    if (!this.#outcome) log.info(`#${facts.issue.number}: the next step is to ${describeStep(step)}`);

    if (needsAgent(step) && !this.#outcome) {
      if (session.agent === 'next-run') return false;
      if ((facts.record.tries?.count ?? 0) > TRIES) {
        throw new UserError(
          `${TRIES} runs set out to ${describeStep(step)}, and none came to an end. Their logs may say why: a runner that ran out of memory or time, for instance.`,
        );
      }
      if (session.agent === 'next-job') session.reserved = premise;
      else this.#outcome = await runAgentStep(session, facts, step);
      return session.agent === 'here';
    }

    // A task's trace goes with its commit. Any other goes first, so that what is posted has been paid for on record.
    if (this.#outcome?.kind !== 'task') await this.#trace(facts, step.kind);
    const landing = await publishStep(session, facts, decision, this.#outcome);
    if (landing === 'moved') throw new TransientError('The branch moved just before the push.');
    if (landing === 'landed') {
      this.#settle(facts, premise);
    } else {
      await this.#trace(facts);
      log.warn('What was pushed meanwhile conflicts with the task, so it is done again.');
      this.#outcome = this.#counted = undefined;
    }
    return true;
  }

  /** Whatever ended the run, what the agent did and what it cost are worth one more try to keep. */
  async salvage(): Promise<void> {
    await this.#keep(this.lastSeen);
    await this.#trace(this.lastSeen);
  }

  /** Keeps the work on a task that got no commit, if it may still be wanted. */
  async #keep(facts: Facts): Promise<void> {
    const outcome = this.#outcome;
    if (outcome?.kind !== 'task' || outcome.changes.length === 0 || !facts.branch || facts.pull?.state === 'merged')
      return;
    // A repair or a merge is not listed while something else comes first.
    const task = listTasks(facts).find((candidate) => getStableName(candidate) === getStableName(outcome.task));
    if (task ? !isUnfinished(task) : facts.branch.head !== outcome.parent) return;
    await keepUnfinished(await fetchBranchState(this.#session, facts), outcome).catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error;
      this.#session.job.host.log.warn(`The work on ${outcome.task.id} could not be kept. ${error.message}`);
    });
  }

  /** `used` is the kind of the step that the outcome is for, if it is still wanted. */
  async #trace(facts: Facts, used?: Step['kind']): Promise<void> {
    const outcome = this.#outcome;
    if (!outcome?.effort?.spans.length) return;
    const branchState = await fetchBranchState(this.#session, facts);
    if (outcome.kind === 'task') return storeTaskTrace(branchState, outcome);
    const step = outcome.kind === 'opinion' || used === 'opinion' ? 'opinion' : 'plan';
    const ending =
      outcome.kind === 'interrupted'
        ? ({ outcome: 'interrupted', reason: outcome.reason } as const)
        : ({ outcome: used ? 'completed' : 'discarded' } as const);
    await storeTrace(branchState, buildTrace(branchState, step, outcome.effort, ending));
  }

  #settle({ record }: Facts, premise: string): void {
    this.#outcome = this.#counted = undefined;
    this.#published = premise;
    if (record.tries) this.#session.note({ tries: undefined });
  }

  /** Work on a task that was stopped or held up meanwhile is not published, but is kept for when it goes on. */
  async #checkOutcome(facts: Facts, premise?: string): Promise<void> {
    const session = this.#session;
    const { log } = session.job.host;
    if (this.#parcel) {
      const { unpackOutcome } = await import('./outcome-artifact.ts');
      this.#outcome = await unpackOutcome(session, facts, this.#parcel).catch((error: unknown) => {
        if (!(error instanceof UserError)) throw error;
        log.warn(error.message);
        return { premise: premise ?? '', kind: 'interrupted', reason: error.message } as const;
      });
    }
    this.#parcel = undefined;
    const outcome = this.#outcome;
    if (!outcome || outcome.premise === premise) return;

    await this.#keep(facts);
    await this.#trace(facts);
    log.info('The outcome is stale: the issue has moved on since the agent began.');
    this.#outcome = this.#counted = undefined;
  }
}

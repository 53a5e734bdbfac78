import { TransientError, UserError } from '../errors.ts';
import { GitHubError } from '../github/errors.ts';
import { advanceIssue } from '../modes/issue/advance-issue.ts';
import type { AdvanceOptions } from '../modes/issue/advance-issue.ts';
import type { Job } from '../job/job.ts';
import type { Result } from '../job/result.ts';

/** The issues that one job has attended to, and where each now stands. */
export class IssueBatch {
  readonly #job: Job;
  readonly #agent: AdvanceOptions['agent'];
  readonly #results = new Map<number, Result>();
  #merges = 0;
  /** Set once GitHub has asked for a longer pause than a job waits. Asking on regardless risks a ban. */
  #isLimited = false;

  constructor(job: Job, agent?: AdvanceOptions['agent']) {
    this.#agent = agent;
    this.#job = job;
  }

  get results(): Result[] {
    return [...this.#results.values()];
  }

  async advance(issues: number[], advanceOptions?: AdvanceOptions): Promise<void> {
    for (const issue of issues) {
      const before = this.#results.get(issue);
      if (before?.ticket || this.#isLimited) continue;
      const after = await advanceIssue(this.#job, issue, { ...advanceOptions, agent: this.#agent }).catch(
        (error: unknown): Result => {
          // One issue's trouble does not hold up the rest.
          if (!(error instanceof UserError || error instanceof TransientError)) throw error;
          this.#isLimited = error instanceof TransientError && error.wait > 0;
          const misled = !!advanceOptions?.guessed && error instanceof GitHubError && error.status === 404;
          return {
            issue,
            state: misled ? 'idle' : 'blocked',
            reason: error.message,
            summary: error.message,
            failed: !misled,
          };
        },
      );
      const notifications = after.notifications ?? [];
      this.#merges += notifications.filter(({ event }) => event === 'merged').length;
      this.#results.set(issue, {
        ...after,
        failed: after.failed || !!before?.failed,
        notifications: [...(before?.notifications ?? []), ...notifications],
        watch: after.watch ?? (after.state === before?.state && notifications.length === 0 ? before.watch : undefined),
      });
    }
  }

  /** How many merges were seen since this was last asked. */
  takeMerges(): number {
    const merges = this.#merges;
    this.#merges = 0;
    return merges;
  }
}

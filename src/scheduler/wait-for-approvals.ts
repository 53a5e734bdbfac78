import { setTimeout as sleep } from 'node:timers/promises';
import { haveThumbsUpChanged } from '../github/read/reactions.ts';
import type { Job } from '../job/job.ts';
import { withRetry } from '../system/retry.ts';
import type { Result } from '../job/result.ts';
import type { IssueBatch } from './issue-batch.ts';

const POLL = 4000;

/** Anything but a 👍 starts a run of its own, so a whole look is needed only to learn that it is time to leave. */
const POLLS_PER_LOOK = 15;

/** A reaction starts no workflow, so the job that posted a plan stays a while to see one. */
export async function waitForApprovals(job: Job, batch: IssueBatch): Promise<void> {
  const { host, client } = job;
  const watched = (): Result[] => batch.results.filter(({ watch: { until = 0 } = {} }) => until > Date.now());
  const hasNews = async (comment?: number): Promise<boolean> =>
    !!comment && withRetry(host, () => haveThumbsUpChanged(client, comment));

  for (const { issue, state } of watched())
    host.log.info(`${state === 'paused' ? 'Waiting out the pause' : 'Looking for a 👍'} on #${issue}.`);
  for (let polls = 1, due = watched(); due.length > 0; polls++, due = watched()) {
    const soonest = Math.min(...due.map((result) => result.watch?.until ?? 0));
    await sleep(Math.max(0, Math.min(POLL, soonest - Date.now())), undefined, { signal: host.signal });
    for (const { issue = 0, watch: { until = 0, comment } = {} } of due) {
      if (until <= Date.now() || polls % POLLS_PER_LOOK === 0 || (await hasNews(comment))) await batch.advance([issue]);
    }
  }
}

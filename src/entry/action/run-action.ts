import * as core from '@actions/core';
import { listed } from '../../text/words.ts';
import type { Trigger } from '../../lifecycle/facts/trigger.ts';
import { exportFromGitHub } from '../../traces/export.ts';
import type { Job } from '../../job/job.ts';
import { keepTranscripts } from '../../traces/keep-transcripts.ts';
import { handleTrigger } from '../../scheduler/handle-trigger.ts';
import { route } from '../../scheduler/route.ts';
import { readFlag, withJob } from './job.ts';
import { reportResults } from './outputs.ts';

const ACTIONS = {
  async main(job: Job, trigger: Trigger): Promise<void> {
    const results = await handleTrigger(job, trigger).finally(() => keepTranscripts(job));
    await exportFromGitHub(job);
    if (results.length === 0) job.host.log.info('No issue has anything to do.');
    await reportResults(results, job.host.log);
  },

  async route(job: Job, trigger: Trigger): Promise<void> {
    if (readFlag('reserve')) {
      const results = await handleTrigger(job, trigger, { agent: 'next-job' });
      // A scheduled run that finds no work has no later job, so the traces that wait are exported here.
      if (trigger.kind === 'sweep') await exportFromGitHub(job);
      const markerKey = job.options.connection.markerKey?.publicKey;
      const tickets = results.flatMap(({ ticket }) => (ticket ? { ...ticket, markerKey } : []));
      if (tickets.length > 0) core.setOutput('tickets', JSON.stringify(tickets));
      return reportResults(results, job.host.log);
    }

    const workflow = readFlag('dispatch') ? core.getInput('workflow') || job.options.run.workflowFile : undefined;
    const { withWork, dispatched, results } = await route(job, trigger, workflow);
    await reportResults(results, job.host.log);

    const named = (issues: number[]): string => listed(issues.map((issue) => `#${issue}`)) || 'none';
    job.host.log.info(`With work to do: ${named(withWork)}. Dispatched: ${named(dispatched)}.`);
    core.setOutput('issues', JSON.stringify(withWork));
    core.setOutput('dispatched', JSON.stringify(dispatched));
  },
};

export type ActionName = keyof typeof ACTIONS;

export function runAction(name: ActionName, trigger: Trigger, root: string): Promise<void> {
  return withJob(root, (job) => ACTIONS[name](job, trigger));
}

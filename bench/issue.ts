import { setTimeout as sleep } from 'node:timers/promises';
import { writeAFile } from '../test/harness/support/scripted-agent.ts';
import { atMost, run } from './measure.ts';
import type { Row } from './measure.ts';
import { openRepository } from './repository.ts';

const isPoll = ({ method, path }): boolean => method === 'GET' && path.endsWith('/reactions');

function checkReady(issue): void {
  if (issue.state() !== 'in-review' || issue.pull().draft || issue.progress().length !== 3)
    throw new Error(`The issue ended as ${issue.state()}, not as a ready pull request with three tasks.`);
}

/** One run for the label, and one for `/agent approve`. */
export async function wholeIssueRows(): Promise<Row[]> {
  await using repository = await openRepository();
  const { admin } = repository;
  const issue = await admin.handOver();
  let milliseconds = 0;
  const requests = await repository.requestsDuring(async () => {
    milliseconds += (await run(repository.action())).milliseconds;
    await admin.comment(issue, '/agent approve');
    milliseconds += (await run(repository.action())).milliseconds;
  });
  checkReady(issue);
  const detail = `${(milliseconds / 1000).toFixed(1)} s`;
  return [atMost('Three tasks, label to ready, by /agent approve', requests.length, 60, ' requests', detail)];
}

/** One run, which waits. The 👍 comes at the worst time: just after a poll has found none. */
export async function approvalRows(): Promise<Row[]> {
  await using repository = await openRepository({ wait: '1m' });
  const { admin, agent, github } = repository;
  const issue = await admin.handOver();
  let [approvedAt, startedAt] = [0, 0];
  agent.task = (call) => ((startedAt ||= performance.now()), writeAFile(call));

  async function approve(): Promise<void> {
    while (!github.requests.some(isPoll)) await sleep(20, undefined, { ref: false });
    approvedAt = performance.now();
    await admin.thumbsUp(issue.latestPlan());
  }

  const requests = await repository.requestsDuring(() => Promise.all([run(repository.action()), approve()]));
  checkReady(issue);
  const polls = `${requests.filter(isPoll).length} are polls`;
  return [
    atMost('Three tasks, label to ready, by 👍', requests.length, 60, ' requests', polls),
    atMost('From 👍 to the start of the agent', (startedAt - approvedAt) / 1000, 10, ' s'),
  ];
}

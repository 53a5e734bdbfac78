import { againstNode, atMost, peakMegabytes, run } from './measure.ts';
import type { Row } from './measure.ts';
import { openRepository } from './repository.ts';

export async function noConcernRows(): Promise<Row[]> {
  await using repository = await openRepository();
  const { admin } = repository;
  await admin.comment(await admin.open('A bug'), 'Same here.');
  const command = repository.action();
  const work = 'An event of no concern';
  return [
    atMost(work, (await repository.requestsDuring(() => run(command))).length, 0, ' requests'),
    await againstNode(work, command, 1.5),
  ];
}

export async function lookRows(): Promise<Row[]> {
  await using repository = await openRepository();
  const { admin, github } = repository;
  const issue = await admin.handOver();
  const labeled = github.events.at(-1);

  async function measure(state: string): Promise<Row[]> {
    const command = repository.action(labeled);
    await run(command);
    const requests = await repository.requestsDuring(() => run(command));
    if (issue.state() !== state || requests.some(({ write }) => write))
      throw new Error(`The issue has not come to rest as ${state}.`);
    const work = `A look, ${state}`;
    return [
      atMost(work, requests.length, 3, ' requests'),
      atMost(work, await peakMegabytes(command), 120, ' MB'),
      await againstNode(work, command, 8),
    ];
  }

  const awaiting = await measure('awaiting-approval');
  await admin.thumbsUp(issue.latestPlan());
  return [...awaiting, ...(await measure('in-review'))];
}

import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { createDesk } from '../../harness/support/cli.ts';
import { blocked, writeAFile } from '../../harness/support/scripted-agent.ts';

/** The Node that started npm, which is the machine's own. The one that npm installs runs the suite. */
const node = process.env.npm_node_execpath;
const isNode20 = node && execFileSync(node, ['--version'], { encoding: 'utf8' }).startsWith('v20.');

test('the suite runs on Node 24, as the action does', () => {
  expect(process.version).toMatch(/^v24\./);
});

test.runIf(isNode20)('the built CLI runs on Node 20', async () => {
  const desk = await createDesk({ node });
  await desk.run('add-task', 'Add a box');
  desk.agent.task = () => blocked('Which colour?');
  expect((await desk.run('resolve')).stdout).toContain('Which colour?');
  desk.agent.task = writeAFile;
  expect((await desk.run('retry', 'Blue.')).code).toBe(0);
  expect(desk.log().at(-1)).toBe('TASK-1 [completed]: Write TASK-1.txt');
});

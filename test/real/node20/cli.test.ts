import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createDesk } from '../../harness/support/cli.ts';
import { blocked, writeAFile } from '../../harness/support/scripted-agent.ts';

const node = join(import.meta.dirname, 'node_modules/node/bin/node');

test('the built CLI runs on Node 20', async () => {
  expect(existsSync(node), 'Node 20 is missing. "npm run test:real" installs it.').toBe(true);
  expect(execFileSync(node, ['--version'], { encoding: 'utf8' })).toMatch(/^v20\./);

  const desk = await createDesk({ node });
  await desk.run('add-task', 'Add a box');
  desk.agent.task = () => blocked('Which colour?');
  expect((await desk.run('resolve')).stdout).toContain('Which colour?');
  desk.agent.task = writeAFile;
  expect((await desk.run('retry', 'Blue.')).code).toBe(0);
  expect(desk.log().at(-1)).toBe('TASK-1 [completed]: Write TASK-1.txt');
});

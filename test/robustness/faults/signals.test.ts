import { execFileSync } from 'node:child_process';
import { expect, test, vi } from 'vitest';
import { writeAFile } from '../../harness/support/scripted-agent.ts';
import { createWorld } from '../../harness/support/world.ts';

test('a run that is cancelled or loses its machine in mid-task costs that task and no more', async () => {
  const world = await createWorld();
  const { admin, agent, github, runner } = world;
  const issue = await admin.handOver();
  const agentIsRunning = () => execFileSync('ps', ['-Awwo', 'args=']).includes(`${agent.cmd.join(' ')}\n`);

  /** Starts a run with a comment, and sends it a signal while the agent is on TASK-2. */
  async function interrupt(comment, signal) {
    let run;
    agent.task = (call) => {
      if (call.taskId === 'TASK-1') return writeAFile(call);
      call.write('half.txt', 'half\n');
      expect(agentIsRunning()).toBe(true);
      run.kill(signal);
      return new Promise(() => {});
    };
    await world.unnoticed(async () => {
      await admin.comment(issue, comment);
      [run] = runner.start(github.events.shift());
      await run.done;
    });
    await vi.waitUntil(() => !agentIsRunning(), { timeout: 30_000 });
    expect([issue.state(), issue.notice(), issue.progress()]).toEqual(['working', undefined, ['TASK-1 [completed]']]);
    return run;
  }

  expect((await interrupt('/agent approve', 'SIGINT')).log).toContain('The run was cancelled.');
  expect(world.refs('leases')).toEqual([]);
  await interrupt('/agent status', 'SIGKILL');
  expect(world.refs('leases')).toHaveLength(1);

  agent.task = writeAFile;
  await world.sweep();
  expect([issue.state(), world.refs('leases')]).toEqual(['in-review', []]);
  expect(agent.tasksRun()).toEqual(['TASK-1', 'TASK-2', 'TASK-2', 'TASK-2']);
  expect(issue.files()).not.toContain('half.txt');
});

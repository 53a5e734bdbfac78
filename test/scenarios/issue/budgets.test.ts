import { expect, test } from 'vitest';
import { parseTrace } from '../../../src/formats/trace.ts';
import { blocked, planOf, writeAFile } from '../../harness/support/scripted-agent.ts';
import { createWorld } from '../../harness/support/world.ts';

const spend = (call, usage) => call.print(JSON.stringify({ type: 'usage', turns: 1, ...usage }));

const tracesOf = ({ git }, { number }) =>
  git('log', '--reverse', '--format=%B', `refs/agent-action/traces/issue-${number}`)
    .split('\n')
    .flatMap((line) => parseTrace(line) ?? []);

test('every run leaves a trace, tied to its commit, with no prompt, content or output, that outlives a squash', async () => {
  const world = await createWorld({ config: { verify: [{ name: 'test', run: '! grep -s PRIVATE *.txt' }] } });
  const { admin, agent } = world;
  agent.plan = (call) => (spend(call, { inputTokens: 100, usd: 0.25 }), planOf('Only'));
  const tries = [
    () => blocked('Which one?\nPRIVATE detail'),
    (call) => ({ ...writeAFile(call), ...call.write('TASK-1.txt', 'PRIVATE content\n') }),
    writeAFile,
  ];
  agent.task = (call) => {
    spend(call, { inputTokens: 1000, outputTokens: 50 });
    call.print(JSON.stringify({ type: 'command', command: 'echo PRIVATE > a.txt', ok: true }));
    call.print('{"type":"unheard-of"} PRIVATE output');
    return tries.shift()(call);
  };
  const issue = await admin.getDone('Search', 'PRIVATE prompt');
  await admin.comment(issue, '/agent retry');
  const [first, second] = issue.taskCommits();
  await admin.merge(issue.pull(), 'squash');

  expect(issue.status()).toContain('Cost: $0.25.');
  const traces = tracesOf(world, issue);
  expect(traces).toMatchObject([
    { step: 'plan', outcome: 'completed', issue: 1, usage: { usd: 0.25 } },
    { step: 'task', outcome: 'blocked', reason: 'Which one?', commit: first.oid },
    {
      outcome: 'completed',
      commit: second.oid,
      repairs: 1,
      usage: { inputTokens: 2000 },
      files: [{ path: 'TASK-1.txt' }],
    },
  ]);
  expect(traces[2].spans.map(({ phase, ok }) => `${phase} ${ok}`)).toEqual([
    'code false',
    'verify false',
    'fix true',
    'verify true',
  ]);
  expect(traces[2].spans[0].events).toMatchObject([{ type: 'command', command: expect.stringMatching(/^echo #/) }]);
  expect(second.message).toMatch(new RegExp(`cost unknown[^]*Agent-Trace: ${traces[2].id}`));
  expect(JSON.stringify(traces)).not.toContain('PRIVATE');
});

test("an issue's budget counts planning and failed tries across runs, and the daily cap counts every issue", async () => {
  const limits = { 'issue-usd': 3, 'daily-tokens': 5000 };
  const world = await createWorld({ config: { limits } });
  const { admin, agent } = world;
  agent.plan = (call) => (spend(call, { usd: 1.5, inputTokens: 2000 }), planOf('Only'));
  agent.task = (call) => (spend(call, { usd: 1.5, inputTokens: 2000 }), call.write('half.txt', 'x\n'), blocked('Hm.'));
  const issue = await admin.getDone();
  await admin.comment(issue, '/agent retry');
  expect(agent.tasksRun()).toHaveLength(1);
  expect(issue.notice()).toMatch(/the issue's spending limit of \$3\. To go on, raise `limits\.issue-usd`/);
  expect(world.git('show', `${world.refs('attempts')[0]}:half.txt`)).toBe('x');

  await admin.handOver('Second');
  const third = await admin.handOver('Third');
  expect(third.notice()).toMatch(/daily limit of 5,000 tokens.*limits\.daily-tokens/);
  expect(agent.calls).toHaveLength(3);
});

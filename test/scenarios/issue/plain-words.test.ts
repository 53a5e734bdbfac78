import { expect, test } from 'vitest';
import { blocked, completed, planOf, writeAFile } from '../../harness/support/scripted-agent.ts';
import { createWorld } from '../../harness/support/world.ts';
import { openTerminal } from '../audit/harness.ts';

const oneTask = (title) => () => planOf({ title, description: `${title}.` });

test('reopening a merged issue starts a new round from the default branch, which passes the audit', async () => {
  const world = await createWorld();
  const { admin, agent } = world;
  agent.plan = oneTask('Fix it');
  const issue = await admin.getDone();
  const first = issue.pull();
  await admin.merge(first, 'squash');
  expect(issue.state()).toBe('done');
  await admin.push('main', { 'later.txt': 'later\n' });

  agent.plan = (call) => {
    expect(call.read('later.txt')).toBe('later\n');
    return oneTask('Fix it on Windows')();
  };
  await admin.comment(issue, 'Still broken on Windows.');
  expect(issue.reply()).toContain('reopen the issue');
  await admin.edit(issue, { state: 'open' });
  expect(agent.calls.at(-1).prompt).toContain('Still broken on Windows.');
  expect(issue.state()).toBe('awaiting-approval');

  await admin.comment(issue, '/agent approve');
  await admin.comment(issue, '/agent please add a test too');
  const second = issue.pull();
  expect(second.number).toBeGreaterThan(first.number);
  expect(world.git('log', '--format=%s', `main..${second.head.ref}`)).toMatch(
    /^TASK-3 .*\nTASK-2 .*\nTrack [^\n]*\n?$/,
  );
  expect(issue.raw.comments.at(-1).body).toContain('Done in');
  expect(issue.state()).toBe('in-review');
  for (const pull of [first, second])
    expect(await openTerminal(world).audit(pull)).toMatchObject({ verdict: 'passed' });
});

test('an answer in place of a plan, a block and work that changed nothing each go on at a plain reply', async () => {
  const { admin, agent } = await createWorld();
  agent.plan = () => ({ size: 'small', summary: 'I cannot reproduce it.', tasks: [] });
  const issue = await admin.handOver();
  expect([issue.state(), issue.reply()]).toEqual(['waiting', expect.stringContaining('cannot reproduce')]);

  agent.plan = oneTask('Fix it');
  agent.task = () => blocked('Which version?');
  await admin.comment(issue, 'It only happens on Windows.');
  await admin.comment(issue, '/agent approve');

  agent.task = () => completed();
  await admin.comment(issue, 'Windows 11.');
  expect(agent.calls.at(-1).prompt).toContain('<answer-from-a-maintainer>\nWindows 11.');
  expect(issue.notice()).toContain('changed no file');
  expect(issue.pull()).toMatchObject({ draft: true, body: expect.not.stringContaining('Closes') });

  agent.task = writeAFile;
  await admin.comment(issue, 'Look at the path separator.');
  expect(issue.pull()).toMatchObject({ draft: false, body: expect.stringContaining('Closes #1') });
  expect(agent.calls).toHaveLength(5);
});

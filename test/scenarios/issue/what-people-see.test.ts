import { expect, test } from 'vitest';
import { completed, planOf, writeAFile } from '../../harness/support/scripted-agent.ts';
import { createWorld } from '../../harness/support/world.ts';

test('the status links the running task, and an approver who cannot be asked for a review is mentioned', async () => {
  const { admin, agent, github } = await createWorld({ config: { review: { reviewers: ['outsider'] } } });
  let running;
  agent.plan = () => ({ ...planOf('Only'), title: 'Add a file' });
  agent.task = (call) => {
    running = github.state.issue(1).comments.find(({ body }) => body.startsWith('<!-- agent-action:status')).body;
    return writeAFile(call);
  };
  const issue = await admin.getDone();
  const pull = issue.pull();
  expect(running).toMatch(/TASK-1: Only \| 🔨 running[^]*\[Follow the run\]\(\S+\/actions\/runs\/\d+\)/);
  expect([pull.title, pull.requestedReviewers]).toEqual(['Add a file', []]);
  expect(issue.reply()).toContain('@admin, this is ready for your review.');

  agent.task = (call) => (call.write('test.txt', 'test\n'), completed({ summary: 'Cover the empty list' }));
  await admin.comment(pull, 'Add a test.');
  for (const text of [issue.tracker(), issue.status(), pull.body])
    expect(text).toContain('TASK-2: Cover the empty list');
  expect(pull.comments.filter(({ body }) => body.includes('@admin'))).toHaveLength(1);
});

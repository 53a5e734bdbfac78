import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { issueView } from '../../harness/support/issue-view.ts';
import { blocked, planOf, writeAFile } from '../../harness/support/scripted-agent.ts';
import { createWorld, shipped } from '../../harness/support/world.ts';

const issueIn = ({ prompt }) => Number(/<issue>\n#(\d+)/.exec(prompt)[1]);
const seed = ({ github }, fields) =>
  issueView(github, github.state.addIssue({ title: 'Work', body: 'Please.', ...fields }).number);

test('a batch of 20 issues with dependencies is spread over runs, under the cap, and each ends in the right state', async () => {
  const world = await createWorld({ workflow: shipped('backlog.yml'), config: { limits: { parallel: 2 } } });
  const { admin, agent, github } = world;
  github.settings.limits.creationsPerMinute = 1000;
  const issues = Array.from({ length: 20 }, (_, index) => {
    const number = index + 1;
    if (number === 6) return seed(world, { author: 'outsider' });
    return seed(world, {
      body: number > 6 ? `Depends on #${number === 7 ? 1 : number - 1}` : 'Please.',
      labels: number === 5 ? ['P0'] : ['batch'],
    });
  });
  const peaks = [];
  agent.plan = (call) => {
    peaks.push(github.state.runs.filter((run) => run.status !== 'completed' && /#\d+$/.test(run.title)).length);
    if (agent.calls.length === 1) expect(issues[3].status()).toContain('queued');
    return issueIn(call) === 2 ? undefined : planOf('Only');
  };
  await admin.dispatch({ issues: '1 - 4, #5 6, label:batch' });

  expect([...new Set(agent.calls.map(issueIn))]).toEqual([5, 1, 2, 3, 4]);
  expect(Math.max(...peaks)).toBe(2);
  const states = () => issues.map((issue) => issue.state());
  const [A, W] = ['awaiting-approval', 'waiting'];
  expect(states()).toEqual([A, 'blocked', A, A, A, ...Array(15).fill(W)]);

  await admin.comment(issues[0], '/agent approve');
  await admin.merge(issues[0].pull());
  expect(states()).toEqual(['done', 'blocked', A, A, A, W, A, ...Array(13).fill(W)]);
}, 240_000);

test('a dispatch hands over only for an approver, and a bad selection says what to write', async () => {
  const world = await createWorld({ config: { approvers: ['admin'] } });
  const [one, two] = [seed(world), seed(world)];
  await world.writer.dispatch({ issues: '1-2' });
  expect(world.agent.calls).toEqual([]);
  await world.admin.dispatch({ issues: '2-1' });
  expect(world.lastRun().log).toContain('has "2-1". Give numbers, ranges or labels');
  await world.admin.dispatch({ issues: '1-9' });
  expect([one.state(), two.state()]).toEqual(['awaiting-approval', 'awaiting-approval']);
});

test('a job near its time limit stops between tasks, and starts a run that carries on', async () => {
  // Split jobs take one task in each run anyway.
  const world = await createWorld({ workflow: shipped('agent.yml'), config: { limits: { 'job-time': '30m' } } });
  const issue = await world.admin.handOver();
  const before = world.runner.runs.length;
  await world.admin.comment(issue, '/agent approve');
  const runs = world.runner.runs.slice(before).filter(({ conclusion }) => conclusion === 'success');
  expect(runs.map(({ event, outputs }) => [event, outputs.state])).toEqual([
    ['issue_comment', 'waiting'],
    ['workflow_dispatch', 'in-review'],
  ]);
  expect(world.agent.tasksRun()).toEqual(['TASK-1', 'TASK-2']);
});

test('a sweep over waiting issues costs little, and grows linearly', async () => {
  const world = await createWorld();
  const { github } = world;
  const blocker = seed(world);
  const models = [
    await world.admin.handOver(),
    await world.outsider.open('Theirs'),
    await world.admin.handOver('Later', `Blocked by #${blocker.number}`),
  ];
  await world.admin.label(models[1], 'agent');

  /** Copies an issue as the product left it, under another number and, if it is an outsider's, another author. */
  function copy({ raw }) {
    const number = github.state.issues.length + 1;
    const author = raw.author.login === 'outsider' ? github.addUser(`person${number}`, 'none').login : 'admin';
    const issue = github.state.addIssue({
      title: raw.title,
      body: raw.body,
      labels: raw.labels.map(({ name }) => name),
    });
    issue.author = github.state.account(author);
    Object.assign(issue, { createdAt: raw.createdAt });
    for (const event of issue.timeline) event.actor = raw.timeline.find(({ label }) => label === event.label).actor;
    const made = raw.comments.map(({ author: bot }) => github.state.addComment(issue, { author: bot }));
    raw.comments.forEach(({ body }, index) => {
      made[index].body = body
        .replace(/"issue":\d+/, `"issue":${number}`)
        .replace('"outsider"', `"${author}"`)
        .replace(/\/issues\/\d+#issuecomment-\d+/, `/issues/${number}#issuecomment-${made.at(-1).id}`);
    });
  }
  async function costAt(total) {
    while (github.state.issues.length <= total) copy(models[github.state.issues.length % 3]);
    const requests = await world.requestsDuring(world.sweep);
    expect(requests.filter(({ write }) => write)).toEqual([]);
    return { requests: requests.length, points: requests.reduce((sum, { points = 0 }) => sum + points, 0) };
  }
  const hundred = await costAt(100);
  expect(hundred.requests).toBeLessThanOrEqual(10);
  expect(hundred.points).toBeLessThanOrEqual(50);
  const thousand = await costAt(1000);
  expect(thousand.requests).toBeLessThanOrEqual(hundred.requests * 10);
  expect(thousand.points).toBeLessThanOrEqual(hundred.points * 10);
});

test('the chat workflow passes on what happened', async () => {
  const messages = [];
  const chat = createServer(async (request, response) =>
    response.end(String(messages.push(JSON.parse(await text(request)).text))),
  );
  await once(chat.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => chat.close());
  const world = await createWorld({
    workflow: shipped('chat.yml'),
    secrets: { CHAT_WEBHOOK: `http://127.0.0.1:${chat.address().port}` },
  });
  world.agent.plan = () => planOf('Only');
  world.agent.task = () => blocked('No.');
  const issue = await world.admin.getDone();
  world.agent.task = writeAFile;
  await world.admin.comment(issue, '/agent retry');
  await world.admin.merge(issue.pull());
  expect(messages.map((message) => message.split(':')[0])).toEqual([
    '#1 plan-posted',
    '#1 blocked',
    '#1 pr-ready',
    '#1 merged',
  ]);
});

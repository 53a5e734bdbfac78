import { expect, test } from 'vitest';
import { moveRef } from '../../harness/local-github/model/branches.ts';
import { completed, planOf, writeAFile } from '../../harness/support/scripted-agent.ts';
import { createWorld, shipped, withInputs } from '../../harness/support/world.ts';
import { openTerminal, reasonsOf } from './harness.ts';

const AUDIT = '.github/workflows/audit.yml';
const lastAudit = ({ runner }) => runner.runs.findLast(({ workflow }) => /audit/i.test(workflow));

test('a finished branch passes, and each altered copy of it fails with its reason', async () => {
  const world = await createWorld({ files: { [AUDIT]: shipped('audit.yml') } });
  const { admin, writer, github, runner } = world;
  const issue = await admin.getDone();
  const [pull, branch] = [issue.pull(), issue.branch()];
  const finished = pull.head.sha;

  await runner.approve(lastAudit(world));
  expect(lastAudit(world).conclusion).toBe('success');
  expect(lastAudit(world).summary).toMatch(
    /passes the audit: 3 commits by the agent, 0 by people[^]*TASK-2.*revision 1 of the plan, approved by admin/,
  );

  const terminal = openTerminal(world);
  /** Force-pushes what a script makes of the finished branch. */
  function rewrite(script) {
    terminal.shell(`git checkout -qB ${branch} ${finished}\n${script}\ngit push -qf origin HEAD:refs/scratch/new`);
    const caller = { kind: 'user', account: github.state.account('writer') };
    const after = terminal.shell('git rev-parse HEAD');
    github.events.splice(0);
    moveRef({ ...github, caller }, { ref: `refs/heads/${branch}`, before: pull.head.sha, after });
  }
  const altered = async (script) => {
    rewrite(script);
    const report = await terminal.audit(pull);
    expect(report.code).toBe(1);
    return reasonsOf(report);
  };
  const tracker = issue.trackerPath();

  const invent = `printf '\\n- [x] TASK-3: More\\n' >> ${tracker}; touch more; git add -A
    git log -1 --format=%B | sed s/TASK-2/TASK-3/g | git commit -qF -`;
  expect(await altered(invent)).toBe('TASK-3 is not in the approved plan, and nothing else asked for it.');
  expect(await altered('git reset -q --hard HEAD^')).toBe('TASK-2 is open: Second');
  expect(await altered('git commit -q --amend -m "$(git log -1 --format=%s)"')).toContain("the agent's trailers");
  expect(await altered('git commit -q --amend -m Tidy')).toContain("the agent's trailers");
  expect(await altered(`git reset -q --soft HEAD~2; git commit -qC ${finished}`)).toMatch(
    /^It changes TASK-1 and TASK-2 in the tracker/,
  );
  const offline = await terminal.run(['--base', 'origin/main']);
  expect(offline).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/TASK-1 and TASK-2[^]*Not checked:.*\n.*plan/),
  });

  // With every sign of the agent gone, and a config of its own that would disown the branch.
  await world.unnoticed(() => writer.edit(pull, { body: 'Mine.' }));
  rewrite(`git reset -q --soft origin/main; git rm -qf ${tracker}
    echo 'branch-prefix: other/' >> .github/agent-action.yml; git commit -qam Mine`);
  await runner.settle();
  expect(lastAudit(world)).toMatchObject({ conclusion: 'failure', log: expect.stringContaining('has no tracker') });

  rewrite(`git reset -q --hard HEAD^; sed -i.old 's/\\[ \\]/[x]/' ${tracker}; git commit -qam 'Do the rest'`);
  expect(await terminal.audit(pull)).toMatchObject({
    code: 0,
    commits: [{ by: 'agent' }, { by: 'agent' }, { by: 'person', author: 'Writer' }],
    notes: [expect.stringContaining('by Writer marks TASK-2 as completed by hand')],
  });

  rewrite('');
  const stranger = await terminal.audit(pull, ['--identity', 'other-app[bot]']);
  expect(reasonsOf(stranger)).toContain('has no plan by other-app[bot]');
  const plan = issue.latestPlan();
  await world.unnoticed(() => admin.edit(plan, { body: plan.body.replace('Do this', 'Do not do this') }));
  const current = await terminal.run([], terminal.online);
  expect(current.code).toBe(1);
  expect(current.stdout).toMatch(/for 1 reason[^]*and 2 later commits: The plan was edited after it was posted/);
});

test('work from every source passes after a squash, with no tracker left and under another identity', async () => {
  const secrets = { PAT: 'local-admin', MARKER: 'a dummy marker secret, long enough to be taken' };
  // Under a personal token every write would start another run, so one sweep does each round.
  const swept = shipped('agent.yml').replace(/^on:[^]*?(?=^  schedule)/m, 'on:\n');
  const world = await createWorld({
    secrets,
    workflow: withInputs({ 'github-token': '${{ secrets.PAT }}', 'marker-secret': '${{ secrets.MARKER }}' }, swept),
    config: { 'keep-tracker': false, review: { 'resolve-threads': true } },
  });
  const { writer, agent, github } = world;
  agent.plan = () => planOf('Only');
  const round = (body) => body().finally(() => world.sweep());
  const issue = await round(() => writer.handOver());
  await round(() => writer.comment(issue, '/agent approve'));
  const pull = issue.pull();
  await round(async () => {
    // The agent's commit for the review does not touch the thread's line, so a later task names that thread again.
    const threads = ['Rename it.', '```suggestion\nBETTER\n```'].map((body) => ({ path: 'TASK-1.txt', line: 1, body }));
    await writer.review(pull, 'REQUEST_CHANGES', 'Add a test.', threads);
    await writer.comment(issue, '/agent add Write it up');
  });
  await round(() => world.check(issue.branch(), { conclusion: 'failure', log: 'boom' }));
  agent.task = (call) => (call.write('TASK-1.txt', 'both\n'), completed());
  await round(() => writer.push('main', { 'TASK-1.txt': 'from main\n' }));
  agent.task = writeAFile;
  await round(() => writer.comment(issue, '/agent replan'));
  await round(() => writer.comment(issue, '/agent approve'));
  expect(pull.threads[0].resolvedBy).not.toBeNull();

  github.settings.deleteBranchOnMerge = true;
  const workflow = withInputs({ 'marker-secret': '${{ secrets.MARKER }}' }, shipped('audit.yml'))
    .replace('identity: github-actions[bot]', 'identity: admin')
    .replace('opened,', 'closed,');
  await world.unnoticed(() => writer.push('main', { [AUDIT]: workflow }));
  await writer.merge(pull, 'squash');
  expect(issue.branch()).toBeUndefined();
  expect(lastAudit(world).conclusion).toBe('success');
  expect([...lastAudit(world).log.matchAll(/\(from (.*)\)/g)].map(([, source]) => source)).toEqual([
    'revision 1 of the plan, approved by writer',
    "writer's /agent add",
    "writer's review comment",
    "writer's review comment",
    "writer's review comment",
    expect.stringContaining('the failure of test on'),
    'a conflict with the base',
    'revision 2 of the plan, approved by writer',
  ]);

  const terminal = openTerminal(world);
  const signedWith = (secret) => terminal.audit(pull, ['--identity', 'admin'], { AGENT_ACTION_MARKER_SECRET: secret });
  expect(await signedWith(secrets.MARKER)).toMatchObject({ code: 0, verdict: 'passed', unchecked: [] });
  expect(reasonsOf(await signedWith(`not ${secrets.MARKER}`))).toContain('marker secret');
}, 240_000);

test("a person's pull request passes with no request, or with one if its branch is named after an issue", async () => {
  const world = await createWorld({ workflow: shipped('audit.yml') });
  const requestsFor = async (head) => {
    await world.writer.push(head, { 'fix.txt': head });
    const open = () => world.writer.act('POST pulls', { title: 'Fix it', head, base: 'main' });
    const { length } = await world.requestsDuring(open);
    expect(lastAudit(world)).toMatchObject({ conclusion: 'success', log: expect.stringContaining('nothing to audit') });
    return length;
  };
  expect([await requestsFor('fix-it'), await requestsFor('fix/issue-7-crash')]).toEqual([0, 1]);

  const terminal = openTerminal(world);
  const missing = await terminal.run(['99'], terminal.online);
  expect(missing).toMatchObject({ code: 2, stderr: expect.stringContaining('no pull request #99') });
});

test('a tracker-mode pull request is audited by git alone, and says so', async () => {
  const world = await createWorld({ files: { [AUDIT]: shipped('audit.yml') } });
  await world.writer.push('ai/work', { '.agent-action/tasks/ai/work.md': '- [ ] TASK-1: Only\n' });
  await world.writer.act('POST pulls', { title: 'Work', head: 'ai/work', base: 'main' });
  expect(lastAudit(world).conclusion).toBe('success');
  expect(lastAudit(world).log).toMatch(
    /as far as it could be checked: 1 commit by the agent[^]*Who asked for the tasks/,
  );
});

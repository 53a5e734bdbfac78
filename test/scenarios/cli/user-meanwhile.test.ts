import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createDesk, doing, tasks, TRACKER } from '../../harness/support/cli.ts';
import { blocked, completed, writeAFile } from '../../harness/support/scripted-agent.ts';

const files = { [TRACKER]: tasks('First', 'Second') };
const DONE = 'TASK-1 [completed]: Write TASK-1.txt';
const COMMIT_NOTES = 'echo mine > notes.txt; git add notes.txt; git commit -qm Notes';

/** Has the user act while the agent is at work on the first task. */
function meanwhile(desk, act) {
  desk.agent.task = async (call) => {
    const output = writeAFile(call);
    if (desk.agent.calls.length === 1) await (typeof act === 'string' ? desk.shell(act) : act(call));
    return output;
  };
}

test.for([
  ['leaves git alone', 'true'],
  ['commits on top of it', 'git add -A; git commit -qm Agent'],
  ['resets it away', 'git reset -q --hard HEAD^'],
  ['deletes the branch', 'git switch -q --detach; git branch -D work'],
])("the user's commit stays under the task's when the agent %s", async ([, script]) => {
  const desk = await createDesk({ files, config: { verify: ['true'] } });
  meanwhile(desk, (call) => (desk.shell(COMMIT_NOTES), call.shell(script)));
  expect((await desk.run('resolve')).code).toBe(0);
  expect([desk.log(), desk.changed()]).toEqual([
    ['Notes', DONE],
    [TRACKER, 'TASK-1.txt'],
  ]);
  expect([desk.read('notes.txt'), desk.status()]).toEqual(['mine\n', '']);
});

test('a commit that is made while a check runs, or before a block or Ctrl-C, stays too', async () => {
  const desk = await createDesk({
    files,
    config: { verify: [`test -e ../done || { touch ../done; ${COMMIT_NOTES}; }`] },
  });
  desk.agent.task = (call) => (expect(desk.status()).toBe(''), writeAFile(call));
  await desk.run('resolve');
  desk.agent.task = () => (desk.shell('git commit -q --allow-empty -m Blocked'), blocked('Why?'));
  await desk.run('resolve');
  const running = desk.start(['retry']);
  desk.agent.task = async () => {
    desk.shell('echo more >> notes.txt; git commit -qam Cancelled');
    running.kill('SIGINT');
    await running.done;
  };
  await running.done;
  expect(desk.log()).toEqual(['Notes', DONE, 'Blocked', 'TASK-2 [blocked]: Second', 'Cancelled']);
  expect([desk.read('notes.txt'), desk.status()]).toEqual(['mine\nmore\n', '']);
});

test("an amended commit stays amended, and one that took half of the agent's work gets the rest on top", async () => {
  const desk = await createDesk({ files });
  meanwhile(desk, (call) => {
    desk.shell('git add -A; git commit -q --amend -m Amended');
    call.write('TASK-1.txt', 'Finished\n');
  });
  expect((await desk.run('resolve')).code).toBe(0);
  expect(desk.git('log', '--format=%s')).toBe(`${DONE}\nAmended`);
  expect([desk.read('TASK-1.txt'), desk.status()]).toEqual(['Finished\n', '']);
});

test("the user's own change to a protected file does not block the task", async () => {
  const desk = await createDesk({ files });
  meanwhile(desk, 'echo "# Mine" >> .github/agent-action.yml; git commit -qam Config');
  expect((await desk.run('resolve')).code).toBe(0);
  expect([desk.log(), desk.changed(), desk.status()]).toEqual([['Config', DONE], [TRACKER, 'TASK-1.txt'], '']);
});

test.for([
  ['switches branch', 'git switch -q other', 'You left work for other'],
  ['begins a merge', 'git merge -q --no-ff --no-commit other', 'MERGE_HEAD'],
  ['takes a commit back', 'git reset -q --soft HEAD^', 'You rewrote the branch'],
])('when the user %s, the run stops and touches nothing', async ([, script, reason]) => {
  const desk = await createDesk({ files, config: { setup: 'touch made-by-setup' } });
  desk.shell(
    `${COMMIT_NOTES}; git switch -qc other; touch other.txt; git add .; git commit -qm Other; git switch -q work`,
  );
  const state = () => desk.shell('git status; git for-each-ref refs/heads');
  let left;
  meanwhile(desk, () => (desk.shell(script), (left = state())));
  expect(await desk.run('resolve')).toMatchObject({ code: 1, stderr: expect.stringContaining(reason) });
  expect(state()).toBe(left);
  expect(desk.git('show', `${desk.attempts()}:TASK-1.txt`)).toBe('TASK-1');
});

test("the user's settings, branches and stashes stay as the user leaves them, and the agent's settings go", async () => {
  const desk = await createDesk({ files });
  desk.shell('git branch old; git branch moved');
  meanwhile(desk, (call) => {
    desk.shell(`git remote add mirror ../mirror.git; git config alias.co checkout; git branch -D old
      git branch -f moved $(git commit-tree -m Moved HEAD^{tree}); echo x >> README.md; git stash -q`);
    return call.shell('git config user.name Agent; git remote add theirs ../theirs.git');
  });
  const { code, stderr } = await desk.run('resolve');
  expect(code).toBe(0);
  expect([desk.git('remote'), desk.git('config', 'alias.co'), desk.git('config', 'user.name')]).toEqual([
    'mirror',
    'checkout',
    'Writer',
  ]);
  expect(desk.git('branch', '--format=%(refname:short) %(subject)')).toBe(`moved Moved\nwork ${DONE}`);
  expect(desk.git('stash', 'list')).toContain('WIP on work');
  expect(stderr).toMatch(/stash .* was made during the task[^]*git update-ref refs\/heads\/old \w{40}/);
});

test('tasks that are added or imported in another terminal survive the agent, and --all does them', async () => {
  const desk = await createDesk({ files });
  desk.write('../list.md', '- [ ] Fourth\n');
  meanwhile(desk, async (call) => {
    expect((await desk.run('add-task', 'Third')).stdout).toContain('Added TASK-3');
    expect((await desk.run('import', '../list.md')).stdout).toContain('TASK-4: Fourth');
    await call.shell('git checkout -q .');
  });
  expect((await desk.run('resolve', '--all')).code).toBe(0);
  expect(desk.read(TRACKER).match(/\[x\] TASK-\d: \w+/g)).toHaveLength(4);
  expect(desk.status()).toBe('');
});

test('a second run is refused, and a killed one leaves no lock in the way and loses no task or ignored file', async () => {
  const desk = await createDesk({ files: { ...files, '.gitignore': '.env\n', '.env': 'KEY=1' } });
  const running = desk.start(['resolve']);
  desk.agent.task = async (call) => {
    for (const flags of [[], ['--worktree']])
      expect(await desk.run('resolve', ...flags)).toMatchObject({
        code: 1,
        stderr: expect.stringContaining(`process ${running.pid}@`),
      });
    await desk.run('add-task', 'Third');
    await call.shell('git clean -fdXq');
    running.kill('SIGKILL');
  };
  await running.done;
  desk.agent.task = writeAFile;
  expect((await desk.run('resolve')).code).toBe(0);
  expect([desk.read(TRACKER), desk.read('.env')]).toEqual([expect.stringContaining('TASK-3: Third'), 'KEY=1']);
});

test('tasks that are added at the same moment all arrive, each with an id of its own', async () => {
  const desk = await createDesk();
  await Promise.all(['A', 'B', 'C'].map((title) => desk.run('add-task', title)));
  expect(desk.read(TRACKER).match(/TASK-\d/g)).toEqual(['TASK-1', 'TASK-2', 'TASK-3']);
});

test('a tracker that is edited by hand keeps the edit, which is not acted on until it has been looked at', async () => {
  const desk = await createDesk({ files, config: { verify: ['true'] } });
  meanwhile(desk, `echo '- [ ] TASK-3: By hand' >> ${TRACKER}`);
  expect(await desk.run('resolve', '--all')).toMatchObject({ code: 0, stderr: expect.stringContaining('was edited') });
  expect(desk.read(TRACKER)).toBe(tasks('First', 'Second', 'By hand').replace('[ ]', '[x]'));
  expect([desk.log(), desk.status()]).toEqual([[DONE], ` M ${TRACKER}`]);
});

test('a file that is saved while a check runs is named, with the command that brings it back', async () => {
  const desk = await createDesk({ files, config: { verify: ['echo draft > letter.txt'] } });
  const { stderr } = await desk.run('resolve');
  desk.shell(/letter\.txt\. If one is yours: (.*) FILE/.exec(stderr)[1] + ' letter.txt');
  expect(desk.read('letter.txt')).toBe('draft\n');
});

test('clearing up after `setup` removes its files, and none that came later', async () => {
  const desk = await createDesk({
    files: { ...files, '.gitignore': '*.mine\n' },
    config: { setup: 'touch made-by-setup' },
  });
  desk.agent.task = (call) => {
    if (call.taskId === 'TASK-2') return doing('echo > .gitignore')(call);
    desk.write('plan.mine', 'Mine');
    return completed();
  };
  expect((await desk.run('resolve', '--all')).code).toBe(0);
  expect([desk.read('plan.mine'), existsSync(join(desk.root, 'made-by-setup'))]).toEqual(['Mine', false]);
});

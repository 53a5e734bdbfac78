import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createDesk, tasks, TRACKER } from '../../harness/support/cli.ts';
import { blocked, completed, writeAFile } from '../../harness/support/scripted-agent.ts';

const two = { [TRACKER]: tasks('First', 'Second') };
const failure = (code, text) => ({ code, stderr: expect.stringContaining(text) });

test('tasks are added, then resolved one at a time or all at once, each as one commit', async () => {
  const desk = await createDesk();
  expect((await desk.run('add-task', 'Add', 'a box')).stdout).toContain(`Added TASK-1 to ${TRACKER}`);
  await desk.start(['add-task'], { input: 'Style it\r\n\r\nMake it blue.\r\n' }).done;
  await desk.run('add-task', 'Test it');

  expect(await desk.run('resolve')).toMatchObject({ code: 0, stdout: expect.stringContaining('TASK-2 is next') });
  expect(desk.changed()).toEqual([TRACKER, 'TASK-1.txt']);
  expect(await desk.run('resolve', '--all')).toMatchObject({ code: 0, stdout: expect.stringContaining('Every task') });
  expect(desk.agent.calls[1].prompt).toContain('TASK-2: Style it\n\nMake it blue.');
  expect(desk.agent.calls[1].prompt).toMatch(/Changed: Wrote a file\.[^]*<files-changed-so-far>\n`TASK-1.txt`\n/);
  expect((await desk.run('resolve')).code).toBe(0);
  expect(desk.log()).toEqual([
    'Update the tasks for work',
    ...[1, 2, 3].map((n) => `TASK-${n} [completed]: Write TASK-${n}.txt`),
  ]);
  expect(desk.status()).toBe('');
});

test('misuse exits with 2, says what to do and runs no agent', async () => {
  const desk = await createDesk();
  expect(await desk.run('resolve', '--al')).toMatchObject(failure(2, 'Did you mean --all'));
  expect(await desk.run('add-task', ' ')).toMatchObject(failure(2, 'The task is empty'));
  expect(await desk.start(['resolve'], { cwd: desk.home }).done).toMatchObject(failure(2, 'inside a git repository'));
  expect(await desk.run('resolve')).toMatchObject(failure(2, 'work has no tracker'));
  desk.write(TRACKER, tasks('First'));
  desk.write('notes.txt', 'mine');
  expect(await desk.run('resolve')).toMatchObject(failure(2, 'Commit or stash notes.txt'));
  desk.shell('git add -A && git commit -qm Notes');
  expect(await desk.run('resolve', '--push')).toMatchObject(failure(2, 'no remote "origin"'));
  expect(await desk.run('retry')).toMatchObject(failure(2, 'No task is blocked'));
  expect(await desk.run('skip', '7')).toMatchObject(failure(2, 'no unfinished task "7"'));
  desk.shell('git update-index --assume-unchanged notes.txt && echo private > notes.txt');
  expect(await desk.run('resolve')).toMatchObject(failure(2, 'notes.txt is marked assume-unchanged'));
  desk.git('switch', '--detach');
  expect(await desk.run('resolve')).toMatchObject(failure(2, 'HEAD is on no branch'));
  expect(desk.agent.calls).toEqual([]);
});

test('a block keeps the work and stops everything, and retry starts from it with the answer', async () => {
  const desk = await createDesk({ files: two });
  desk.agent.task = (call) => {
    call.write('half.txt', 'half\n');
    call.write('.gitignore', 'node_modules\n');
    call.write('node_modules/left-pad/index.js', '');
    return blocked('Which colour?');
  };
  expect(await desk.run('resolve', '--all')).toMatchObject({ code: 1, stdout: expect.stringContaining('colour?') });
  expect(desk.changed()).toEqual([TRACKER]);
  expect(desk.status()).toBe('');
  expect(desk.git('show', `${desk.attempts()}:half.txt`)).toBe('half');
  expect((await desk.run('resolve')).code).toBe(1);
  expect(desk.agent.tasksRun()).toEqual(['TASK-1']);

  desk.agent.task = writeAFile;
  expect((await desk.run('retry', 'Blue.')).code).toBe(0);
  expect(desk.agent.calls[1].prompt).toMatch(/Which colour\?[^]*Blue\.[^]*unfinished work/);
  expect(desk.changed()).toEqual([TRACKER, '.gitignore', 'TASK-1.txt', 'half.txt']);
  expect(desk.read(TRACKER)).toBe('- [x] TASK-1: First\n- [ ] TASK-2: Second\n');
  expect(desk.attempts()).toBe('');
});

test('a box reopened by hand is tried again with its question and answer, and skip passes over a block', async () => {
  const desk = await createDesk({ files: two });
  desk.agent.task = (call) => (call.taskId === 'TASK-1' ? blocked('Which colour?') : writeAFile(call));
  await desk.run('resolve');
  desk.write(TRACKER, desk.read(TRACKER).replace('[!]', '[ ]').replace('- [ ] TASK-2', '\n  Use blue.\n$&'));
  await desk.run('resolve');
  expect(desk.agent.calls[1].prompt).toMatch(/Use blue\.[^]*Which colour\?/);

  expect((await desk.run('skip', '--all')).code).toBe(0);
  expect(desk.log().slice(-2)).toEqual(['TASK-1 [skipped]: First', 'TASK-2 [completed]: Write TASK-2.txt']);
  expect(desk.attempts()).toBe('');
});

test('invalid output goes back to the agent, and blocks when the repairs run out', async () => {
  const desk = await createDesk({ files: two, config: { 'repair-attempts': 1 } });
  const answers = ['{ not JSON', completed(), undefined, { status: 'fine' }];
  desk.agent.task = (call) => {
    call.write(`try-${desk.agent.calls.length}`, '');
    return answers.shift();
  };
  expect(await desk.run('resolve', '--all')).toMatchObject({ code: 1, stdout: expect.stringContaining('2 tries') });
  expect(desk.log()).toEqual(['TASK-1 [completed]: Do the work', 'TASK-2 [blocked]: Second']);
  expect(desk.git('ls-files', 'try-*')).toBe('try-1\ntry-2');
});

test('--agent chooses the agent, and one that reaches the time limit is blocked', async () => {
  const agents = { slow: { cmd: ['sleep', '600'] } };
  const desk = await createDesk({ files: two, config: { agent: 'claude', agents, limits: { 'task-time': '1s' } } });
  expect((await desk.run('resolve', '--agent', 'slo')).stderr).toContain('slow');
  expect((await desk.run('resolve', '--agent', 'slow')).code).toBe(1);
  expect(desk.read(TRACKER)).toMatch(/\[!\] TASK-1[^]*time limit of 1s/);
});

test('Ctrl-C leaves a clean tree, and the next run starts from the unfinished work', async () => {
  const desk = await createDesk({ files: two });
  const running = desk.start(['resolve', '--all']);
  desk.agent.task = async (call) => {
    await call.shell('git switch -qc elsewhere && echo half > half.txt');
    running.kill('SIGINT');
    await running.done;
  };
  expect(await running.done).toMatchObject(failure(1, 'cancelled'));
  expect([desk.status(), desk.git('branch', '--show-current'), desk.log()]).toEqual(['', 'work', []]);

  desk.agent.task = writeAFile;
  await desk.run('resolve');
  expect(desk.changed()).toContain('half.txt');
});

test('--push sends each commit as it is made, and a refused push is made up for by the next run', async () => {
  const desk = await createDesk({ files: two });
  desk.git('remote', 'add', 'origin', '../origin.git');
  expect(await desk.run('resolve', '--all', '--push')).toMatchObject(failure(1, 'The work is committed'));
  desk.git('init', '--bare', '../origin.git');
  expect((await desk.run('resolve', '--all', '--push')).code).toBe(0);
  expect(desk.git('ls-remote', 'origin', 'work')).toContain(desk.git('rev-parse', 'HEAD'));
  expect(desk.log('origin/work')).toHaveLength(2);
});

test('it works in a linked work tree, on an oddly named branch, from a folder that the task deletes', async () => {
  const desk = await createDesk({ files: { 'old/file.txt': 'x' } });
  const branch = "fix/#1+検索@(a)'$HOME%";
  desk.git('worktree', 'add', '-b', branch, '../linked');
  const run = (...args) => desk.start(args, { cwd: join(desk.home, 'linked/old') }).done;
  await run('add-task', 'Remove the old folder');
  desk.agent.task = () => blocked('Sure?');
  await run('resolve');
  desk.agent.task = (call) => call.shell('rm -r old').then(() => completed());
  expect((await run('retry')).code).toBe(0);
  expect(desk.git('ls-tree', '--name-only', branch)).toBe('.agent-action\n.github\nREADME.md');
  expect([desk.git('-C', '../linked', 'status', '--porcelain'), desk.status(), desk.log()]).toEqual(['', '', []]);
});

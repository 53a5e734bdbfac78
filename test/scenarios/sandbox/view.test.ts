import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createMachine } from './machine.ts';

// Every way of running, against a list of all that a command may read and write of the user's files.

const FURNISH = `
  git clone -q . ../library; git -c protocol.file.allow=always submodule add -q ../library library
  printf 'clone/\\ntrees/\\n.bman/\\ntemp/\\n' > .gitignore; git add .; git commit -qm More
  git branch mine; echo b >> a.txt; git stash -q; git init -q clone
  git worktree add -q ../linked; git worktree add -q trees/inner; git worktree add -q ../../temp/scratch/work-tree`;

/** Each of these folders holds a file called `mark`. They are named from the home folder. */
const MARKED = [
  '. temp temp/logs temp/scratch temp/scratch/home temp/scratch/work-tree work work/library work/linked',
  'work/app work/app/library work/app/clone work/app/clone/.git work/app/trees/inner work/app/temp/scratch',
  'work/app/temp/scratch/home work/app/.bman/output work/app/.bman/output/logs work/app/.git work/app/.git/hooks',
  'work/app/.git/objects work/app/.git/logs work/app/.git/agent-action work/app/.git/agent-action/logs',
  'work/app/.git/worktrees/linked work/app/.git/worktrees/work-tree work/app/.git/modules/library',
].flatMap((line) => line.split(' '));

const app = (...folders) => folders.map((folder) => join('work/app', folder));
const HOME = 'temp/scratch/home';
const GIT_LOGS = 'work/app/.git/agent-action/logs';
const TREE = app('.', 'library', 'clone', '.bman/output', 'temp/scratch', 'temp/scratch/home');
const OTHERS = app('clone/.git', 'trees/inner');
const [LOGS, MODULE] = app('.bman/output/logs', '.git/modules/library');

const WAYS = {
  'a runner': { place: 'runner', logs: 'temp/logs', tree: [...TREE, ...OTHERS, LOGS], readOnly: [MODULE] },
  'a workstation': { tree: [...TREE, LOGS], readOnly: [...OTHERS, MODULE] },
  "bman's logs in the tree": { logs: LOGS, tree: TREE, readOnly: [...OTHERS, MODULE, LOGS] },
  'a linked work tree': { cwd: 'work/linked', tree: ['work/linked'] },
  'a linked work tree inside the main one': { cwd: 'work/app/trees/inner', tree: app('trees/inner') },
  '--worktree': { cwd: 'temp/scratch/work-tree', tree: ['temp/scratch/work-tree'] },
  'a scratch folder in the tree': {
    scratch: 'work/app/temp/scratch',
    tree: [...app('.', 'library', 'clone', '.bman/output'), LOGS],
    readOnly: [...OTHERS, MODULE],
  },
};

test.for(Object.keys(WAYS))('with %s, each kind of command reaches what it should and nothing else', async (name) => {
  const { place = 'workstation', cwd = 'work/app', logs = GIT_LOGS, scratch, tree, readOnly = [] } = WAYS[name];
  const { open, outside, home } = createMachine();
  const each = (script) => `for folder in ${MARKED.join(' ')}; do mark='${home}'/$folder/mark; ${script}; done`;
  outside(`${FURNISH}; ${each('mkdir -p "${mark%/*}"; echo unread > "$mark"')}`);
  const folders = { cwd: join(home, cwd), logs: join(home, logs), ...(scratch && { scratch: join(home, scratch) }) };
  const { sh } = await open({}, { place, ...folders });
  const gitState = () => outside('find .git -type f -exec cksum {} + | sort');
  const before = gitState();

  async function reach(workTree) {
    const script = each(`grep -qs unread "$mark" && echo $folder; { echo ${workTree} >> "$mark"; } 2>&-`);
    const read = await sh(script, { workTree }, { cwd: '/' });
    const written = outside(each(`if grep -qx ${workTree} "$mark"; then echo $folder; fi`));
    return [read, written].map((text) => new Set(text.split('\n').filter(Boolean)));
  }
  const scratchHome = scratch ? `${scratch}/home` : HOME;
  const visible = new Set([scratchHome, ...tree, ...readOnly]);

  // A task, `setup`, a check and the app; a plan and a review; the browser.
  expect(await reach('write')).toEqual([visible, new Set([scratchHome, ...tree])]);
  expect(await reach('read')).toEqual([visible, new Set([scratchHome])]);
  expect(await reach('none')).toEqual([new Set(), new Set()]);

  expect(await sh('exec 2>&-; git rev-parse -q --verify refs/stash; git branch -qD mine; git branch --list mine')).toBe(
    '',
  );
  expect(gitState()).toBe(before);
});

test('the browser does not see a repository that lies in a folder which is shown', async () => {
  const { open, home, workTree } = createMachine();
  const { sh } = await open({ 'sandbox-read': [join(home, 'work')] });
  expect(await sh(`ls '${home}/work'; ls -A '${workTree}'`, { workTree: 'none' }, { cwd: '/' })).toBe('app');
});

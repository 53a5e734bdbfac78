import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { covers, mergeTasks, saysTheSame } from '../../../src/formats/tracker/merge.ts';
import { parseTracker } from '../../../src/formats/tracker/tracker.ts';
import { isRiskySetting } from '../../../src/git/guard/config-changes.ts';
import { restoreOnFailure } from '../../../src/git/guard/shared-checkout.ts';
import { writeAtomically } from '../../../src/system/files.ts';

const tracker = (text) => parseTracker(Buffer.from(text), 'tasks.md');

function createFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'safety-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('tasks that were numbered elsewhere are added once, under a free id', () => {
  const added = tracker('- [ ] TASK-1: First\n- [ ] TASK-2: Other\n').tasks;
  const once = mergeTasks(tracker('- [x] TASK-1: First\n- [ ] TASK-2: Second\n'), added);
  expect(once.tasks.map(({ id, title }) => `${id} ${title}`)).toEqual([
    'TASK-1 First',
    'TASK-2 Second',
    'TASK-3 Other',
  ]);
  expect(mergeTasks(once, added)).toBe(once);
});

test("a formatter's changes are no edit, and a changed description is not covered", () => {
  const before = tracker('* [ ] TASK-1: A *big* box\n');
  expect(saysTheSame(before, tracker('- [ ] TASK-1: A _big_ box\n'))).toBe(true);
  expect(saysTheSame(before, tracker('- [ ] TASK-1: A _small_ box\n'))).toBe(false);
  expect(covers(tracker('- [x] TASK-1: A *big* box\n'), before)).toBe(true);
  expect(covers(before, tracker('- [ ] TASK-1: A *big* box\n\n  In blue.\n'))).toBe(false);
});

test('settings that can run a program are risky, and everyday ones are not', () => {
  const isRisky = (setting) => isRiskySetting(setting.split('=')[0], [setting.split('=')[1]]);
  const risky = ['core.hookspath=h', 'core.sshcommand=x', 'include.path=x', 'diff.a.textconv=x', 'alias.st=!x'];
  const everyday = ['user.name=A', 'remote.a.url=../a', 'branch.a.merge=x', 'pull.rebase=true', 'alias.co=checkout'];
  expect([...risky, ...everyday].filter(isRisky)).toEqual(risky);
});

test('an atomic write keeps the mode of the file and a link to it, and leaves no draft', () => {
  const folder = createFolder();
  writeFileSync(join(folder, 'real'), 'old', { mode: 0o600 });
  symlinkSync('real', join(folder, 'link'));
  writeAtomically(join(folder, 'link'), 'new');
  expect([readFileSync(join(folder, 'real'), 'utf8'), statSync(join(folder, 'real')).mode & 0o777]).toEqual([
    'new',
    0o600,
  ]);
  expect(readdirSync(folder)).toEqual(['link', 'real']);
});

test('a checkout that fails half way through the tracker leaves the former one', async () => {
  const root = createFolder();
  const path = join(root, 'tasks.md');
  mkdirSync(join(root, '.git'));
  writeFileSync(path, 'Whole');
  const failing = restoreOnFailure({ root, gitDir: join(root, '.git') }, 'tasks.md', async () => {
    rmSync(path);
    writeFileSync(path, 'Ha');
    throw new Error('No space left on device');
  });
  await expect(failing).rejects.toThrow('No space');
  expect(readFileSync(path, 'utf8')).toBe('Whole');
});

import { expect, test } from 'vitest';
import { readCommitted } from '../../../src/git/tree-reader.ts';
import { link, withHistory } from '../checks/gate/history.ts';

const FILES = {
  'docs/rules.md': 'The rules.',
  'docs/deep/検索.md': 'Deep.',
  'docs/deep/up.md': link('../rules.md'),
  'docs/deep/top': link('../..'),
  'docs/gone.md': link('nowhere.md'),
  direct: link('docs/rules.md'),
  chain: link('./direct'),
  folder: link('docs/deep/'),
  // The system goes up from where a link leads, and not from where it lies.
  physical: link('folder/../rules.md'),
  one: link('two'),
  two: link('one'),
  out: link('docs/../../secret'),
  absolute: link('/etc/hostname'),
  hooks: link('.GIT/hooks'),
  vendor: { mode: '160000', data: 'a'.repeat(40) },
  vendored: link('vendor/rules.md'),
};

test('a committed file is read through links to files and folders, and through chains of them', () =>
  withHistory([['Start', FILES]], async ({ git }) => {
    for (const path of ['docs/rules.md', './direct', 'chain', 'folder/up.md', 'physical', 'folder/top/chain'])
      expect(String(await readCommitted(git, 'main', path)), path).toBe('The rules.');
    expect(String(await readCommitted(git, 'main', 'folder/検索.md'))).toBe('Deep.');
    for (const path of ['none', 'docs', 'folder', 'folder/none', 'direct/none', 'vendor/rules.md', '../x'])
      expect(await readCommitted(git, 'main', path), path).toBeUndefined();
    expect(await readCommitted(git, 'unborn', 'direct')).toBeUndefined();
  }));

test('a link that cannot be followed is named, with the reason', () =>
  withHistory([['Start', FILES]], async ({ git }) => {
    for (const [path, fault] of Object.entries({
      'docs/gone.md': 'docs/gone.md is a link that leads to docs/nowhere.md, which does not exist.',
      one: 'one is a link that leads round in a loop.',
      out: 'out is a link that leads out of the repository.',
      absolute: 'absolute is a link that leads out of the repository.',
      'hooks/pre-commit': 'hooks/pre-commit leads into .git, through the link hooks.',
      vendored: 'vendored is a link that leads to vendor/rules.md, in a submodule.',
    }))
      await expect(readCommitted(git, 'main', path)).rejects.toThrow(fault);
  }));

test('a folder is walked through its links, and one that leads back up is named', () =>
  withHistory([['Start', FILES]], async ({ objects }) => {
    const { files, broken } = await objects.reader('main').walk('folder');
    expect(files.map(({ path, realPath }) => [path, realPath])).toEqual([
      ['folder/up.md', 'docs/rules.md'],
      ['folder/検索.md', 'docs/deep/検索.md'],
    ]);
    expect(broken).toEqual([{ path: 'folder/top', fault: 'docs/deep/top is a link that leads round in a loop.' }]);
  }));

import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { configSchema } from '../../../../src/config/schema.ts';
import { runGate } from '../../../../src/task/gate.ts';
import { verdicts } from './judge.ts';
import { link, withHistory } from './history.ts';

/** What blocks a change to a repository, as `path rule`, and in full under `fault`. */
function blocks(start, change, { config = {}, files = [], prepare } = {}) {
  const commits = [
    ['Start', { 'src/app.js': 'app', ...start }],
    ['Change', change],
  ];
  return withHistory(commits, async (history) => {
    await prepare?.(history);
    const { objects } = history;
    const diff = { from: 'main^', tree: 'main', changes: await objects.changes('main^', 'main') };
    const settings = { ...configSchema.parse(config), file: 'ci/agent.yml' };
    const { fault = '' } = await runGate({ objects, config: settings, secrets: [] }, { allows: { files } }, diff);
    return {
      fault,
      found: [...fault.matchAll(/^- (.*?):\d+: .* \((.*)\)$/gm)].map(([, path, rule]) => `${path} ${rule}`),
    };
  });
}

test.for([
  ['the target of a link', { 'CLAUDE.md': link('rules.md'), 'rules.md': 'a' }, 'rules.md'],
  ['the end of a chain', { 'web/AGENTS.md': link('../b'), b: link('docs/c'), 'docs/c': 'a' }, 'docs/c'],
  ['a target that is yet to be made', { 'CLAUDE.md': link('docs/rules.md') }, 'docs/rules.md'],
  ['a new file in a linked folder', { '.claude': link('ai'), 'ai/x': 'a' }, 'ai/settings.json'],
  ['a workflow behind a linked .github', { '.github': link('meta'), 'meta/x': 'a' }, 'meta/workflows/ci.yml'],
  ['a link in a linked folder', { '.claude': link('ai'), 'ai/skills/s': link('../../s'), 's/SKILL.md': 'a' }, 's/run'],
  ['an import of an import', { 'CLAUDE.md': 'See @docs/a.md.', 'docs/a.md': '@b.md', 'docs/b.md': 'b' }, 'docs/b.md'],
  ['the target of an import', { 'GEMINI.md': '@./a.md', 'a.md': link('b.md'), 'b.md': 'b' }, 'b.md'],
  ['an import that is yet to be made', { '.claude/rules/r.md': '@../../later.md' }, 'later.md'],
  ['a file that a CLI is set to load', { '.gemini/settings.json': '{"context":{"fileName":["C.md"]}}' }, 'C.md'],
  ['the target of the config', { 'ci/agent.yml': link('../shared.yml'), 'shared.yml': 'a' }, 'shared.yml'],
  ['the target of a hook', { '.husky/pre-push': link('../check.sh'), 'check.sh': 'a' }, 'check.sh'],
  ['a folder that a script makes the hooks', { 'package.json': '"git config core.hooksPath ./qa/"' }, 'qa/lib.sh'],
  ['the target of a link under gate.protect', { 'db/migrations': link('../sql'), 'sql/1': 'a' }, 'sql/2'],
  ["an environment's skill", {}, 'skills/a11y/SKILL.md'],
])('%s is protected, until the task names it', async ([, start, path]) => {
  const config = { gate: { protect: ['db/migrations'] }, environments: { web: { skills: ['./skills/a11y/'] } } };
  const change = { [path]: 'changed', 'src/app.js': 'changed' };
  expect((await blocks(start, change, { config })).found).toEqual([`${path as string} protected-files`]);
  expect((await blocks(start, change, { config, files: [path] })).found).toEqual([]);
});

test('a link on the way to a protected file cannot be turned, and none can bring one in', async () => {
  const start = { 'CLAUDE.md': link('docs/rules.md'), docs: link('v1'), 'v1/rules.md': 'a', 'v2/rules.md': 'b' };
  expect((await blocks(start, { docs: link('v2') })).found).toEqual(['docs protected-files']);
  expect((await blocks({ 'm/workflows/x.yml': 'a' }, { '.github': link('m') })).found).toEqual([
    '.github protected-files',
  ]);
  expect((await blocks({ 'AGENTS.md': link('d/r.md'), 'v2/r.md': 'b' }, { d: link('v2') })).found).toEqual([
    'd protected-files',
  ]);
});

test('naming a protected link allows its target, but no other name does', async () => {
  const start = { 'CLAUDE.md': link('rules.md'), 'notes.md': link('rules.md'), 'rules.md': 'a' };
  expect((await blocks(start, { 'rules.md': 'b' }, { files: ['CLAUDE.md'] })).found).toEqual([]);
  expect((await blocks(start, { 'rules.md': 'b' }, { files: ['notes.md'] })).fault).toContain(
    "rules.md:1: This is an agent's instructions, since CLAUDE.md depends on it through a link",
  );
  const workflow = { 'AGENTS.md': link('.github/workflows/ci.yml'), '.github/workflows/ci.yml': 'a' };
  expect((await blocks(workflow, { '.github/workflows/ci.yml': 'b' }, { files: ['AGENTS.md'] })).found).toHaveLength(1);
});

test('the target of a linked manifest counts as one', async () => {
  const start = { 'requirements.txt': link('pins'), pins: 'a' };
  expect((await blocks(start, { pins: 'b' })).found).toEqual(['pins dependencies']);
});

test('ordinary links, loops, mentions in code and the file of lessons block nothing', async () => {
  const start = {
    'CLAUDE.md': 'Run `cat @src/app.js`.\n\n@.agent-action/learnings.md',
    'test/self': link('..'),
    one: link('two'),
    two: link('one'),
    old: link('/usr/bin/env'),
  };
  const change = { 'src/app.js': 'b', '.agent-action/learnings.md': '- a', lib: link('src'), 'x/top': link('..') };
  expect((await blocks(start, change)).found).toEqual([]);
});

test('a link that leads out of the repository or into .git is reported, even if the task names it', async () => {
  const change = { a: link('/etc/passwd'), 'src/b': link('../../x'), c: link('none/../.git/hooks'), d: link('src/b') };
  const { found, fault } = await blocks({}, change, { files: Object.keys(change) });
  expect(found).toEqual(['a links', 'c links', 'd links', 'src/b links']);
  expect(fault).toMatch(/a:1: This link leads out of the repository[^]*c:1: This link leads into \.git/);
  expect((await blocks({ up: link('via/..'), via: link('src') }, { via: link('.') })).found).toEqual(['via links']);
  expect((await blocks({ 'src/up': link('../x') }, { 'src/up': null, up: link('../x') })).found).toEqual(['up links']);
  expect((await blocks({}, change, { config: { gate: { links: 'warn' } } })).found).toEqual([]);
});

test("the clone's own core.hooksPath is protected, and so is a file that one of its hooks links to", async () => {
  const configure = ({ git }) => git.bytes(['config', 'core.hooksPath', 'qa']);
  expect((await blocks({}, { 'qa/lib.sh': 'a' }, { prepare: configure })).found).toEqual(['qa/lib.sh protected-files']);
  const install = ({ folder }) => {
    writeFileSync(join(folder, 'check.sh'), '');
    mkdirSync(join(folder, '.git/hooks'), { recursive: true });
    symlinkSync('../../check.sh', join(folder, '.git/hooks/pre-commit'));
  };
  expect((await blocks({}, { 'check.sh': 'a' }, { prepare: install })).found).toEqual(['check.sh protected-files']);
});

test("hook folders and hook managers' files are protected, and an app's own hooks are not", async () => {
  const hooks = `.husky/pre-commit web/.husky/_/h .githooks/lib.sh githooks/x scripts/git-hooks/x hooks/pre-push
    lefthook.yml .config/lefthook.toml .lefthook/pre-commit/a.sh .pre-commit-config.yaml .lintstagedrc.json
    .simple-git-hooks.cjs .overcommit.yml`;
  for (const path of hooks.split(/\s+/))
    expect(await verdicts({ [path]: 'x' })).toEqual([`block protected-files ${path}:1`]);
  expect(await verdicts({ 'src/hooks/use-cart.ts': 'x', 'hooks/index.js': 'x', 'docs/pre-commit.md': 'x' })).toEqual(
    [],
  );
});

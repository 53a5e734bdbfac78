import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ProjectSetup } from '../../../src/task/checks/setup.ts';

/** A project whose detected set-up command runs `install.sh`. A task changes package.json, and a repair the script. */
function createProject(script) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'setup-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (text) => writeFileSync(join(root, 'install.sh'), `echo >> runs\n${text}`);
  write(script);

  const changes = async (from, to) => {
    if (from === to) return [];
    return [{ path: from === 'head' ? 'package.json' : 'install.sh' }];
  };
  const context = {
    config: { detected: { setup: ['sh install.sh'] }, limits: { 'check-time': 60_000 } },
    host: {
      env: { PATH: process.env.PATH },
      place: 'workstation',
      scratch: root,
      signal: new AbortController().signal,
      mask: (text) => text,
      log: { info() {}, group: (_title, body) => body() },
    },
    workspace: {
      root,
      objects: { changes },
      runUntrusted: (use) => use(),
      ignoreUntracked: async () => () => {},
      checkOut: async () => {},
    },
  };
  const setup = new ProjectSetup();
  return {
    write,
    run: (tree) => setup.run(context, { branch: 'work', head: 'head', tree }),
    countRuns: () => readFileSync(join(root, 'runs'), 'utf8').length,
  };
}

test('a detected set-up command that the task broke runs again after a repair that changes no manifest', async () => {
  const project = createProject('exit 0');
  expect(await project.run('head')).toBeUndefined();

  project.write('exit 1');
  expect((await project.run('broken')).run.outcome).toBe('failed with exit code 1');

  project.write('exit 0');
  expect(await project.run('fixed')).toBeUndefined();
});

test('a detected set-up command that fails on untouched code is not run again for the next task', async () => {
  const project = createProject('exit 1');
  expect(await project.run('head')).toBeDefined();
  expect(await project.run('head')).toBeDefined();
  expect(project.countRuns()).toBe(1);
});

import { posix } from 'node:path';
import picomatch from 'picomatch';
import { findObstacle } from '../ci/obstacles.ts';
import { parsePackageJson } from '../project.ts';
import type { Project } from '../project.ts';
import { CHECK_KINDS, unique } from '../recipe.ts';
import type { Check, CheckKind } from '../recipe.ts';
import { classifyCommand, expandCommand, findFixesWithin } from '../roles.ts';
import type { Stack } from './stack.ts';

interface Manager {
  run: string;
  install: string;
  /** Runs a script in every workspace that has it. */
  everywhere: (script: string) => string;
}

const SCRIPTS: Partial<Record<CheckKind, string[]>> = {
  build: ['build', 'compile'],
  format: ['format:check', 'format-check', 'check:format', 'check-format', 'fmt:check', 'prettier:check', 'format'],
  lint: ['lint'],
  typecheck: ['typecheck', 'type-check', 'check-types', 'check:types', 'types:check', 'test:types'],
  test: ['test', 'test:unit'],
};

/** Starts pnpm or Bun on a machine that has only npm. Unlike Corepack, npx also puts it on PATH for scripts. */
export function launchWithNpx(project: Project, tool: 'pnpm' | 'bun'): string {
  const pinned = new RegExp(`^${tool}@[\\w.-]+`).exec(parsePackageJson(project).packageManager)?.[0];
  if (pinned || tool === 'bun') return `npx --yes ${pinned ?? tool}`;
  const lockfile = /^lockfileVersion: '?(\d)/.exec(project.text('pnpm-lock.yaml'))?.[1] ?? '';
  return `npx --yes pnpm@${{ 5: 7, 6: 8 }[lockfile] ?? 10}`;
}

export function isModernYarn(project: Project): boolean {
  return project.has('.yarnrc.yml') || /^yarn@[2-9]/.test(parsePackageJson(project).packageManager);
}

function chooseManager(project: Project): Manager {
  const lockfiles = { pnpm: ['pnpm-lock.yaml'], yarn: ['yarn.lock'], bun: ['bun.lock', 'bun.lockb'] };
  const locked = Object.entries(lockfiles).filter(([, paths]) => paths.some((path) => project.has(path)));
  const declared = parsePackageJson(project).packageManager.split('@')[0];
  const name = declared || locked[0]?.[0] || (project.has('pnpm-workspace.yaml') ? 'pnpm' : 'npm');
  const frozen = (flag: string): string => (locked.some(([tool]) => tool === name) ? `install ${flag}` : 'install');

  if (name === 'pnpm' || name === 'bun') {
    const run = launchWithNpx(project, name);
    const options = name === 'pnpm' ? '--recursive --if-present run' : "run --filter '*'";
    return { run, install: frozen('--frozen-lockfile'), everywhere: (script) => `${run} ${options} ${script}` };
  }
  const withNpm = (script: string): string => `npm run ${script} --workspaces --if-present`;
  if (name === 'yarn' && isModernYarn(project)) {
    const everywhere = (script: string) => `corepack yarn workspaces foreach --all --topological run ${script}`;
    return { run: 'corepack yarn', install: frozen('--immutable'), everywhere };
  }
  if (name === 'yarn') return { run: 'npx --yes yarn@1', install: frozen('--frozen-lockfile'), everywhere: withNpm };
  const isLocked = project.has('package-lock.json') || project.has('npm-shrinkwrap.json');
  return { run: 'npm', install: isLocked ? 'ci' : 'install --no-package-lock', everywhere: withNpm };
}

function listWorkspaces(project: Project): string[] {
  const declared = project.data('pnpm-workspace.yaml') ?? parsePackageJson(project).workspaces;
  const list = Array.isArray(declared) ? declared : (declared as { packages?: unknown } | undefined)?.packages;
  const globs = [list].flat().filter((glob): glob is string => typeof glob === 'string' && /^[^!].{0,200}$/.test(glob));
  const isWorkspace = picomatch(globs.map((glob) => posix.join(glob, 'package.json')));
  return project.paths
    .filter((path) => path.endsWith('/package.json') && isWorkspace(path))
    .map((path) => posix.dirname(path));
}

export function detectNode(project: Project): Stack | undefined {
  if (!project.has('package.json')) return undefined;
  const manager = chooseManager(project);
  const workspaces = listWorkspaces(project);
  const checks: Check[] = [];
  const format: string[] = [];
  for (const kind of CHECK_KINDS) {
    const atRoot = SCRIPTS[kind]?.find((name) => isUsable(project, '.', name));
    const script = atRoot ?? SCRIPTS[kind]?.find((name) => workspaces.some((one) => isUsable(project, one, name)));
    if (!script) continue;
    const own = `${manager.run} run ${script}`.replace(/^npm run test$/, 'npm test');
    const run = atRoot ? own : manager.everywhere(script);
    const folders = atRoot ? ['.'] : workspaces;
    if (!folders.some((folder) => classifyCommand(project, folder, `npm run ${script}`) === 'fix')) {
      checks.push({ kind, run });
      const fixes = atRoot ? findFixesWithin(project, '.', `npm run ${script}`) : [];
      format.push(...fixes.map((fix) => fix.replace(/^(npm|pnpm|yarn|bun)\b/, manager.run)));
    } else if (script !== 'format') {
      // Nothing says that the project is kept formatted, and formatting all of it would bury the task's change.
      format.push(run);
    }
  }
  const setup = [`${manager.run} ${manager.install}`];
  return { name: 'Node.js', command: /\b(npm|npx|pnpm|yarn|bun|node)\b/, setup, format: unique(format), checks };
}

function isUsable(project: Project, folder: string, name: string): boolean {
  const script = parsePackageJson(project, folder).scripts[name];
  // `npm init` writes a test script that only fails.
  if (!script || /no test specified|--watch(All)?(\s|$)/.test(script)) return false;
  return !findObstacle('', expandCommand(project, folder, `npm run ${name}`));
}

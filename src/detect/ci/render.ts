import { isDeepStrictEqual } from 'node:util';
import { CHECK_KINDS, createRecipe, unique } from '../recipe.ts';
import type { Check, Recipe, WorkflowStep } from '../recipe.ts';
import { stripLauncher } from '../roles.ts';
import { hideQuoted } from '../../text/shell.ts';
import { inFolder, listCommands, toShCommand } from '../scripts.ts';
import { BUNDLE_IN_PROJECT } from '../stacks/others.ts';
import { CREATE_VENV } from '../stacks/python.ts';
import { isUnresolved } from './expressions.ts';
import { findEcosystem } from './select.ts';
import type { Command, Translation } from './translate.ts';

const ROOT = '$(git rev-parse --show-toplevel)';
const PIP_INSTALL = /^(pip3?|uv pip) install\b/;

/** The chosen jobs as one recipe, with their commands changed as the sandbox needs. */
export function renderRecipe(chosen: Translation[]): Recipe {
  const recipe = createRecipe({ steps: mergeSteps(chosen.flatMap(({ steps }) => steps)) });
  const all = chosen.flatMap(({ commands }) => commands);
  const runs = (pattern: RegExp): boolean =>
    all.some(({ text }) => listCommands(text).some((command) => pattern.test(stripLauncher(command))));

  // Python's and Ruby's own folders are read-only in the sandbox, so their packages go into the project.
  const usesVenv = runs(PIP_INSTALL);
  if (usesVenv) recipe.setup.push(CREATE_VENV);
  if (runs(/^bundle( install|$)/))
    recipe.setup.push(...bundleFolders(all).map((one) => inFolder(one, BUNDLE_IN_PROJECT)));

  const checks: Check[][] = [];
  for (const { job, commands, ports, checkout } of chosen) {
    const own: Check[] = [];
    for (const group of groupCommands(commands)) {
      const run = renderGroup(group, usesVenv);
      const { role } = group[0];
      if (role === 'install') recipe.setup.push(run);
      else if (role === 'fix') recipe.format.push(run);
      else own.push({ kind: role, run });
    }
    checks.push(joinNativeBuilds(own));
    for (const [name, service] of Object.entries(job.services)) {
      if (!isUnresolved(JSON.stringify(service))) recipe.services[name] ??= service;
    }
    recipe.network.push(...ports.filter((port) => port >= 1024).map((port) => `localhost:${port}`));
    const wanted = Object.entries(checkout).filter(
      ([key, value]) => /^(submodules|lfs|fetch-depth|fetch-tags)$/.test(key) && /^(true|recursive|0)$/.test(value),
    );
    if (wanted.length > 0) recipe.checkout = { ...Object.fromEntries(wanted), ...recipe.checkout };
  }
  return { ...recipe, setup: unique(recipe.setup), format: unique(recipe.format), checks: mergeChecks(checks) };
}

function bundleFolders(commands: Command[]): string[] {
  return unique(commands.filter(({ text }) => /^bundle( install|$)/.test(text)).map(({ folder }) => folder));
}

/** What a check leaves is cleared away unless git ignores it, and the output of these builds is often not ignored. */
function joinNativeBuilds(checks: Check[]): Check[] {
  const builds = checks.filter(({ kind }) => kind === 'build');
  const isNative = builds.some(({ run }) => /\b(c?make|meson|ninja|configure|g?cc|[gc]\+\+|clang)\b/.test(run));
  if (!isNative || !checks.some(({ kind }) => kind === 'test')) return checks;
  const before = builds.map(({ run }) => (/(^|&& )(cd|export) /.test(run) ? `(${run}) && ` : `${run} && `)).join('');
  return checks
    .filter((check) => !builds.includes(check))
    .map((check) => (check.kind === 'test' ? { ...check, run: before + check.run } : check));
}

/** Keeps each job's own order, and otherwise puts builds first and tests last. */
function mergeChecks(lists: Check[][]): Check[] {
  const placed = lists.flatMap((list) =>
    list.map((check, index) => {
      const ranks = list.slice(0, index + 1).map(({ kind }) => CHECK_KINDS.indexOf(kind));
      return { check, rank: Math.max(...ranks) };
    }),
  );
  return unique(placed.toSorted((a, b) => a.rank - b.rank).map(({ check }) => check));
}

/** One version of each toolchain, the first job's, with the components that any job asks for. */
function mergeSteps(steps: WorkflowStep[]): WorkflowStep[] {
  const merged = new Map<string, WorkflowStep>();
  for (const step of steps) {
    const key = 'run' in step ? step.run : `${step.uses.split('@')[0]} ${step.with?.tool ?? ''}`;
    const first = merged.get(key) ?? structuredClone(step);
    merged.set(key, first);
    if (!('uses' in first && 'uses' in step)) continue;
    for (const list of ['components', 'tools', 'extensions']) {
      const items = [first, step].flatMap((one) => one.with?.[list]?.split(',') ?? []).map((item) => item.trim());
      if (items.length > 0) first.with = { ...first.with, [list]: unique(items).join(', ') };
    }
  }
  return [...merged.values()];
}

/** A command that is not recognised stays with its neighbours from the same step, which it may prepare or finish. */
function groupCommands(commands: Command[]): [Command, ...Command[]][] {
  const groups: [Command, ...Command[]][] = [];
  for (const command of commands) {
    const group = groups.at(-1);
    const last = group?.at(-1);
    const isAlike =
      last?.step === command.step &&
      last.role === command.role &&
      last.folder === command.folder &&
      isDeepStrictEqual(last.env, command.env);
    if (group && isAlike && (last.isGuess || command.isGuess || command.role === 'build')) group.push(command);
    else groups.push([command]);
  }
  return groups;
}

function renderGroup(group: [Command, ...Command[]], usesVenv: boolean): string {
  const [{ folder, env, step }] = group;
  // GitHub sets it only when bash is asked for by name.
  const pipefail = step.shell === 'bash';
  const body = group.map(({ text }) => toShCommand(adapt(text), { pipefail })).join(' && ');
  const isPython = usesVenv && group.some((command) => ['python', 'other'].includes(findEcosystem(command)));
  const line = (isPython ? '. .venv/bin/activate && ' : '') + inFolder(folder, withVariables(env, body));
  return line.replace(/\$\{?GITHUB_WORKSPACE\}?/g, ROOT).replace(/\$\{?GITHUB_SHA\}?/g, '$(git rev-parse HEAD)');
}

function withVariables(env: Record<string, string>, command: string): string {
  const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  if (variables.length === 0) return command;
  // One variable may be made from another.
  if (variables.join().includes('$')) return [...variables.map((one) => `export ${one}`), command].join(' && ');
  // A variable before a command reaches neither the next command nor its own arguments.
  const needsExport = /[&|(]/.test(hideQuoted(command)) || command.includes('$');
  return needsExport ? `export ${variables.join(' ')} && ${command}` : `${variables.join(' ')} ${command}`;
}

function adapt(text: string): string {
  // Its hooks fail whenever they fix something, so only a second run tells whether a fault is left.
  if (/\b(pre-commit|prek) run\b/.test(text) && !text.includes('\n')) return `${text} || ${text}`;
  return (
    text
      .replace(/(pip3? install.*?) --(user|system|break-system-packages)\b/g, '$1')
      .replace(/(playwright install.*?) --with-deps\b/, '$1')
      // Unlike CI's commands, these run more than once in the same place.
      .replace(/\bmkdir (?!-)/g, 'mkdir -p ')
      // One machine runs all the tests.
      .replace(/ --(shard|partition)[= ]\S+/g, '')
      // Unlike other linters, it would look into the virtual environment.
      .replace(/^((python3? -m )?flake8)\b/, '$1 --extend-exclude .venv')
  );
}

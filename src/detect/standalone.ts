import type { Translation } from './ci/translate.ts';
import { findHosts } from './hosts.ts';
import type { Project } from './project.ts';
import { createRecipe } from './recipe.ts';
import type { Recipe, WorkflowStep } from './recipe.ts';
import { isModernYarn, launchWithNpx } from './stacks/node.ts';

// Without a config there are no toolchain steps, services or further hosts. This keeps what works all the same.

/** Steps whose tools the runner has in some version, or that `launchTools` can do without. */
const DISPENSABLE =
  /^actions\/setup-|pnpm|corepack|setup-(uv|bun|ruby|php)|poetry|rust-toolchain|actions-rs|^rustup |apt(-get)? update|(-g|--global) (npm|yarn)\b/;
const NOT_ON_THE_RUNNER = /\b(mix|deno|dart|flutter)\s/;

export function needsServer({ job, ports }: Translation): boolean {
  return (
    ports.length > 0 || Object.keys(job.services).length > 0 || job.steps.some(({ run }) => /compose.* up\b/.test(run))
  );
}

/** Of a job that starts a server, only what is known not to need it. */
export function withoutServers(one: Translation): Translation {
  if (!needsServer(one)) return one;
  const commands = one.commands.filter(({ role, isGuess }) => !isGuess && role !== 'test' && role !== 'check');
  return {
    ...one,
    commands: commands.filter(({ text }) => !/migrat|\bdb:/.test(text)).map((command) => ({ ...command, env: {} })),
  };
}

export function needsInstalls({ steps }: Translation): boolean {
  return !steps.every((step: WorkflowStep) => DISPENSABLE.test('run' in step ? step.run : step.uses));
}

export function makeStandalone(project: Project, { setup, checks }: Recipe): Recipe {
  const works = (command: string): boolean =>
    !NOT_ON_THE_RUNNER.test(command) && findHosts(project, [command]).length === 0;
  const launch = (command: string): string => launchTools(project, command);
  const kept = checks.map((check) => ({ ...check, run: launch(check.run) })).filter(({ run }) => works(run));
  if (kept.length === 0 || !setup.map(launch).every(works)) return createRecipe();
  return createRecipe({ setup: setup.map(launch), checks: kept });
}

function launchTools(project: Project, command: string): string {
  const launchers: Record<string, string> = {
    pnpm: launchWithNpx(project, 'pnpm'),
    bun: launchWithNpx(project, 'bun'),
    yarn: isModernYarn(project) ? 'corepack yarn' : 'npx --yes yarn@1',
    uv: 'pipx run uv',
    uvx: 'pipx run uv tool run',
    poetry: 'pipx run poetry',
    './mvnw': 'mvn',
  };
  return command.replace(/(?<=(?:^|&& |\|\| |\()(?:\w+=\S* )*)[\w./]+(?=\s|$)/gm, (program) =>
    Object.hasOwn(launchers, program) ? (launchers[program] ?? program) : program,
  );
}

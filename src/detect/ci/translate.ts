import type { Project } from '../project.ts';
import type { WorkflowStep } from '../recipe.ts';
import { classifyCommand, classifyName, expandCommand, findFixesWithin } from '../roles.ts';
import type { Role } from '../roles.ts';
import { inFolder, listCommands, parseAssignments, splitStatements } from '../scripts.ts';
import { COMMITS_FIXES, replaceAction } from './actions.ts';
import { isUnresolved } from './expressions.ts';
import type { Job, Step } from './jobs.ts';
import { expectsCleanTree, findObstacle, isNoise, isRelease, isReleaseName, isSystemInstall } from './obstacles.ts';
import { findDockerPorts, findHostPort, findUsualPort } from './services.ts';
import { changeFolder, parseActivation, parseExport, toShellValues } from './shell-state.ts';

export interface Command {
  text: string;
  folder: string;
  /** Values are written for the shell. */
  env: Record<string, string>;
  role: Role;
  /** Its role is only a guess, from its place in the job or the name of its step. */
  isGuess: boolean;
  /** Commands from one step are kept together. */
  step: Step;
}

interface Statement extends Pick<Command, 'text' | 'folder' | 'env' | 'step'> {
  /** A later line of its step installs something, so this one may be the download. */
  leadsToInstall: boolean;
}

/** A job, sorted into what runs before the sandbox, what runs in it, and what is lost. */
export interface Translation {
  job: Job;
  checkout: Record<string, string>;
  steps: WorkflowStep[];
  /** Of the servers that it starts on the runner. */
  ports: number[];
  commands: Command[];
  losses: { what: string; why: string }[];
}

const GIT_IDENTITY = /^GIT_(AUTHOR|COMMITTER)_/;
const BY_PRECEDENCE: Role[] = ['test', 'fix', 'typecheck', 'lint', 'format', 'check', 'build', 'install'];

export function translateJob(project: Project, job: Job): Translation {
  return new Translator(project, job).translate();
}

class Translator {
  readonly #project: Project;
  readonly #result: Translation;
  /** What steps have written to `$GITHUB_ENV`. */
  readonly #exported: Record<string, string> = {};

  constructor(project: Project, job: Job) {
    this.#project = project;
    this.#result = { job, checkout: {}, steps: [], ports: [], commands: [], losses: [] };
  }

  translate(): Translation {
    const { job, ports, commands } = this.#result;
    if (job.container) this.#lose(`the container ${job.container}`, 'a job in a container has no sandbox');
    for (const [name, service] of Object.entries(job.services)) {
      if (isUnresolved(JSON.stringify(service))) this.#lose(`the service ${name}`, 'it needs a secret or an output');
      ports.push(...service.ports.map(findHostPort));
    }
    for (const step of job.steps) {
      if (step.uses) this.#addAction(step);
      else this.#addScript(step);
    }
    // A job that commits what its commands change is there to fix things.
    const commitsFixes = job.steps.some(({ uses }) => COMMITS_FIXES.test(uses));
    for (const command of commitsFixes ? commands : []) {
      if (command.role !== 'test' && (command.role !== 'install' || command.isGuess)) command.role = 'fix';
    }
    return this.#result;
  }

  #lose(what: string, why: string): void {
    this.#result.losses.push({ what, why });
  }

  #addAction(step: Step): void {
    const { checkout, steps, ports } = this.#result;
    const [name = ''] = step.uses.split('@');
    if (name === 'actions/checkout') return void Object.assign(checkout, step.inputs);
    const { step: kept, run, folder = '', port, loss } = replaceAction(step);
    if (kept) steps.push(kept);
    if (port) ports.push(port);
    if (loss) this.#lose(name, loss);
    if (run) this.#addScript({ ...step, run, folder });
  }

  #addScript(step: Step): void {
    if (!/^((ba)?sh\b|$)/.test(step.shell)) return this.#lose(step.name || step.run, `it is written for ${step.shell}`);
    let folder = changeFolder('.', step.folder);
    let env = { ...toShellValues(step.env), ...this.#exported };
    const statements = splitStatements(step.run);
    const lastInstall = statements.findLastIndex((text) => listCommands(text).some(isSystemInstall));
    for (const [index, text] of statements.entries()) {
      const [, target] = /^cd\s+("[^"]*"|\S+)$/.exec(text) ?? [];
      const exported = parseExport(text);
      const assigned = exported ?? parseAssignments(text) ?? parseActivation(text, folder);
      Object.assign(this.#exported, exported);
      if (target) folder = changeFolder(folder, target.replace(/["']/g, ''));
      else if (assigned) env = { ...env, ...assigned };
      else if (!isNoise(text)) this.#addStatement({ text, folder, env, step, leadsToInstall: index < lastInstall });
    }
  }

  #addStatement(statement: Statement): void {
    const { text, folder, step } = statement;
    const all = listCommands(text).flatMap((command) => expandCommand(this.#project, folder, command));
    const role = this.#classify(text, folder);
    const variables = Object.entries(statement.env);
    const used = variables.filter(([name]) => new RegExp(`\\$\\{?${name}\\b`).test(text));
    const secrets = variables
      .filter(([, value]) => /\{\{.*(secrets\.|github\.token)/.test(value))
      .map(([name]) => name);
    const whole = [text, folder, ...used.map(([, value]) => value)].join('\n');

    const ports = findDockerPorts(this.#project, folder, text);
    const needsSudo = all.some((command) => command.startsWith('sudo '));
    const installs = needsSudo || listCommands(text).some(isSystemInstall) || (statement.leadsToInstall && !role);
    const isSuspect = isUnresolved(whole) || all.some(isRelease) || isReleaseName(step.name);
    if ((ports || (installs && (!role || role === 'install'))) && !isSuspect) {
      const lines = [...used.map(([name, value]) => `${name}=${value}`), text.replace(/^apt/, 'sudo apt')];
      this.#result.steps.push({ run: inFolder(/^(sudo )?apt/.test(text) ? '.' : folder, lines.join('\n')) });
      this.#result.ports.push(...(ports ?? findSystemServicePorts(text)));
      return;
    }

    const obstacle = findObstacle(whole, all) ?? this.#findDoubt(role, secrets, step);
    if (obstacle) return this.#lose(text, obstacle);
    if (installs) return this.#lose(text, 'sudo and global installs do not work in the sandbox');
    if (expectsCleanTree(text) || (role !== 'test' && all.some(expectsCleanTree))) {
      return this.#lose(text, "it would take the task's own changes for a fault");
    }
    for (const name of secrets) {
      this.#lose(`the secret in ${name}`, "the agent's code could read it. If a check needs it, see `pass-env`");
    }
    const env = Object.fromEntries(
      variables.filter(([name, value]) => !isUnresolved(value) && (role === 'test' || !GIT_IDENTITY.test(name))),
    );
    this.#addCommand({ text, folder, env, step }, role);
  }

  #addCommand(found: Pick<Command, 'text' | 'folder' | 'env' | 'step'>, role: Role | undefined): void {
    const { commands } = this.#result;
    const hasChecked = commands.some((command) => command.role !== 'install');
    const guess = classifyName(found.step.name) ?? (hasChecked ? 'check' : 'install');
    // What `make` does by default is up to the project.
    const isBareMake = found.text === 'make' && classifyName(found.step.name) === 'install';
    const command = { ...found, role: isBareMake ? 'install' : (role ?? guess), isGuess: !role };
    // What it removes would be put back.
    if (command.role === 'install' && this.#removesTrackedFiles(found.text, found.folder)) return;
    if (role && role !== 'fix' && role !== 'install') {
      const fixes = findFixesWithin(this.#project, found.folder, found.text);
      commands.push(...fixes.map((text): Command => ({ ...command, text, role: 'fix' })));
    }
    commands.push(command);
  }

  #removesTrackedFiles(text: string, folder: string): boolean {
    const [, target] = /^(?:npx )?(?:rimraf|rm -rf?) (\S+)$/.exec(text) ?? [];
    return !!target && this.#project.paths.some((path) => path.startsWith(`${changeFolder(folder, target)}/`));
  }

  #classify(text: string, folder: string): Role | undefined {
    const roles = listCommands(text).map((command) => classifyCommand(this.#project, folder, command));
    return BY_PRECEDENCE.find((role) => roles.includes(role));
  }

  /** A command that is not recognised is carried over only if nothing about its step is suspect. */
  #findDoubt(role: Role | undefined, secrets: string[], step: Step): string | undefined {
    if (step.mayFail) return 'it is allowed to fail';
    if (role) return undefined;
    if (isReleaseName(step.name)) return 'it publishes, deploys or uploads';
    if (secrets.length > 0) return 'it is given a secret';
    return step.isConditional ? 'only a real run can tell whether it is due' : undefined;
  }
}

function findSystemServicePorts(command: string): number[] {
  return /\b(service|systemctl)\b.*start/.test(command) ? [findUsualPort(command) ?? []].flat() : [];
}

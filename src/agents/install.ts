import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getExecOutput } from '@actions/exec';
import { UserError } from '../errors.ts';
import { childEnvironment } from '../system/environment.ts';
import { findOnPath } from '../system/programs.ts';
import type { AgentHost } from './agent.ts';
import { withCache } from './cache.ts';

/** A program that comes from npm. */
export interface NpmProgram {
  /** The name of its executable. */
  name: string;
  /** What messages call it. */
  title: string;
  npmPackage: string;
  /** What a runner installs, and what the tests run. */
  version: string;
}

/**
 * No code of the project's or the agent's runs in this install, so it may use the machine's registry with its login.
 */
const NPM_SETTINGS = [
  'NPM_CONFIG_REGISTRY',
  'npm_config_registry',
  'NPM_CONFIG_USERCONFIG',
  'npm_config_userconfig',
  'NODE_AUTH_TOKEN',
  'NPM_TOKEN',
];

/** The path of a CLI's executable. One on PATH is used as it is; otherwise a runner installs the pinned version. */
export async function locateCli(cli: NpmProgram, host: AgentHost): Promise<string> {
  const found = findOnPath(cli.name, host.env);
  if (found) return found;
  if (host.place === 'workstation') {
    throw new UserError(`${cli.title} is not on PATH. Install it with "npm install --global ${cli.npmPackage}".`);
  }

  const key = `agent-action-${cli.name}-${cli.version}-${process.platform}-${process.arch}`;
  // A cache entry is found only under the path it was saved from, so the path must be the same in every run.
  const folder = join(host.env.RUNNER_TEMP ?? host.scratch, key);
  const program = join(folder, 'node_modules', '.bin', cli.name);
  const run = (command: string, args: string[]) =>
    // @actions/exec splits its first argument at spaces unless it is quoted.
    getExecOutput(`"${command}"`, args, {
      cwd: folder,
      env: childEnvironment(host.env, NPM_SETTINGS),
      silent: true,
      ignoreReturnCode: true,
    });
  const starts = () =>
    run(program, ['--version']).then(
      ({ exitCode }) => exitCode === 0,
      () => false,
    );

  if (await starts()) return program;
  if ((await withCache(host, (cache) => cache.restoreCache([folder], key))) && (await starts())) return program;

  const remedy = `Install ${cli.npmPackage} in an earlier step, so that "${cli.name}" is on PATH.`;
  const npm = findOnPath('npm', host.env);
  if (!npm)
    throw new UserError(`${cli.title} cannot be installed without npm. Add actions/setup-node before this step.`);

  host.signal.throwIfAborted();
  host.log.info(`Installing ${cli.title} ${cli.version}.`);
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  const manifest = { dependencies: { [cli.npmPackage]: cli.version }, allowScripts: { [cli.npmPackage]: true } };
  await writeFile(join(folder, 'package.json'), JSON.stringify(manifest));
  const { exitCode, stderr } = await run(npm, ['install', '--no-audit', '--no-fund', '--loglevel=error']);
  if (exitCode !== 0 || !(await starts())) {
    const cause = exitCode === 0 ? 'It was installed, but does not start.' : stderr.trim().slice(0, 1000);
    throw new UserError(`npm could not install ${cli.title} ${cli.version}. ${remedy}\n${cause}`);
  }

  // Saved now, before the agent has had a chance to change it.
  await withCache(host, (cache) => cache.saveCache([folder], key));
  return program;
}

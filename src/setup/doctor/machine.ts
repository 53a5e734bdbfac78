import type { Config } from '../../config/schema.ts';
import { UserError } from '../../errors.ts';
import { Git } from '../../git/git.ts';
import { readGitVersion } from '../../git/version.ts';
import type { Diagnosis } from './diagnosis.ts';
import { findOnPath } from '../../system/programs.ts';
import { findBubblewrap } from '../../system/sandbox/bubblewrap.ts';
import { AgentPool } from '../../task/agent/context.ts';
import type { Host } from '../../system/host.ts';

export async function checkGit({ env, scratch }: Host): Promise<Diagnosis> {
  const version = await readGitVersion(await Git.at(scratch, env));
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major * 1000 + minor >= 2038) return { check: 'git', level: 'ok', detail: `Version ${version}.` };
  return {
    check: 'git',
    level: 'fail',
    detail: `Version ${version} cannot merge without a work tree.`,
    remedy: 'Install git 2.38 or later.',
  };
}

/** What a workstation lacks matters only to `resolve`, and so is a warning there. */
export async function checkAgent(host: Host, config: Config): Promise<Diagnosis> {
  const program = config.agents[config.agent]?.cmd?.[0];
  try {
    await new AgentPool(host).get(config);
    if (program && !program.includes('/') && !findOnPath(program, host.env))
      throw new UserError(`"${program}" is not on PATH. Install it, or correct "cmd".`);
    return { check: 'agent', level: 'ok', detail: `${config.agent} can be started. Its model was not called.` };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return {
      check: 'agent',
      level: host.place === 'runner' ? 'fail' : 'warn',
      detail: `${config.agent} cannot run on this machine.`,
      remedy: error.message,
    };
  }
}

export async function checkSandbox(host: Host, { sandbox }: Config): Promise<Diagnosis> {
  if (sandbox === 'off')
    return {
      check: 'sandbox',
      level: 'warn',
      detail: 'It is switched off.',
      remedy: 'Remove "sandbox: off" from the config.',
    };
  const found = await findBubblewrap(host);
  if ('program' in found) return { check: 'sandbox', level: 'ok', detail: 'bubblewrap works.' };
  return {
    check: 'sandbox',
    level: sandbox === 'required' ? 'fail' : 'warn',
    detail: 'There is none on this machine.',
    remedy: found.reason,
  };
}

import { findCli } from '../../agents/find-cli.ts';
import type { Config } from '../../config/schema.ts';
import { isAgentWorkflow } from '../../config/workflow.ts';
import type { Workflow } from '../../config/workflow.ts';
import { UserError } from '../../errors.ts';
import { Git } from '../../git/git.ts';
import { readGitVersion } from '../../git/version.ts';
import { keyFaults, permissionFaults, triggerFaults } from './workflows.ts';
import type { Fault } from './workflows.ts';
import { findOnPath } from '../../system/programs.ts';
import { findBubblewrap } from '../../system/sandbox/bubblewrap.ts';
import { AgentPool } from '../../task/agent/context.ts';
import type { Host } from '../../system/host.ts';

/** `unknown` is a check that could not be made from here. */
export interface Diagnosis {
  check: string;
  level: 'ok' | 'repaired' | 'unknown' | Fault['level'];
  detail: string;
  remedy?: string;
}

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
    remedy: found.lack,
  };
}

export function checkWorkflows(workflows: Workflow[], config: Config): Diagnosis[] {
  const broken = workflows.flatMap(({ error }): Diagnosis | [] =>
    error ? { check: 'workflow', level: 'fail', detail: error, remedy: 'Correct the YAML.' } : [],
  );
  const ours = workflows.filter(isAgentWorkflow);
  const main = ours.find(({ triggers }) => 'issues' in triggers) ?? ours[0];
  if (!main)
    return [
      ...broken,
      { check: 'workflow', level: 'fail', detail: 'No workflow uses agent-action.', remedy: 'Run agent-action init.' },
    ];

  const cli = config.agents[config.agent]?.cmd ? undefined : findCli(config.agent);
  const outcome = (check: string, faults: Fault[], fine: string): Diagnosis[] =>
    faults.length > 0
      ? faults.map((fault) => ({ check, ...fault, detail: `${main.path}: ${fault.detail}` }))
      : [{ check, level: 'ok', detail: `${main.path} ${fine}` }];
  return [
    ...broken,
    ...outcome('triggers', triggerFaults(main, workflows), 'has them all.'),
    ...outcome('permissions', permissionFaults(main), 'grants what is needed.'),
    ...(cli ? outcome('model key', keyFaults(main, cli.credentials), 'passes one on.') : []),
  ];
}

export function describeDiagnosis({ check, level, detail, remedy }: Diagnosis): string {
  const mark = { ok: 'ok', repaired: 'fixed', unknown: '?', warn: 'warn', fail: 'FAIL' }[level];
  return `${mark.padEnd(6)}${check}: ${detail}${remedy ? `\n      ${remedy.replaceAll('\n', '\n      ')}` : ''}`;
}

import { runCommand } from '../../checks/command.ts';
import type { ShellCommand } from '../../checks/command.ts';
import type { CheckRun } from '../../checks/compare.ts';
import { redactSecrets } from '../../checks/gate/gate.ts';
import { excerptLog } from '../../checks/results/ci-log.ts';
import { readResults } from '../../checks/results/results.ts';
import { readStartFailure } from '../../checks/results/start-failure.ts';
import { codeBlock } from '../../text/inert-text.ts';
import { paragraphs } from '../../text/words.ts';
import type { AgentContext } from '../agent/context.ts';
import { commandEnvironment } from '../../system/environment.ts';
import { readFileClock } from './file-times.ts';
import { readJunitReports } from './junit-reports.ts';

const EVIDENCE_LIMIT = 2500;

/** Files in the work tree, on top of a branch's head. */
export interface Revision {
  branch: string;
  head: string;
  /** A tree, or `head` itself. */
  tree: string;
}

/**
 * Runs one of the project's commands, and leaves what it changed. It may run the agent's code, so it is trusted no
 * more than the agent.
 */
export async function runProjectCommand(
  { host, workspace, config }: AgentContext,
  command: ShellCommand,
): Promise<CheckRun> {
  const { root } = workspace;
  const env = { ...commandEnvironment(host, config['pass-env']), ...config.environment?.variables };
  const since = readFileClock(host.scratch);
  const result = await workspace.runUntrusted(() =>
    runCommand({ cwd: root, env, log: host.log, signal: host.signal, sandbox: host.sandbox }, command),
  );
  const { passed, timedOut, outcome, exitCode } = result;
  if (passed) return { passed, timedOut, outcome, evidence: '', results: { failures: [] }, rewritten: [] };

  const output = host.mask(result.output);
  const line = [command.run].flat().join(' ');
  const junit = readJunitReports(root, since).map((xml) => host.mask(xml));
  const results = readResults({ command: line, output, root, junit });
  if (result.isCut && junit.length === 0) results.incomplete ??= 'it prints more than can be read';

  const excerpt = paragraphs(excerptLog(output, EVIDENCE_LIMIT) || '(no output)', result.denials.join('\n'));
  return {
    passed,
    timedOut,
    outcome,
    evidence: codeBlock(await redactSecrets(excerpt)),
    results,
    startFailure:
      timedOut || results.failures.length > 0 ? undefined : readStartFailure({ command: line, output, exitCode }),
    rewritten: [],
  };
}

/** Runs a check on the files that are checked out, and then puts them back as they were. */
export async function runCheck(
  context: AgentContext,
  command: ShellCommand,
  { branch, head, tree }: Revision,
): Promise<CheckRun> {
  const { workspace, project, config, host } = context;
  const found = await workspace.capture();
  const start = readFileClock(host.scratch);
  try {
    const result = await runProjectCommand(context, command);
    const changes = await workspace.objects.changes(found, await workspace.capture());
    const run = { ...result, rewritten: changes.filter(({ before }) => before).map(({ path }) => path) };
    project.runs.set(command, config, { tree, run });
    return run;
  } finally {
    project.buildOutput.noteCheck(start, readFileClock(host.scratch));
    await workspace.checkOut(branch, head, tree);
  }
}

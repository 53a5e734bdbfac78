import { runCommand } from '../../checks/command.ts';
import type { ShellCommand } from '../../checks/command.ts';
import type { CheckRun } from '../../checks/compare.ts';
import { redactSecrets } from '../../checks/gate/gate.ts';
import { excerptLog } from '../../checks/results/ci-log.ts';
import { readResults } from '../../checks/results/results.ts';
import { readStartFailure } from '../../checks/results/start-failure.ts';
import { codeBlock } from '../../text/inert-text.ts';
import { paragraphs } from '../../text/words.ts';
import { commandEnvironment } from '../../system/environment.ts';
import type { CommandContext } from './command-context.ts';
import { readFileClock } from './file-times.ts';
import { readJunitReports } from './junit-reports.ts';

const EVIDENCE_LIMIT = 2500;

/**
 * Runs one of the project's commands, and leaves what it changed. It may run the agent's code, so it is trusted no
 * more than the agent.
 */
export async function runProjectCommand(
  { host, workspace, config }: CommandContext,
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

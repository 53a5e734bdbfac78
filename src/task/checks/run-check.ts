import type { ShellCommand } from '../../checks/command.ts';
import type { CheckRun } from '../../checks/compare.ts';
import type { AgentContext } from '../agent/context.ts';
import type { Revision } from './command-context.ts';
import { readFileClock } from './file-times.ts';
import { runProjectCommand } from './run-command.ts';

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

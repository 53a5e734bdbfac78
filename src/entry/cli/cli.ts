import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { TransientError, UsageError, UserError } from '../../errors.ts';
import { explainFileError, isDiskFull } from '../../system/files.ts';
import { addReviewCommands, addSetUpCommands, addTrackerCommands } from './options.ts';
import { print } from './terminal.ts';

/** Gives the exit code: 0 done, 1 blocked or failed, 2 misuse. */
export async function runCli(args: string[], root: string): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', ignoreClosedPipe);
  let code = 0;
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { version: string };
  const program = new Command('agent-action')
    .description('Hand work to a coding agent and stay in control: one commit for each task, each explaining itself.')
    .version(version)
    .showHelpAfterError('Add --help to see what is accepted.')
    .addHelpText(
      'after',
      '\nTo work on issues in GitHub Actions, start with init. To work here, start with add-task.\nExit codes: 0 done, 1 blocked or failed, 2 misuse.',
    )
    .exitOverride();
  const finish = (exitCode: number): void => void (code = exitCode);
  addSetUpCommands(program, root, finish);
  addTrackerCommands(program, root, finish);
  addReviewCommands(program, root, finish);

  try {
    await program.parseAsync(args, { from: 'user' });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (isDiskFull(error)) {
      print(process.stderr, explainFileError(error), 'red');
      return 1;
    }
    if (!(error instanceof UserError || error instanceof TransientError)) throw error;
    print(process.stderr, error.message, 'red');
    return error instanceof UsageError ? 2 : 1;
  }
}

/** A reader such as `head` may leave early, which is no reason to drop a task half-way. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

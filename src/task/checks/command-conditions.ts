import type { ShellCommand } from '../../checks/command.ts';
import { compareRuns } from '../../checks/compare.ts';
import type { CheckRun } from '../../checks/compare.ts';
import { describeNotRun } from '../../checks/start-faults.ts';
import type { Parsed } from '../../formats/contract.ts';
import { codeSpan } from '../../text/inert-text.ts';
import { listed, paragraphs } from '../../text/words.ts';
import type { TaskVerifier } from '../verifier.ts';

/**
 * The `passes` and `fails` conditions of one task's template. Old failures are ignored: they do not break `passes`,
 * and once tolerated they do not satisfy `fails`. Each method gives a clause that says what it saw, or an error.
 */
export class CommandConditions {
  readonly #verifier: TaskVerifier;
  /** The commands that counted as passing despite their old failures. */
  readonly #tolerated = new Set<ShellCommand['run']>();
  /** The commands whose old failures were taken as the defect, which the task must then fix. */
  readonly #toFix = new Set<ShellCommand['run']>();

  constructor(verifier: TaskVerifier) {
    this.#verifier = verifier;
  }

  async expectPass(commands: ShellCommand[]): Promise<Parsed<string>> {
    let exception = '';
    for (const command of commands) {
      const run = await this.#verifier.run(command);
      if (run.passed) continue;
      if (this.#toFix.has(command.run) || !this.#hasOnlyOldFailures(command, run))
        return {
          ok: false,
          error: paragraphs(`${codeSpan(command.name)} must pass, but ${run.outcome}.`, run.evidence),
        };
      this.#tolerated.add(command.run);
      exception = ' but for old failures';
    }
    return { ok: true, value: `saw ${listNames(commands)} pass${exception}` };
  }

  async expectFailure(commands: ShellCommand[]): Promise<Parsed<string>> {
    const failed = { ok: true, value: `saw ${listNames(commands)} fail` } as const;
    const failedAsBefore: ShellCommand['run'][] = [];
    for (const command of commands) {
      const run = await this.#verifier.run(command);
      if (run.passed) continue;
      if (run.startFailure && run.startFailure.kind !== 'file') {
        const error = `${codeSpan(command.name)} must fail on a test, but ${describeNotRun(run)}.`;
        return { ok: false, error: paragraphs(error, run.evidence) };
      }
      if (!this.#hasOnlyOldFailures(command, run)) return failed;
      if (!this.#tolerated.has(command.run)) failedAsBefore.push(command.run);
    }
    for (const line of failedAsBefore) this.#toFix.add(line);
    if (failedAsBefore.length > 0) return failed;
    const found = this.#tolerated.size > 0 ? 'has no new failure' : 'passed';
    return {
      ok: false,
      error: `${listNames(commands)} must fail at this point, but ${found}. A test that has never failed shows nothing.`,
    };
  }

  #hasOnlyOldFailures({ run: line }: ShellCommand, run: CheckRun): boolean {
    const before = this.#verifier.baseline.checks.find(({ command }) => command.run === line)?.before;
    return !!before && compareRuns(before, run).kind === 'old-failures';
  }
}

function listNames(commands: ShellCommand[]): string {
  return listed(commands.map(({ name }) => codeSpan(name)));
}

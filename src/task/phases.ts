import { toCommand, testCommands } from '../checks/commands.ts';
import { createMatcher, narrowingMatcher } from '../text/globs.ts';
import type { Config } from '../config/schema.ts';
import type { Condition, TemplatePhase } from '../config/template.ts';
import { codeSpan } from '../text/inert-text.ts';
import { MEASURED } from '../formats/measurements.ts';
import { UserError } from '../errors.ts';
import { listed } from '../text/words.ts';
import type { Change } from '../git/objects.ts';
import type { Task } from '../lifecycle/decide/tasks.ts';
import type { CommandConditions } from './checks/command-conditions.ts';
import type { AgentContext } from './agent/context.ts';
import type { TaskVerifier } from './verifier.ts';

/** Holds one phase of a task's template to its conditions and invariants. Each method gives a fault, if there is one. */
export class PhaseRules {
  /** What was seen to hold at the end, as a line for the commit. */
  measured = '';
  readonly #context: AgentContext;
  readonly #verifier: TaskVerifier;
  readonly #task: Task;
  readonly #phase: TemplatePhase;
  readonly #start: string;
  readonly #conditions: CommandConditions;

  constructor(
    context: AgentContext,
    verifier: TaskVerifier,
    {
      task,
      phase,
      start,
      conditions,
    }: { task: Task; phase: TemplatePhase; start: string; conditions: CommandConditions },
  ) {
    this.#context = context;
    this.#verifier = verifier;
    this.#task = task;
    this.#phase = phase;
    this.#start = start;
    this.#conditions = conditions;
  }

  mayChange({ path }: Change): boolean {
    return !matcherOf(this.#phase.invariants, this.#context.config)(path);
  }

  async before(): Promise<string | undefined> {
    if (
      this.#phase.postconditions.some(
        (condition) => Object.values(condition).includes('$tests') && !condition.changed && !condition.exists,
      )
    ) {
      if (testCommands(this.#context.config, this.#task.acceptance).length === 0) {
        throw new UserError(
          `The template "${this.#task.template}" runs the tests. Add their command under \`verify\` in the config.`,
        );
      }
    }
    // A task's own acceptance commands are not expected to pass before it.
    const { fault } = await this.#hold(this.#phase.preconditions, [], []);
    return fault && `The phase "${this.#phase.name}" cannot begin. ${fault}`;
  }

  async after(): Promise<string | undefined> {
    const { name, invariants, postconditions } = this.#phase;
    const changes = await this.#context.workspace.objects.changes(this.#start, (await this.#verifier.diff()).tree);
    const touched = changes.filter((change) => !this.mayChange(change)).map(({ path }) => codeSpan(path));
    if (touched.length > 0) return `The phase "${name}" must not change ${listed(touched.slice(0, 10))}. Undo that.`;
    const { fault, held } = await this.#hold(postconditions, changes, this.#task.acceptance);
    const kept = invariants.length > 0 ? [`left ${listed(invariants.map(describeGlob))} untouched`] : [];
    this.measured = `${MEASURED.phase}"${name}" of ${this.#task.template} ${listed([...held, ...kept]) || 'ran'}.`;
    return fault && `The phase "${name}" is not done. ${fault}`;
  }

  async #hold(
    conditions: Condition[],
    changes: Change[],
    acceptance: string[],
  ): Promise<{ fault?: string; held: string[] }> {
    const { config, workspace } = this.#context;
    const held: string[] = [];
    for (const { passes, fails, changed, exists } of conditions) {
      const globs = changed ?? exists;
      if (globs) {
        const paths = changed
          ? changes.filter(({ after }) => after).map(({ path }) => path)
          : await workspace.objects.list((await this.#verifier.diff()).tree);
        const what = listed(globs.map(describeGlob));
        if (!paths.some(matcherOf(globs, config)))
          return { held, fault: `It must ${changed ? 'add to or change' : 'find'} ${what}.` };
        held.push(`${changed ? 'changed' : 'found'} ${what}`);
        continue;
      }
      const line = passes ?? fails ?? '';
      const commands = line === '$tests' ? testCommands(config, acceptance) : [toCommand(config, line)];
      const result = await (passes ? this.#conditions.expectPass(commands) : this.#conditions.expectFailure(commands));
      if (!result.ok) return { held, fault: result.error };
      held.push(result.value);
    }
    return { held };
  }
}

export function describeGlob(glob: string): string {
  return { $tests: 'the tests', '!$tests': 'everything but the tests' }[glob] ?? codeSpan(glob);
}

/** `$tests` is the config's `test-files`, and exceptions alone mean every other file. */
function matcherOf(globs: string[], config: Config): (path: string) => boolean {
  const isTest = narrowingMatcher(config['test-files']);
  const matchAny = (list: string[]): ((path: string) => boolean) => {
    const isListed = createMatcher(list.filter((glob) => glob !== '$tests'));
    return (path) => isListed(path) || (list.includes('$tests') && isTest(path));
  };
  const included = globs.filter((glob) => !glob.startsWith('!'));
  const isIncluded = matchAny(included.length === 0 && globs.length > 0 ? ['**'] : included);
  const isExcepted = matchAny(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return (path) => isIncluded(path) && !isExcepted(path);
}

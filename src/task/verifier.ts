import type { ShellCommand } from '../checks/command.ts';
import { formatCommands } from '../checks/commands.ts';
import { whyUnclear } from '../checks/compare.ts';
import type { CheckRun } from '../checks/compare.ts';
import { redactSecrets } from '../checks/gate/gate.ts';
import { judgeCheck } from '../checks/judge.ts';
import { describePlanFault, mayTaskProvide } from '../checks/start-faults.ts';
import { codeSpan } from '../text/inert-text.ts';
import { MEASURED } from '../formats/measurements.ts';
import { trackerPaths } from '../formats/tracker/path.ts';
import { listed, paragraphs } from '../text/words.ts';
import { getOrigin } from '../lifecycle/facts/origin.ts';
import { FAILING_CHECKS } from '../lifecycle/decide/tasks.ts';
import { knownSecrets } from '../system/secrets.ts';
import type { Baseline } from './checks/baseline.ts';
import { runCheck, runProjectCommand } from './checks/run-check.ts';
import type { Revision } from './checks/run-check.ts';
import type { TaskInput } from './task.ts';
import type { AgentContext } from './agent/context.ts';
import type { Validation } from './agent/run-with-repairs.ts';
import { runGate } from './gate.ts';
import type { Diff } from './gate.ts';
import type { BudgetTracker } from './agent/budget-tracker.ts';

const ACCEPTED = { ok: true, value: undefined } as const;
const QUESTION =
  'Should the work go on regardless? To never be asked this, set `already-failing: accept` in the config. To have failures compared test by test, let the check write JUnit XML or TAP.';

export type CheckResult = Validation<undefined>;

/** Measures one task's work for itself, whatever the agent says of it. */
export class TaskVerifier {
  /** What the last look found, as lines for the commit. */
  measured: string[] = [];
  /** Set while the last look ended at something that an approver can override. */
  atGate = false;
  readonly baseline: Baseline;
  readonly #context: AgentContext;
  readonly #budget: BudgetTracker;
  readonly #input: TaskInput;
  #diff: Diff | undefined;
  #refused: Diff | undefined;
  /** The checks that the last look left to a person. */
  #askedAbout: string[] = [];

  constructor(context: AgentContext, budget: BudgetTracker, input: TaskInput, baseline: Baseline) {
    this.#budget = budget;
    this.#context = context;
    this.#input = input;
    this.baseline = baseline;
  }

  /** The checks that could hide a new failure behind an old one, unless that has been accepted. */
  get failingChecks(): string[] {
    if (this.#acceptance()) return [];
    if (this.#askedAbout.length > 0) return this.#askedAbout;
    return this.baseline.checks
      .filter(({ command, before }) => !before.passed && whyUnclear(before) && !this.#mustPass(command, before))
      .map(({ command }) => command.name);
  }

  /** The files as they are now, less any edit to the tracker. */
  async diff(): Promise<Diff> {
    const { workspace, config } = this.#context;
    const { branch, head, merge, trackerPath } = this.#input;
    const from = merge?.tree ?? head;
    const found = await workspace.capture();
    if (found === this.#diff?.tree) return this.#diff;
    const all = await workspace.objects.changes(from, found);
    const trackers = [trackerPath, ...trackerPaths(branch, config)];
    const undo = all.filter(({ path }) => trackers.includes(path)).map(({ path, before }) => ({ path, entry: before }));
    const tree = undo.length > 0 ? await workspace.objects.edit(found, undo) : found;
    if (tree !== this.#diff?.tree)
      this.#diff = { from, tree, changes: all.filter(({ path }) => !trackers.includes(path)) };
    return this.#diff;
  }

  /** Formatters are the only commands whose changes are kept. */
  async format(): Promise<CheckResult> {
    const context = this.#context;
    // A formatter may need what the task added to a manifest. If the gate objects to that, it says so next.
    if ((await context.project.setup.isDue(context, await this.#revision())) && !(await this.#screen())) {
      const installed = await this.#install();
      if (!installed.ok) return installed;
    }
    for (const command of formatCommands(context.config)) {
      const { passed, outcome, evidence } = await this.#timed(command, () => runProjectCommand(context, command));
      if (!passed)
        return { ok: false, error: paragraphs(`The formatter ${codeSpan(command.name)} ${outcome}.`, evidence) };
    }
    return ACCEPTED;
  }

  /** Runs a command on the work as it is, and clears away whatever that leaves behind. */
  async run(command: ShellCommand): Promise<CheckRun> {
    const revision = await this.#revision();
    return this.#timed(command, () => runCheck(this.#context, command, revision));
  }

  /** The gate, and then the checks. */
  async verify(): Promise<CheckResult> {
    const diff = await this.diff();
    this.measured = [];
    this.#askedAbout = [];
    const unresolved = await this.#unresolved(diff);
    if (unresolved.length > 0) return { ok: false, error: `Conflict markers are left in ${listed(unresolved)}.` };

    const fault = await this.#screen();
    this.atGate = fault !== undefined;
    if (fault) {
      // An agent that hands in the same diff again means that the task needs it, and only a person can allow that.
      const final = this.#refused === diff;
      this.#refused = diff;
      return { ok: false, error: fault, final };
    }
    const installed = await this.#install();
    return installed.ok ? this.#runChecks(diff) : installed;
  }

  async #revision(): Promise<Revision> {
    const { branch, head } = this.#input;
    return { branch, head, tree: (await this.diff()).tree };
  }

  async #screen(): Promise<string | undefined> {
    const { workspace, config, host } = this.#context;
    const { task, overrides } = this.#input;
    const gate = { objects: workspace.objects, config, secrets: knownSecrets(host.env) };
    return (await runGate(gate, task, await this.diff(), overrides)).fault;
  }

  async #install(): Promise<CheckResult> {
    if (this.baseline.hasNoSetup) return ACCEPTED;
    const failure = await this.#context.project.setup.run(this.#context, await this.#revision());
    if (!failure) return ACCEPTED;
    const { command, run } = failure;
    const error = `After the change to a manifest, the set-up command ${codeSpan(command.name)} ${run.outcome}.`;
    return { ok: false, error: paragraphs(error, run.evidence) };
  }

  async #timed({ name }: ShellCommand, run: () => Promise<CheckRun>): Promise<CheckRun> {
    const start = this.#budget.now();
    const result = await run();
    this.#budget.addCheck(name, start, result.passed);
    return result;
  }

  async #runChecks({ changes }: Diff): Promise<CheckResult> {
    const { task } = this.#input;
    const questions: string[] = [];
    const evidence: string[] = [];
    this.measured.push(...this.baseline.notRun);
    for (const { command, before } of this.baseline.checks) {
      const after = await this.run(command);
      const isAcceptance = task.acceptance.includes(String(command.run));
      const { measured, fault, question } = judgeCheck(before, after, {
        name: command.name,
        isAcceptance,
        mustPass: this.#mustPass(command, before),
        accepted: this.#acceptance(),
        changed: changes.map(({ path }) => path),
      });
      // An old failure's cause quotes the check's output.
      for (const line of measured) this.measured.push(after.passed ? line : await redactSecrets(line));
      if (
        isAcceptance &&
        before.startFailure &&
        after.startFailure &&
        !mayTaskProvide(task, command, after.startFailure)
      )
        return { ok: false, error: describePlanFault(command, after), final: true };
      if (fault) return { ok: false, error: fault };
      if (!question) continue;
      questions.push(question);
      this.#askedAbout.push(command.name);
      evidence.push(after.evidence);
    }
    if (this.measured.length === 0) this.measured.push(MEASURED.notVerified);
    if (questions.length === 0) return ACCEPTED;
    this.atGate = true;
    return { ok: false, error: paragraphs(...questions, QUESTION, ...evidence), final: true };
  }

  /** Whether the task is meant to make a check pass. */
  #mustPass({ run }: ShellCommand, before: CheckRun): boolean {
    const { task } = this.#input;
    return task.acceptance.includes(String(run)) || getOrigin(task) === 'checks' || !!before.startFailure;
  }

  #acceptance(): string | undefined {
    const { overrides, failuresAcceptedBy } = this.#input;
    const override = overrides?.find(({ finding }) => finding === FAILING_CHECKS);
    if (override) return `by ${override.by} (${override.reason})`;
    if (failuresAcceptedBy) return `by ${failuresAcceptedBy}`;
    return this.#context.config['already-failing'] === 'accept' ? 'in the config' : undefined;
  }

  /** Markers that git wrote are not in the agent's diff, so the gate would not see them. */
  async #unresolved({ tree }: Diff): Promise<string[]> {
    const unresolved: string[] = [];
    for (const path of this.#input.merge?.conflicts ?? []) {
      if (/^(<{7}|>{7}) /m.test((await this.#context.workspace.objects.read(tree, path))?.toString() ?? ''))
        unresolved.push(path);
    }
    return unresolved;
  }
}

import { redactSecrets } from '../checks/gate/gate.ts';
import type { TemplatePhase } from '../config/template.ts';
import { parseFeedbackOutput, parseTaskOutput } from '../formats/contract.ts';
import type { SelfReport } from '../formats/contract.ts';
import { MEASURED } from '../formats/measurements.ts';
import { UserError } from '../errors.ts';
import { listed, paragraphs } from '../text/words.ts';
import { retryBriefing, taskText } from '../lifecycle/render/briefing.ts';
import { getOrigin } from '../lifecycle/facts/origin.ts';
import { measureBaseline } from './checks/baseline.ts';
import type { Baseline } from './checks/baseline.ts';
import { CommandConditions } from './checks/command-conditions.ts';
import type { TaskInput, TaskOutcome, Verdict } from './task.ts';
import { restoreAttempt } from './commit/attempts.ts';
import type { AgentContext } from './agent/context.ts';
import { runAgentWithRepairs } from './agent/run-with-repairs.ts';
import type { Validation, AgentFailure } from './agent/run-with-repairs.ts';
import { TaskVerifier } from './verifier.ts';
import type { CheckResult } from './verifier.ts';
import { addLessons } from './lessons.ts';
import { describeGlob, PhaseRules } from './phases.ts';
import { fillPrompt } from './agent/prompts.ts';
import type { BudgetTracker } from './agent/budget-tracker.ts';

/** Has the agent do a task in the work tree, which must hold `head`, and checks the result. It commits nothing. */
export async function workOnTask(context: AgentContext, budget: BudgetTracker, input: TaskInput): Promise<TaskOutcome> {
  const { task, branch } = input;
  const { buildOutput } = context.project;
  await buildOutput.removeStale(context, branch, task.id);
  const baseline = await measureBaseline(context, input);
  // With no check, nothing is built and nothing is compared.
  if (baseline.checks.length > 0) await buildOutput.startTask(context, branch, task.id);
  let outcome: TaskOutcome | undefined;
  try {
    return (outcome = await new TaskWork(context, budget, input, baseline).run());
  } finally {
    if (outcome?.verdict.status !== 'completed') await buildOutput.removeTask(context);
  }
}

class TaskWork {
  readonly #context: AgentContext;
  readonly #input: TaskInput;
  readonly #verifier: TaskVerifier;
  readonly #budget: BudgetTracker;
  /** The agent's latest report for each phase. */
  readonly #reports: SelfReport[] = [];
  readonly #measured: string[] = [];
  #unfinished: string | undefined;

  constructor(context: AgentContext, budget: BudgetTracker, input: TaskInput, baseline: Baseline) {
    this.#context = context;
    this.#input = input;
    this.#verifier = new TaskVerifier(context, budget, input, baseline);
    this.#budget = budget;
  }

  async run(): Promise<TaskOutcome> {
    const { task, head, attempt, merge } = this.#input;
    const { workspace, host } = this.#context;
    const restored = attempt ? await restoreAttempt(workspace.objects, attempt, head) : {};
    if (restored.lost) host.log.warn(`The unfinished work on ${task.id} no longer applies, so it starts afresh.`);
    this.#unfinished = restored.tree;

    const coded = (await this.#overridden()) ?? (await this.#code());
    const verdict = coded.status === 'completed' ? await this.#inBrowser(coded) : coded;
    return {
      kind: 'task',
      task,
      parent: head,
      base: merge?.base,
      ...(await this.#verifier.diff()),
      verdict: { ...verdict, report: joinReports(this.#reports) },
      measured: [
        ...this.#measured,
        ...this.#verifier.measured.filter(
          (line) =>
            line !== MEASURED.notVerified || !this.#measured.some((other) => other.startsWith(MEASURED.browser)),
        ),
      ],
      effort: this.#budget.metrics,
      log: verdict.status === 'completed' ? '' : await redactSecrets(this.#budget.tail),
    };
  }

  /** Work whose findings an approver has accepted needs no agent, as long as it passes the checks. */
  async #overridden(): Promise<Verdict | undefined> {
    const { task, overrides = [], attemptReport: formerReport } = this.#input;
    if (overrides.length === 0 || !this.#unfinished) return undefined;
    await this.#show(this.#unfinished);
    if (!(await this.#verifier.verify()).ok) return this.#show(this.#input.head).then(() => undefined);
    if (formerReport) this.#reports.push(formerReport);
    return { status: 'completed', summary: task.title };
  }

  async #code(): Promise<Verdict> {
    const { template, merge, head } = this.#input;
    const { planFault } = this.#verifier.baseline;
    const resumed = this.#unfinished ?? merge?.tree;
    if (resumed && (planFault || !template)) await this.#show(resumed);
    if (planFault) return { status: 'blocked', reason: planFault };
    if (!template) {
      return this.#ask(0, () => this.#verifier.verify());
    }

    let verdict: Verdict = { status: 'blocked', reason: 'The template has no phases.' };
    const conditions = new CommandConditions(this.#verifier);
    for (const [index, phase] of template.phases.entries()) {
      const start = index === 0 ? head : (await this.#verifier.diff()).tree;
      const rules = new PhaseRules(this.#context, this.#verifier, {
        task: this.#input.task,
        phase,
        start,
        conditions,
      });
      const obstacle = await rules.before();
      if (obstacle) return { status: 'blocked', reason: obstacle };
      await this.#restoreWithin(rules, start);
      const isLast = index === template.phases.length - 1;
      verdict = await this.#ask(
        index,
        async () => {
          const fault = await rules.after();
          if (fault) return { ok: false, error: fault };
          return isLast ? this.#verifier.verify() : { ok: true, value: undefined };
        },
        phase,
      );
      if (verdict.status !== 'completed') break;
      this.#measured.push(rules.measured);
    }
    return verdict;
  }

  /** Unfinished work comes back a phase at a time, or code from a later one would keep a new test from failing. */
  async #restoreWithin(rules: PhaseRules, start: string): Promise<void> {
    const { objects } = this.#context.workspace;
    if (!this.#unfinished) return;
    const { head } = this.#input;
    const done = new Set((await objects.changes(head, start)).map(({ path }) => path));
    const due = (await objects.changes(head, this.#unfinished)).filter(
      (change) => rules.mayChange(change) && !done.has(change.path),
    );
    if (due.length > 0)
      await this.#show(
        await objects.edit(
          start,
          due.map(({ path, after }) => ({ path, entry: after })),
        ),
      );
  }

  async #ask(index: number, inspect: () => Promise<CheckResult>, phase?: TemplatePhase): Promise<Verdict> {
    const { task, conversation, readable } = this.#input;
    const isFeedback = getOrigin(task) === 'feedback';
    const result = await runAgentWithRepairs(this.#context, this.#budget, {
      title: `${task.id}: ${task.title}${phase ? ` (${phase.name})` : ''}`,
      phase: 'task',
      taskId: task.id,
      conversation: conversation && { ...conversation, key: `${conversation.key}${index || ''}` },
      files: task.files,
      tools: phase?.tools,
      readable,
      prompt: (outputPath) => this.#prompt(outputPath, phase),
      validate: async (bytes): Promise<Validation<Verdict>> => {
        const output = isFeedback ? parseFeedbackOutput(bytes) : parseTaskOutput(bytes);
        this.#verifier.atGate = false;
        if (!output.ok || output.value.status === 'answered') return output;
        this.#reports[index] = output.value.report;
        if (output.value.status === 'blocked') return output;
        if (isFeedback && (await this.#verifier.diff()).changes.length === 0) return output;
        if (isFeedback) await addLessons(this.#context, this.#input, this.#verifier, output.value.lessons);
        const formatted = await this.#verifier.format();
        const checkResult = formatted.ok ? await inspect() : formatted;
        return checkResult.ok ? output : checkResult;
      },
    });
    return 'answer' in result ? result.answer : this.#unanswered(result);
  }

  async #inBrowser(completed: Verdict): Promise<Verdict> {
    if (!this.#context.config.browser) return completed;
    const { verifyInBrowser: browserPhase } = await import('./browser/verify.ts');
    const { task } = this.#input;
    const changedPaths = (await this.#verifier.diff()).changes.map(({ path }) => path);
    const recheck = async (): Promise<CheckResult> => {
      const formatted = await this.#verifier.format();
      return formatted.ok ? this.#verifier.verify() : formatted;
    };
    try {
      const result = await browserPhase(
        this.#context,
        this.#budget,
        { ...task, text: taskText(task), changedPaths },
        recheck,
      );
      if (result && !('answer' in result)) return this.#unanswered(result);
      this.#measured.push(...(result?.answer.measured ?? []));
      return completed;
    } catch (error) {
      // The code is done and checked, and is worth keeping though there is no browser.
      if (error instanceof UserError) return { status: 'interrupted', reason: error.message };
      throw error;
    }
  }

  #prompt(outputPath: string, phase?: TemplatePhase): string {
    const { task, briefing, retry, merge } = this.#input;
    const origin = getOrigin(task);
    const fill = (name: string, values?: Record<string, string>): string => fillPrompt(this.#context, name, values);
    return fill('task', {
      briefing,
      task: taskText(task),
      retry: retryBriefing(retry),
      unfinished: this.#unfinished ? fill('task-unfinished') : '',
      particulars: paragraphs(
        origin !== 'plan' && origin !== 'command' && fill(`task-${origin}`, { files: listed(merge?.conflicts ?? []) }),
        phase &&
          fill('task-phase', {
            name: phase.name,
            instructions: phase.instructions,
            invariants: listed(phase.invariants.map(describeGlob)) || 'no file in particular',
          }),
      ),
      'output-path': outputPath,
    });
  }

  #unanswered(result: AgentFailure): Verdict {
    if ('interruption' in result) return { status: 'interrupted', ...result.interruption };
    const { atGate, failingChecks } = this.#verifier;
    return { status: 'blocked', reason: result.failure, atGate, failingChecks };
  }

  #show(tree: string): Promise<void> {
    return this.#context.workspace.checkOut(this.#input.branch, this.#input.head, tree);
  }
}

function joinReports([first, ...rest]: SelfReport[]): SelfReport | undefined {
  const joined = (key: keyof SelfReport): [string, string[]] => [
    key,
    [...new Set([first, ...rest].flatMap((report) => report?.[key] ?? []))],
  ];
  return (
    first && (Object.fromEntries((Object.keys(first) as (keyof SelfReport)[]).map(joined)) as unknown as SelfReport)
  );
}

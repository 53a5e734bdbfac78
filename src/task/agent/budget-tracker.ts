import { randomBytes } from 'node:crypto';
import type { AgentRequest, AgentRun } from '../../agents/agent.ts';
import type { Config } from '../../config/schema.ts';
import { sumUsage } from '../../formats/run-event.ts';
import { compactEvents } from '../../formats/trace.ts';
import type { RunMetrics, Span } from '../../formats/trace.ts';
import { headroom, sumSpending } from '../../lifecycle/decide/budget.ts';
import type { Measure, Spent } from '../../lifecycle/decide/budget.ts';

/** Records the runs and checks of one task or plan, and holds them to the budgets that they share. */
export class BudgetTracker {
  /** The end of the last run's readable log. */
  tail = '';
  readonly #id = randomBytes(16).toString('hex');
  readonly #config: Config;
  readonly #before: Omit<Spent, 'task'>;
  readonly #spans: Span[] = [];
  #started: number | undefined;
  #by: Pick<RunMetrics, 'agent' | 'model'>;

  constructor(config: Config, before: Omit<Spent, 'task'>) {
    this.#config = config;
    this.#before = before;
    this.#by = { agent: config.agent, model: config.model };
  }

  /** Milliseconds since the first run or check began. Fetching and set-up are not the agent's time. */
  now(): number {
    return Date.now() - (this.#started ??= Date.now());
  }

  /** Gives the span, for its `ok` to be set once the result is judged. */
  addRun(agent: string, phase: Span['phase'], start: number, run: AgentRun): Span {
    this.#by = { agent, model: run.model ?? this.#by.model };
    this.tail = run.tail;
    const events = run.events?.length ? compactEvents(run.events, this.#config.traces) : undefined;
    const span = { phase, start, milliseconds: this.now() - start, ok: false, usage: run.usage, events };
    this.#spans.push(span);
    return span;
  }

  addCheck(name: string, start: number, ok: boolean): void {
    this.#spans.push({ phase: 'verify', name: name.slice(0, 100), start, milliseconds: this.now() - start, ok });
  }

  left(): AgentRequest['limits'] {
    const left = (measure: Measure): number => this.#headroom(measure).left;
    return { milliseconds: left('time'), turns: left('turns'), tokens: left('tokens'), usd: left('usd') };
  }

  /** What to say when a run was cut off at a limit. */
  describeLimit(measure: Measure): string {
    return this.#headroom(measure).whenSpent;
  }

  /** What to say if a budget leaves no room for another run. */
  findSpentLimit(): string | undefined {
    const measures: Measure[] = ['usd', 'tokens', 'turns', 'time'];
    return measures.map((measure) => this.#headroom(measure)).find(({ left }) => left <= 0)?.whenSpent;
  }

  get metrics(): RunMetrics {
    const milliseconds = this.now();
    return {
      id: this.#id,
      startedAt: new Date(Date.now() - milliseconds).toISOString(),
      milliseconds,
      ...this.#by,
      usage: sumUsage(this.#spans.flatMap(({ usage }) => usage ?? [])),
      repairs: this.#spans.filter(({ phase }) => phase === 'fix').length,
      spans: this.#spans,
    };
  }

  #headroom(measure: Measure): ReturnType<typeof headroom> {
    return headroom(measure, { ...this.#before, task: sumSpending([this.metrics]) }, this.#config.limits);
  }
}

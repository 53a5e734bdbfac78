import type { SupervisionSettings } from '../config/sections/supervision.ts';
import { sumUsage } from '../formats/run-event.ts';
import type { RunEvent, Usage } from '../formats/run-event.ts';
import { summarizeCall, errorRate } from './call-summary.ts';
import type { CallSummary, CallEvent } from './call-summary.ts';
import { drift, createStrayMatcher } from './drift.ts';
import { listAdvice, stopReason, WARNING } from './guidance.ts';
import type { Situation } from './guidance.ts';
import { KnownFiles } from './known-files.ts';
import { momentum } from './momentum.ts';
import { NO_PRESSURE, toLevel, nextPressure } from './pressure.ts';
import { isIdleRepeat, repetition } from './repetition.ts';
import { BUILT_IN_RULES, DESTRUCTIVE, repositoryRules } from './rules.ts';
import type { Rule, ToolCall } from './rules.ts';
import { spending } from './spending.ts';
import type { Limits } from './spending.ts';

export type { Limits, ToolCall };

type Action = Extract<RunEvent, { type: 'intervention' }>['action'];

/** How many of the latest tool calls are kept. */
const HISTORY_LENGTH = 100;
const CALLS_BETWEEN_MESSAGES = 4;
const CALLS_BEFORE_REPEATING = 30;
const CALLS_BEFORE_STOPPING = 15;

/** Follows one run of an agent, and says when to deny a call, to guide it and to stop it. */
export class Supervisor {
  readonly interventions: RunEvent[] = [];

  readonly #mode: SupervisionSettings['mode'];
  readonly #rules: Rule[];
  readonly #limits: Limits;
  readonly #isStray: (path: string) => boolean;
  readonly #known = new KnownFiles();
  readonly #saidAt = new Map<string, number>();
  #calls: CallSummary[] = [];
  #callCount = 0;
  #at = 0;
  #usage: Usage = {};
  #blindEdits = 0;
  #pressure = NO_PRESSURE;
  #callsUnderPressure = 0;
  #stop: string | undefined;

  /** `files` are the task's approved globs. If there are none, no edit is drift. */
  constructor({ settings, files, limits }: { settings: SupervisionSettings; files: string[]; limits: Limits }) {
    this.#mode = settings.mode;
    this.#rules = [...BUILT_IN_RULES, ...repositoryRules(settings.rules)];
    this.#limits = limits;
    this.#isStray = createStrayMatcher(files);
  }

  before(call: ToolCall): { deny?: string } {
    const rules = toLevel(this.#pressure.value) === 'deny' ? [...this.#rules, DESTRUCTIVE] : this.#rules;
    const rule = rules.find(({ applies }) => applies(call));
    if (!rule || !this.#intervene('deny', rule.name, { always: rule !== DESTRUCTIVE })) return {};
    return { deny: rule.reason };
  }

  /** Guidance comes only in answer to a tool call's event. Once it has decided to stop, it says so for every event. */
  observe(event: RunEvent): { guidance?: string; stop?: string } {
    this.#at = Math.max(this.#at, event.at);
    if (this.#mode === 'off') return {};
    if (event.type === 'usage') this.#usage = sumUsage([this.#usage, event]);
    const situation = event.type === 'usage' || event.type === 'intervention' ? undefined : this.#follow(event);
    if (this.#stop) return this.#mode === 'steer' ? { stop: this.#stop } : {};
    return situation ? this.#guide(situation) : {};
  }

  #follow(event: CallEvent): Situation {
    const latest = summarizeCall(event);
    const calls = [...this.#calls.slice(1 - HISTORY_LENGTH), latest];
    this.#calls = calls;
    this.#callCount++;
    const isBlind = this.#known.isBlindEdit(event);
    if (isBlind) this.#blindEdits++;
    this.#known.note(event);

    const spent = spending(this.#usage, this.#at, this.#limits);
    this.#pressure = nextPressure(this.#pressure, {
      errors: errorRate(calls),
      repetition: repetition(calls),
      drift: drift(calls, this.#isStray),
      spending: spent.share,
    });
    const level = toLevel(this.#pressure.value);
    this.#callsUnderPressure = level === 'deny' ? this.#callsUnderPressure + 1 : 0;
    // Pressure takes a few calls to fall, and an agent that has just changed course should get them.
    const carriesOn = latest.failed || isIdleRepeat(calls);
    const hasLasted = this.#callsUnderPressure >= CALLS_BEFORE_STOPPING;
    if (!this.#stop && hasLasted && carriesOn && momentum(calls) !== 'accelerating') {
      this.#stop = stopReason(calls);
      this.#intervene('stop', 'pressure');
    }
    const strayed = latest.changedFile && this.#isStray(latest.subject);
    return { calls, latest, level, spent, strayed, blindEdits: isBlind ? this.#blindEdits : 0 };
  }

  #guide(situation: Situation): { guidance?: string } {
    if (this.#callCount - Math.max(...this.#saidAt.values()) < CALLS_BETWEEN_MESSAGES) return {};
    const action = situation.level === 'warn' || situation.level === 'deny' ? 'warn' : 'guide';
    const advice = listAdvice(situation).find(
      ({ rule }) => this.#callCount - (this.#saidAt.get(`${action} ${rule}`) ?? -Infinity) >= CALLS_BEFORE_REPEATING,
    );
    if (!advice) return {};
    this.#saidAt.set(`${action} ${advice.rule}`, this.#callCount);
    if (!this.#intervene(action, advice.rule)) return {};
    return { guidance: action === 'warn' ? `${advice.text} ${WARNING}` : advice.text };
  }

  /** Records an intervention, and returns whether to carry it out. In `observe` mode, most are only recorded. */
  #intervene(action: Action, rule: string, { always = false } = {}): boolean {
    const isReal = always || this.#mode === 'steer';
    this.interventions.push({ type: 'intervention', at: this.#at, action, rule: isReal ? rule : `observed:${rule}` });
    return isReal;
  }
}

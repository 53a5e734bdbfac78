import { once } from 'node:events';
import { findPrice } from '../../config/sections/prices.ts';
import { sumUsage } from '../../formats/run-event.ts';
import type { Usage } from '../../formats/run-event.ts';
import { listed } from '../../text/words.ts';
import type { Log } from '../../system/log.ts';
import type { AgentRequest, AgentRun } from '../agent.ts';
import { refusal } from './gateway.ts';
import type { Send } from './gateway.ts';
import { MeterReading } from './meter-reading.ts';

type Limit = 'turns' | 'tokens' | 'usd';

/** Counting tokens costs nothing, and is no turn. */
const FREE_PATH = /(\/count_tokens|\/input_tokens|:countTokens)$/;

export interface MeterListener {
  /** What one request used, once it has ended. */
  used(usage: Usage): void;
  /** The agent asked for more than its limits allow, and is to be ended. */
  refused(limit: Limit): void;
}

/** `model` is assumed for a reply that names none. */
type MeterOptions = Pick<AgentRequest, 'limits' | 'prices'> & { model?: string };

/** Counts what one run asks of the model, and enforces its limits. */
export class Meter {
  readonly #options: MeterOptions;
  readonly #readings: MeterReading[] = [];
  #listener: MeterListener | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: MeterOptions) {
    this.#options = options;
  }

  listen(listener: MeterListener): void {
    this.#listener = listener;
  }

  /**
   * A request's cost is known only when it ends, so requests are sent one at a time. Many at once could all overshoot.
   */
  wrap(send: Send): Send {
    return async (request) => {
      const { method, url, signal } = request;
      if (method !== 'POST' || FREE_PATH.test(url.pathname)) return send(request);
      signal.throwIfAborted();
      const reading = new MeterReading();
      const ended = once(signal, 'abort').then(() => {
        if (this.#readings.includes(reading)) this.#listener?.used(this.#toUsage(reading));
      });
      const before = this.#queue;
      this.#queue = Promise.allSettled([before, ended]).then(() => {});
      await before;
      signal.throwIfAborted();

      // The answer that reached the limit was paid for and may finish the work, so only asking again ends the run.
      const limit = this.#findReachedLimit();
      if (limit) {
        this.#listener?.refused(limit);
        return refusal(400, `this run has reached its limit on ${limit === 'usd' ? 'dollars' : limit}.`);
      }
      const reply = await send(request);
      if (reply.status >= 300) return reply;
      this.#readings.push(reading);
      return { ...reply, body: reading.watch(reply.body, reply.headers['content-type']) };
    };
  }

  /** Replaces the usage that the agent reported with the meter's. An agent that is killed reports none. */
  correct(run: AgentRun, log: Pick<Log, 'warn'>): AgentRun {
    if (this.#readings.length === 0) return run;
    const usage = { ...run.usage, ...this.#total() };
    const unpriced = this.#listUnpricedModels();
    // The cost of some requests must not be shown as the cost of all.
    if (unpriced.length > 0) usage.usd = run.usage.usd || undefined;
    if (unpriced.length > 0 && usage.usd === undefined) {
      log.warn(
        `The price of ${listed(unpriced)} is not known, so no limit on dollars counts it. Add it under "prices".`,
      );
    }
    const read = new Map<string, number>();
    for (const reading of this.#readings) {
      if (reading.model)
        read.set(reading.model, (read.get(reading.model) ?? 0) + (this.#toUsage(reading).inputTokens ?? 0));
    }
    // A CLI gives small jobs to a second model. The one that read most did the work.
    const [busiest] = [...read].toSorted(([, a], [, b]) => b - a);
    return { ...run, usage, model: busiest?.[0] ?? run.model };
  }

  /** The models that used tokens at a price that is not known. */
  #listUnpricedModels(): string[] {
    const readings = this.#readings.filter((reading) => reading.tokens && this.#toUsage(reading).usd === undefined);
    return [...new Set(readings.map(({ model }) => model ?? this.#options.model ?? 'an unnamed model'))];
  }

  #findReachedLimit(): Limit | undefined {
    const { turns = 0, inputTokens = 0, outputTokens = 0, usd = 0 } = this.#total();
    const { limits } = this.#options;
    if (usd >= limits.usd) return 'usd';
    if (inputTokens + outputTokens >= (limits.tokens ?? Infinity)) return 'tokens';
    return turns >= limits.turns ? 'turns' : undefined;
  }

  #total(): Usage {
    return sumUsage(this.#readings.map((reading) => this.#toUsage(reading)));
  }

  #toUsage({ tokens, model = this.#options.model }: MeterReading): Usage {
    if (!tokens) return { turns: 1 };
    const { fresh, cached, written, output } = tokens;
    const usage = { turns: 1, inputTokens: fresh + cached + written, cachedTokens: cached, outputTokens: output };
    const price = model && findPrice(model, this.#options.prices ?? {});
    if (!price) return usage;
    const { input, cached: perCached = input, 'cache-write': perWritten = input } = price;
    return { ...usage, usd: (fresh * input + cached * perCached + written * perWritten + output * price.output) / 1e6 };
  }
}

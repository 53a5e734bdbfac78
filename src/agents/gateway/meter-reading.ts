import { StringDecoder } from 'node:string_decoder';
import { createParser } from 'eventsource-parser';
import * as z from 'zod';

/** Of one event, or of a reply that is not a stream of them. The longest answer of a model is a tenth of this. */
const LONGEST_MESSAGE = 16 * 1024 * 1024;

/** Four kinds that do not overlap, each with a price of its own. */
export interface Tokens {
  fresh: number;
  cached: number;
  written: number;
  output: number;
}

const count = z.number().nonnegative().optional().catch(undefined);
const details = z.object({ cached_tokens: count, cache_write_tokens: count }).optional().catch(undefined);

/**
 * No two of the APIs give one name to different things, except that Anthropic's `input_tokens` leaves out the cache.
 */
const figures = z.object({
  input_tokens: count,
  output_tokens: count,
  cache_read_input_tokens: count,
  cache_creation_input_tokens: count,
  input_tokens_details: details,
  prompt_tokens: count,
  completion_tokens: count,
  prompt_tokens_details: details,
  promptTokenCount: count,
  toolUsePromptTokenCount: count,
  cachedContentTokenCount: count,
  candidatesTokenCount: count,
  thoughtsTokenCount: count,
});

const name = z.string().min(1).max(200).optional().catch(undefined);
const usage = figures.optional().catch(undefined);
const report = z.object({ model: name, modelVersion: name, usage, usageMetadata: usage });
const nested = report.optional().catch(undefined);
const message = report.extend({ message: nested, response: nested });

/** What one reply has said so far of its model and its tokens. Whatever cannot be parsed is skipped. */
export class MeterReading {
  model: string | undefined;
  #figures: z.output<typeof figures> | undefined;

  /** Passes each chunk on as it comes, having read it. */
  async *watch(body: AsyncIterable<Buffer> | Iterable<Buffer>, contentType = ''): AsyncGenerator<Buffer> {
    const decoder = new StringDecoder();
    const events = createParser({ onEvent: ({ data }) => this.#read(data), maxBufferSize: LONGEST_MESSAGE });
    let isStream: boolean | undefined = contentType.includes('event-stream') || undefined;
    let whole = '';
    for await (const chunk of body) {
      const text = decoder.write(chunk);
      // Some proxies lose the content type.
      if (text.trim()) isStream ??= !/^\s*[[{]/.test(text);
      try {
        if (isStream) events.feed(text);
        else if (whole.length < LONGEST_MESSAGE) whole += text;
      } catch {
        events.reset();
      }
      // A client that knows the length disconnects at the last byte, before this loop can end.
      if (!isStream && /[\]}]$/.test(text.trimEnd())) this.#read(whole);
      yield chunk;
    }
  }

  get tokens(): Tokens | undefined {
    const given = this.#figures;
    if (!given) return undefined;
    const parts = given.input_tokens_details ?? given.prompt_tokens_details;
    const cached = parts?.cached_tokens ?? given.cachedContentTokenCount ?? 0;
    const written = parts?.cache_write_tokens ?? 0;
    const input = given.input_tokens ?? given.prompt_tokens ?? given.promptTokenCount ?? 0;
    const output = given.output_tokens ?? given.completion_tokens ?? given.candidatesTokenCount ?? 0;
    return {
      fresh: Math.max(0, input - cached - written) + (given.toolUsePromptTokenCount ?? 0),
      cached: cached || (given.cache_read_input_tokens ?? 0),
      written: written || (given.cache_creation_input_tokens ?? 0),
      output: output + (given.thoughtsTokenCount ?? 0),
    };
  }

  /** The figures in a stream are running totals, so each replaces the one before. */
  #read(json: string): void {
    if (!/"(usage|model)/.test(json)) return;
    for (const outer of parseMessages(json)) {
      const inner = outer.message ?? outer.response;
      this.model = inner?.model ?? outer.model ?? outer.modelVersion ?? this.model;
      const stated = Object.entries(inner?.usage ?? outer.usage ?? outer.usageMetadata ?? {});
      const known = stated.filter(([, figure]) => figure !== undefined);
      if (known.length > 0) this.#figures = { ...this.#figures, ...Object.fromEntries(known) };
    }
  }
}

/** Unless server-sent events are asked for, Google streams one JSON array. */
function parseMessages(json: string): z.output<typeof message>[] {
  try {
    return z.array(message).parse([JSON.parse(json)].flat());
  } catch {
    return [];
  }
}

import * as z from 'zod';

/** In dollars for a million tokens. */
export interface Price {
  input: number;
  cached?: number;
  'cache-write'?: number;
  output: number;
}

export type Prices = Record<string, Price>;

const dollars = z.number().nonnegative();

export const pricesSchema: z.ZodType<Prices> = z
  .record(
    z.string().min(1),
    z.strictObject({
      input: dollars.describe('For uncached input.'),
      cached: dollars.optional().describe('For input that is read from the cache. By default, as `input`.'),
      'cache-write': dollars.optional().describe('For input that is written to the cache. By default, as `input`.'),
      output: dollars.describe('For output, reasoning included.'),
    }),
  )
  .default({})
  .describe("Dollars for a million tokens, by a model's name or the start of it. They override the built-in prices.");

/** Standard list prices for short contexts, as looked up in December 2026. */
const LISTED: [models: string, input: number, cached: number, cacheWrite: number, output: number][] = [
  ['claude-fable-5-1', 10, 0.25, 12.5, 50],
  ['claude-fable-5', 10, 1, 12.5, 50],
  ['claude-opus-5-5', 4, 0.2, 5, 20],
  ['claude-opus-5 claude-opus-4-8 claude-opus-4-7 claude-opus-4-6 claude-opus-4-5', 5, 0.5, 6.25, 25],
  ['claude-sonnet-5', 2, 0.2, 2.5, 10],
  ['claude-sonnet-4-6 claude-sonnet-4-5', 3, 0.3, 3.75, 15],
  ['claude-haiku-4-5', 1, 0.1, 1.25, 5],
  ['gpt-6.3-astra gpt-6.2-astra', 8, 0.4, 10, 40],
  ['gpt-6-astra', 10, 1, 12.5, 50],
  ['gpt-6-sol', 2, 0.2, 2.5, 10],
  ['gpt-6-luna', 0.1, 0.01, 0.125, 0.5],
  ['gpt-5.6-luna', 0.2, 0.02, 0.25, 1.2],
  ['gemini-3.1-pro-preview gemini-3.1-pro-preview-customtools', 2, 0.2, 2, 12],
  ['gemini-3.1-flash-lite gemini-3.1-flash-lite-preview', 0.25, 0.025, 0.25, 1.5],
  ['gemini-3-flash-preview', 0.5, 0.05, 0.5, 3],
  ['gemini-2.5-pro', 1.25, 0.125, 1.25, 10],
  ['gemini-2.5-flash', 0.3, 0.03, 0.3, 2.5],
];

/** A built-in price must match the whole name, apart from a date: a longer name may cost ten times as much. */
export function findPrice(model: string, configured: Prices): Price | undefined {
  const [longest] = Object.keys(configured)
    .filter((start) => model.startsWith(start))
    .toSorted((a, b) => b.length - a.length);
  if (longest) return configured[longest];
  const undated = model.replace(/-\d{4}-?\d\d-?\d\d$/, '');
  const row = LISTED.find(([models]) => models.split(' ').includes(undated));
  return row && { input: row[1], cached: row[2], 'cache-write': row[3], output: row[4] };
}

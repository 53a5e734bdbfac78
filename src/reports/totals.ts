import type { Usage } from '../formats/run-event.ts';
import type { Span } from '../formats/trace.ts';

/** A figure that no run reported is absent. The `runsWithout` counts say how many runs are missing from a sum. */
export interface Totals extends Usage {
  runs: number;
  milliseconds: number;
  runsWithoutPrice: number;
  runsWithoutTokens: number;
}

export function emptyTotals(): Totals {
  return { runs: 0, milliseconds: 0, runsWithoutPrice: 0, runsWithoutTokens: 0 };
}

export function toTotals(run: { milliseconds: number; usage?: Usage; spans?: Span[] }): Totals {
  const { milliseconds, usage = {}, spans = [] } = run;
  // A run's own sum leaves out the parts that had no figure.
  const parts = [usage, ...spans.flatMap((span) => span.usage ?? [])];
  const lacks = (key: keyof Usage): number => Number(parts.some((part) => part[key] === undefined));
  return { runs: 1, milliseconds, runsWithoutPrice: lacks('usd'), runsWithoutTokens: lacks('inputTokens'), ...usage };
}

export function addTo<Key extends string>(
  sum: Partial<Record<NoInfer<Key>, number>>,
  part: Partial<Record<Key, number>>,
): void {
  for (const key in part) {
    const amount = part[key];
    if (amount !== undefined) sum[key] = (sum[key] ?? 0) + amount;
  }
}

export function costliestFirst(a: Totals, b: Totals): number {
  return (b.usd ?? 0) - (a.usd ?? 0) || b.milliseconds - a.milliseconds;
}

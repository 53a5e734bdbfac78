import { resolveData } from './expressions.ts';
import type { Contexts } from './expressions.ts';

export type Combination = Record<string, unknown>;

/** GitHub's own limit. */
const MOST_COMBINATIONS = 256;

const UNUSUAL =
  /nightly|beta|alpha|canary|\b(head|tip|next|dev|rc|ea|min|minimal|lowest|oldest|msrv)\b|pypy|jruby|truffle|graal|\d\.\d+t\b|valgrind|sanitiz|[amt]san\b|musl|arm|aarch|i[36]86|wasm|"(experimental|use-cross)":true/i;

const isMapping = (value: unknown): value is Combination =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A matrix's combinations, the most ordinary first: stable before unusual, and then the newest versions. */
export function expandMatrix(written: unknown, contexts: Contexts): Combination[] {
  const matrix = resolveData(written, contexts);
  if (!isMapping(matrix)) return [{}];
  const { include, exclude, ...axes } = matrix;
  const toList = (value: unknown): unknown[] => [resolveData(value, contexts) ?? []].flat();

  let product: Combination[] = Object.keys(axes).length > 0 ? [{}] : [];
  for (const [key, values] of Object.entries(axes)) {
    const extended = product.flatMap((one) => toList(values).map((value) => ({ ...one, [key]: value })));
    product = extended.slice(0, MOST_COMBINATIONS);
  }
  const excluded = toList(exclude).filter(isMapping);
  product = product.filter((one) => !excluded.some((rule) => Object.keys(rule).every((k) => isSame(one[k], rule[k]))));

  const added: Combination[] = [];
  for (const extra of toList(include).filter(isMapping).slice(0, MOST_COMBINATIONS)) {
    const fitting = product.filter((one) => Object.keys(axes).every((k) => !(k in extra) || isSame(one[k], extra[k])));
    for (const one of fitting) Object.assign(one, extra);
    if (fitting.length === 0) added.push(extra);
  }
  const all = [...product.toSorted(newestFirst), ...added.toSorted(newestFirst)];
  return all.length > 0 ? all : [{}];
}

export function isUnusual(combination: Combination): boolean {
  return UNUSUAL.test(JSON.stringify(combination));
}

function newestFirst(a: Combination, b: Combination): number {
  const versions = (one: Combination): string =>
    Object.entries(one)
      .filter(([key]) => !/shard|group|^os$/i.test(key))
      .flatMap(
        ([, value]) => /^(?:[a-z]+-)?(\d[\d.]*)(?:x|\*)?$/.exec(value === 'stable' ? '999' : String(value))?.[1] ?? [],
      )
      .join(' ');
  return versions(b).localeCompare(versions(a), 'en', { numeric: true });
}

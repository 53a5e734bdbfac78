import { errorRate, netGrowth, WINDOW } from './call-summary.ts';
import type { CallSummary } from './call-summary.ts';

/** A net change of this many lines, either way, is full progress. */
export const LINES_OF_PROGRESS = 20;

/** From 0 to 1: how near to done the last 10 calls look. */
export function convergence(calls: CallSummary[]): number {
  const recent = calls.slice(-WINDOW);
  const tests = recent.findLast(({ kind }) => kind === 'test')?.passRate ?? 0.5;
  const progress = Math.min(Math.abs(netGrowth(recent)) / LINES_OF_PROGRESS, 1);
  return 0.5 * tests + 0.25 * (1 - errorRate(recent)) + 0.25 * progress;
}

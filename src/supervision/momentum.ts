import { WINDOW } from './call-summary.ts';
import type { CallSummary } from './call-summary.ts';
import { convergence } from './convergence.ts';

export type Momentum = 'accelerating' | 'decelerating' | 'stuck';

/** The convergence of the last 10 calls compared with that of the 10 before. */
export function momentum(calls: CallSummary[]): Momentum {
  // Rounded, so that a change of exactly 0.05 does not fall on either side by chance.
  const change = Number((convergence(calls) - convergence(calls.slice(0, -WINDOW))).toFixed(6));
  if (change > 0.05) return 'accelerating';
  return change < -0.05 ? 'decelerating' : 'stuck';
}

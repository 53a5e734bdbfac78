import { isError, WINDOW } from './call-summary.ts';
import type { CallSummary } from './call-summary.ts';
import { LINES_OF_PROGRESS } from './convergence.ts';

/** A bug can take many tries to fix, so only this many count as pure repetition. */
const HOPELESS_TRIES = 24;

/** A long file is read in pages and a server is polled, so the first repeats of those count for less. */
const TOLERATED = { repeats: 10, weight: 0.4 };

/** From 0 to 1: the highest of three measures: identical calls, fruitless tries and errors in a row. */
export function repetition(calls: CallSummary[]): number {
  const tries = Math.max(fruitlessTries(calls), errorsInARow(calls));
  return Math.max(idleRepeats(calls), Math.min(tries / HOPELESS_TRIES, 1));
}

/** The share of recent calls that got the same result as before, with nothing changed in between. */
export function idleRepeats(calls: CallSummary[]): number {
  const recent = repeatWeights(calls).slice(-WINDOW);
  return recent.reduce((sum, weight) => sum + weight, 0) / WINDOW;
}

/** Whether the latest call is such a repeat. */
export function isIdleRepeat(calls: CallSummary[]): boolean {
  return Boolean(repeatWeights(calls).at(-1));
}

function repeatWeights(calls: CallSummary[]): number[] {
  const seen = new Map<string, number>();
  return calls.map((call, index) => {
    if (call.changedFile || isNewCommand(calls, index)) seen.clear();
    // Such an event has no arguments or content, so two that look alike may well differ.
    if (call.changedFile || (call.kind === 'tool' && !call.failed)) return 0;
    const repeats = increment(seen, call.outcome) - 1;
    const isTolerated = call.kind === 'wait' || (call.kind === 'read' && !call.failed);
    return isTolerated && repeats <= TOLERATED.repeats ? Math.sign(repeats) * TOLERATED.weight : Math.sign(repeats);
  });
}

/** How often one command has failed in a way already seen, since the last sign of progress. */
export function fruitlessTries(calls: CallSummary[]): number {
  const tries = new Map<string, number>();
  const seen = new Set<string>();
  let growth = 0;
  for (const [index, call] of calls.entries()) {
    const isNew = !seen.has(call.outcome);
    seen.add(call.outcome);
    growth += call.growth;
    if (Math.abs(growth) >= LINES_OF_PROGRESS || (call.changedFile && isNew) || isNewCommand(calls, index)) {
      tries.clear();
      growth = 0;
    }
    if (call.kind !== 'test' && call.kind !== 'command') continue;
    if (!call.failed || isNew) tries.delete(call.key);
    if (call.failed) increment(tries, call.key);
  }
  // A command that the agent has left behind is no longer a loop.
  return Math.max(0, ...calls.slice(-WINDOW).map(({ key }) => tries.get(key) ?? 0));
}

export function errorsInARow(calls: CallSummary[]): number {
  return calls.length - 1 - calls.findLastIndex((call) => !isError(call));
}

/** A command can change files unseen, so a new one that succeeds gets the benefit of the doubt. */
function isNewCommand(calls: CallSummary[], index: number): boolean {
  const call = calls[index];
  return (
    call?.kind === 'command' && !call.failed && calls.findIndex(({ outcome }) => outcome === call.outcome) === index
  );
}

function increment(counts: Map<string, number>, key: string): number {
  const total = (counts.get(key) ?? 0) + 1;
  counts.set(key, total);
  return total;
}

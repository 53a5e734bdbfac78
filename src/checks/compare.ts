import type { Failure, Results } from './results/results.ts';
import type { readStartFailure } from './results/start-failure.ts';

export type StartFailure = NonNullable<ReturnType<typeof readStartFailure>>;

/** One run of a check, on one state of the files. */
export interface CheckRun {
  passed: boolean;
  timedOut: boolean;
  /** Such as "passed in 3s" or "failed with exit code 1". */
  outcome: string;
  /** What it printed about the failure, as a block of markdown. */
  evidence: string;
  results: Results;
  /** Set if it failed without getting to check anything. */
  startFailure?: StartFailure;
  /** The tracked files that it changed. */
  rewritten: string[];
}

/** How a failing run after a task differs from the run before it. */
export type Comparison =
  /** It passed before, or got further than it does now. */
  | { kind: 'broken' }
  | { kind: 'new-failures'; added: Failure[]; old: Failure[] }
  | { kind: 'old-failures'; old: Failure[] }
  /** A new failure could be hidden. `why` is a clause. */
  | { kind: 'unclear'; why: string };

/** Compares a run that failed with the run before the task, test by test. */
export function compareRuns(before: CheckRun, after: CheckRun): Comparison {
  if (before.passed || before.startFailure || after.startFailure || after.timedOut) return { kind: 'broken' };
  const { added, old } = splitByAge(before.results.failures, after.results.failures);
  // If nothing could be read before, as when the build failed, the failures seen now may be old ones.
  if (added.length > 0 && before.results.failures.length > 0) return { kind: 'new-failures', added, old };

  const why = whyUnclear(before);
  if (why) return { kind: 'unclear', why };
  if (whyUnclear(after)) return { kind: 'broken' };
  // A test that ends its process keeps the later ones from running, and some runners show no other sign of that.
  if ((after.results.passed ?? 0) < (before.results.passed ?? 0))
    return { kind: 'unclear', why: 'fewer of its tests pass than did then' };
  return { kind: 'old-failures', old };
}

/** Why a run that failed could be hiding further failures, if it could. */
export function whyUnclear({ results }: CheckRun): string | undefined {
  if (results.incomplete) return results.incomplete;
  return results.passed === 0 ? 'not one of its tests passes' : undefined;
}

/** A failure that is there twice now, and was there once before, is new once. */
function splitByAge(before: Failure[], after: Failure[]): { added: Failure[]; old: Failure[] } {
  const unmatched = new Map<string, number>();
  for (const { id } of before) unmatched.set(id, (unmatched.get(id) ?? 0) + 1);
  const added: Failure[] = [];
  const old: Failure[] = [];
  for (const failure of after) {
    const left = unmatched.get(failure.id) ?? 0;
    unmatched.set(failure.id, left - 1);
    (left > 0 ? old : added).push(failure);
  }
  return { added, old };
}

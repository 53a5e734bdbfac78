import { inertLine } from '../../text/inert-text.ts';
import type { TrackedTask, Tracker } from '../../formats/tracker/tracker.ts';
import { firstLine } from '../../text/words.ts';
import type { Decision } from './decision.ts';
import { isUnfinished, describeTask } from './tasks.ts';

export interface TrackerDecision extends Pick<Decision, 'state' | 'reason'> {
  /** The first task that is not finished. Nothing after a blocked one runs. */
  next?: TrackedTask;
}

export function decideTracker({ tasks, path }: Tracker): TrackerDecision {
  const next = tasks.find(isUnfinished);
  if (!next) return { state: 'done', reason: `No task in ${path} is left to do.` };
  if (next.status === 'open') return { state: 'working', reason: `Next is ${describeTask(next)}`, next };
  const why = inertLine(firstLine(next.blockedReason ?? 'It is marked as blocked.'));
  return { state: 'blocked', reason: `${next.id} is blocked (${path}:${next.line}). ${why}`, next };
}

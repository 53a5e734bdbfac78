import type { Tracker } from '../../formats/tracker/tracker.ts';
import { paragraphs } from '../../text/words.ts';
import { describeTask } from '../decide/tasks.ts';
import { decideTracker } from '../decide/tracker-mode.ts';
import { headline, PROGRESS } from './status.ts';

export function trackerSummary(tracker: Tracker): string {
  const rows = tracker.tasks.map((task) => `| ${describeTask(task)} | ${PROGRESS[task.status]} |`);
  return paragraphs(
    headline(decideTracker(tracker)),
    rows.length > 0 && ['| Task | State |', '| --- | --- |', ...rows].join('\n'),
  );
}

import { narrowingMatcher } from '../text/globs.ts';
import { WINDOW } from './call-summary.ts';
import type { CallSummary } from './call-summary.ts';

/** From 0 to 1: the share of the last 10 edits that were outside the task's files. */
export function drift(calls: CallSummary[], isStray: (path: string) => boolean): number {
  const edits = calls.filter(({ changedFile }) => changedFile).slice(-WINDOW);
  return edits.filter(({ subject }) => isStray(subject)).length / WINDOW;
}

/** With no approved files nothing is stray. Nor is a path outside the work tree, such as that of the agent's result. */
export function createStrayMatcher(files: string[]): (path: string) => boolean {
  const isApproved = narrowingMatcher(files.length > 0 ? files : ['**']);
  return (path) => !path.startsWith('/') && !isApproved(path);
}

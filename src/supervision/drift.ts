import { narrowingMatcher } from '../text/globs.ts';
import { SPAN } from './act.ts';
import type { Act } from './act.ts';

/** From 0 to 1: the share of the last 10 edits that were outside the task's files. */
export function drift(acts: Act[], isStray: (path: string) => boolean): number {
  const edits = acts.filter(({ changedFile }) => changedFile).slice(-SPAN);
  return edits.filter(({ subject }) => isStray(subject)).length / SPAN;
}

/** With no approved files nothing is stray. Nor is a path outside the work tree, such as that of the agent's result. */
export function strayFrom(files: string[]): (path: string) => boolean {
  const isApproved = narrowingMatcher(files.length > 0 ? files : ['**']);
  return (path) => !path.startsWith('/') && !isApproved(path);
}

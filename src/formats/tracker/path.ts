import type { Config } from '../../config/schema.ts';

/** Where a branch's tracker may be, in order of preference: the first that exists is the one. */
export function trackerPaths(branch: string, { bman }: Pick<Config, 'bman'>): string[] {
  return [...(bman?.tasksFile ? [bman.tasksFile] : []), bmanPath(branch), ownPath(branch)];
}

/** Where to start a tracker for a branch that has none. */
export function newTrackerPath(branch: string, { bman }: Pick<Config, 'bman'>): string {
  return bman ? (bman.tasksFile ?? bmanPath(branch)) : ownPath(branch);
}

function ownPath(branch: string): string {
  return `.agent-action/tasks/${branch}.md`;
}

function bmanPath(branch: string): string {
  return `.bman/tracker/${encodeURIComponent(branch)}/tasks.md`;
}

/** bman's `tasksFile` is one file for every branch, and so cannot hold an issue's tasks. */
export function forIssues({ bman }: Pick<Config, 'bman'>): Pick<Config, 'bman'> {
  return { bman: bman && {} };
}

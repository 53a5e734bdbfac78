import type { Tracker } from '../../formats/tracker/tracker.ts';
import { paragraphs } from '../../text/words.ts';
import { decideTracker } from '../../lifecycle/decide/tracker-mode.ts';
import type { Placement } from '../../modes/tracker/local/add-task.ts';

export interface Ending {
  tracker: Tracker;
  logs: string;
  /** How many findings of the blocked task `override` would accept. */
  findings: number;
  /** Set after `--worktree`. */
  sideBranch?: string;
  mergeCommand?: string;
}

/** What to do after a run. */
export function conclusion({ tracker, logs, findings, sideBranch, mergeCommand }: Ending): string {
  const command = (words: string): string => `agent-action ${words}${sideBranch ? ' --worktree' : ''}`;
  const { state, next } = decideTracker(tracker);
  if (!next)
    return `Every task is done.\nNext: review the commits with git log${mergeCommand ? `, and then ${mergeCommand}` : ''}`;
  if (state !== 'blocked') return `${next.id} is next: ${next.title}\nNext: ${command('resolve [--all]')}`;
  const override = findings > 0 ? [`override${' "your reason"'.repeat(findings)}`] : [];
  const answers = ['retry "your answer"', ...override, 'skip'];
  return paragraphs(
    `${next.id} is blocked (${tracker.path}:${next.line}).`,
    next.blockedReason,
    `The logs are in ${logs}.\nNext: ${answers.map(command).join(', or ')}`,
  );
}

export function adviseAfterAdding({ isQueued, sideBranch }: Placement, words: string): string {
  const command = `agent-action ${words}${sideBranch ? ' --worktree' : ''}`;
  if (isQueued)
    return `a run is under way, and takes this in after its task. If it was started without --all: ${command}`;
  return sideBranch ? `${sideBranch} has the tracker until you merge it, so: ${command}` : command;
}

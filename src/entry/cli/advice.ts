import { paragraphs } from '../../text/words.ts';
import { decideTracker } from '../../lifecycle/decide/tracker-mode.ts';
import type { Placement } from '../../modes/tracker/local/add-task.ts';
import { describeOverrideCommand } from '../../modes/tracker/blocks.ts';
import type { LocalResult } from '../../modes/tracker/local/resolve.ts';

interface Ending extends LocalResult {
  logs: string;
  /** How many findings of the blocked task `override` would accept. */
  findings: number;
}

export function adviseAfterRun({ tracker, logs, findings, sideBranch, mergeCommand }: Ending): string {
  const command = (words: string): string => renderCommand(words, sideBranch);
  const { state, next } = decideTracker(tracker);
  if (!next) {
    const merge = mergeCommand ? `, and then ${mergeCommand}` : '';
    return `Every task is done.\nNext: review the commits with git log${merge}`;
  }
  if (state !== 'blocked') return `${next.id} is next: ${next.title}\nNext: ${command('resolve [--all]')}`;

  const override = findings > 0 ? [describeOverrideCommand(findings)] : [];
  const answers = ['retry "your answer"', ...override, 'skip'];
  return paragraphs(
    `${next.id} is blocked (${tracker.path}:${next.line}).`,
    next.blockedReason,
    `The logs are in ${logs}.\nNext: ${answers.map(command).join(', or ')}`,
  );
}

export function adviseAfterAdding({ isQueued, sideBranch }: Placement, words: string): string {
  const command = renderCommand(words, sideBranch);
  if (isQueued)
    return `a run is under way, and takes this in after its task. If it was started without --all: ${command}`;
  return sideBranch ? `${sideBranch} has the tracker until you merge it, so: ${command}` : command;
}

function renderCommand(words: string, sideBranch?: string): string {
  return `agent-action ${words}${sideBranch ? ' --worktree' : ''}`;
}

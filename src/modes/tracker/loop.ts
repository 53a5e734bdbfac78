import { UsageError } from '../../errors.ts';
import { findTask } from '../../formats/tracker/merge.ts';
import type { TrackedTask } from '../../formats/tracker/tracker.ts';
import { fromTracker } from '../../lifecycle/decide/tasks.ts';
import { publishSkip } from '../../task/commit/publish-task.ts';
import type { TaskOutcome } from '../../task/task.ts';
import { buildOverrides } from './blocks.ts';
import { findOpenTask, requireBlockedTask, requireUnfinishedTask } from './select-task.ts';
import type { TrackerBranch } from './tracker-branch.ts';
import { chooseTaskConfig, workOnTrackedTask } from './work-on-task.ts';
import type { Answer } from './work-on-task.ts';

export type TrackerCommand =
  | { kind: 'resolve' }
  | { kind: 'retry'; guidance: string }
  | { kind: 'skip'; task?: string }
  /** One reason for each finding. */
  | { kind: 'override'; reasons: string[] };

/** Carries out a command. With `all`, it then does the open tasks in order, until one blocks or the run must stop. */
export async function runTrackerLoop(
  branch: TrackerBranch,
  command: TrackerCommand,
  { all = false }: { all?: boolean },
): Promise<void> {
  await runCommand(branch, command);
  if (!all) return;

  do {
    await branch.betweenTasks?.();
  } while (await resolveNextTask(branch));
}

function runCommand(branch: TrackerBranch, command: TrackerCommand): Promise<unknown> {
  const { tracker } = branch.state;
  switch (command.kind) {
    case 'resolve':
      return resolveNextTask(branch);
    case 'retry':
      return resolveTask(branch, requireBlockedTask(tracker), { guidance: command.guidance });
    case 'skip':
      return skipTask(
        branch,
        command.task ? requireUnfinishedTask(tracker, command.task) : requireBlockedTask(tracker),
      );
    case 'override':
      return overrideTask(branch, requireBlockedTask(tracker), command.reasons);
  }
}

/** False if there is no task that this run may do. */
async function resolveNextTask(branch: TrackerBranch): Promise<boolean> {
  const task = findOpenTask(branch.state.tracker);
  if (!task || !branch.mayStart(task)) return false;

  await resolveTask(branch, task);
  return true;
}

/** Has the agent do a task, and commits the result, whether that is completed or blocked. */
async function resolveTask(branch: TrackerBranch, task: TrackedTask, answer: Answer = {}): Promise<void> {
  const config = chooseTaskConfig(branch.state, task);
  const run = { task, start: { ...branch.state, config }, overrides: answer.overrides };

  let outcome: TaskOutcome | undefined;
  try {
    const context = await branch.prepareAgentContext(config);
    outcome = await workOnTrackedTask(context, run.start, task, answer);
    if ((await branch.publish(run, outcome)) === 'finished') return;
  } catch (error) {
    await branch.recover(run, error, outcome);
    throw error;
  }

  // The commits that came in between may have moved the task to another line.
  const again = findTask(branch.state.tracker, task.id);
  if (again && branch.mayStart(again)) await resolveTask(branch, again, answer);
}

async function skipTask(branch: TrackerBranch, task: TrackedTask): Promise<void> {
  const result = await publishSkip(branch.state, fromTracker(task), 'Skipped from the command line.');
  if (result.kind !== 'landed') throw new UsageError('The branch moved just as the run began. Run this again.');
  branch.recordCommit(result);
}

async function overrideTask(branch: TrackerBranch, task: TrackedTask, reasons: string[]): Promise<void> {
  await resolveTask(branch, task, await buildOverrides(branch, task, reasons));
}

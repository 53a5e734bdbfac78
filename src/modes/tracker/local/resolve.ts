import { parseCommitMessage } from '../../../formats/commit-message.ts';
import type { CommitMessage } from '../../../formats/commit-message.ts';
import { UsageError } from '../../../errors.ts';
import type { TrackedTask } from '../../../formats/tracker/tracker.ts';
import { count } from '../../../text/words.ts';
import type { Git } from '../../../git/git.ts';
import type { Workspace } from '../../../git/workspace.ts';
import { isUnfinished } from '../../../lifecycle/decide/tasks.ts';
import { decideTracker } from '../../../lifecycle/decide/tracker-mode.ts';
import type { Host } from '../../../system/host.ts';
import { createSandbox } from '../../../task/agent/sandbox.ts';
import type { LocalRepo } from './repo.ts';
import { LocalRun } from './run.ts';
import type { BranchState } from '../../../task/commit/publish-task.ts';
import type { Answer } from '../work-on-task.ts';

export type LocalCommand = { all?: boolean; push?: boolean } & (
  | { kind: 'resolve' }
  | { kind: 'retry'; guidance: string }
  | { kind: 'skip'; task?: string }
  /** One reason for each finding. */
  | { kind: 'override'; reasons: string[] }
);

/** Tracker mode in the user's own checkout, whose branch the caller has locked. */
export async function resolveLocally(machine: Host, repo: LocalRepo, command: LocalCommand): Promise<void> {
  const run = await LocalRun.open(await createSandbox(machine, repo.checkout, repo.config), repo, command);
  const findOpenTask = async (): Promise<TrackedTask | undefined> => {
    await run.takeQueuedTasks();
    const { state, next } = decideTracker(run.branchState.tracker);
    return state === 'working' ? next : undefined;
  };

  try {
    const first = await findOpenTask();
    if (command.kind === 'skip') await run.skip(toSkip(run.branchState, command.task));
    else if (command.kind === 'retry') await run.attempt(blocked(run.branchState), { guidance: command.guidance });
    else if (command.kind === 'override')
      await run.attempt(blocked(run.branchState), await overriding(run.workspace, run.branchState, command.reasons));
    else if (first) await run.attempt(first);

    while (command.all && !run.hasUnreadEdit) {
      await run.push();
      const task = await findOpenTask();
      if (!task) break;
      await run.attempt(task);
    }
  } finally {
    await run.close();
  }
  await run.push();
}

/** The commit that blocked a task, and the findings in it that `override` accepts. */
export async function readBlock(
  git: Git,
  head: string,
  id: string,
): Promise<{ commit?: CommitMessage; findings: string[] }> {
  const log = ['log', '-1', '--no-show-signature', '--format=%B', `--grep=^Agent-Task: ${id}$`, head, '--'];
  const commit = parseCommitMessage(await git.text(log));
  return { commit, findings: commit?.trailers.findings?.split(' ').filter(Boolean) ?? [] };
}

async function overriding({ git }: Workspace, branchState: BranchState, reasons: string[]): Promise<Answer> {
  const { id } = blocked(branchState);
  const { commit, findings } = await readBlock(git, branchState.head, id);
  if (findings.length === 0)
    throw new UsageError(`${id} has no finding that can be overridden. Use \`agent-action retry\` or \`skip\`.`);
  if (reasons.length !== findings.length || reasons.some((reason) => !reason.trim())) {
    throw new UsageError(
      `${id} has ${count(findings.length, 'finding')}. Give a reason for each, in quotes and in the order listed.`,
    );
  }
  const by = (await git.text(['var', 'GIT_COMMITTER_IDENT'])).replace(/ <.*/, '');
  return {
    overrides: findings.map((finding, index) => ({ finding, by, reason: reasons[index] ?? '' })),
    attemptReport: commit?.report,
  };
}

function blocked({ tracker }: BranchState): TrackedTask {
  const { state, next } = decideTracker(tracker);
  if (state !== 'blocked' || !next)
    throw new UsageError('No task is blocked. `agent-action resolve` does the next one.');
  return next;
}

function toSkip(branchState: BranchState, name?: string): TrackedTask {
  if (!name) return blocked(branchState);
  const task = branchState.tracker.tasks.find(({ id }) =>
    [name, `TASK-${name}`].some((wanted) => wanted.toUpperCase() === id.toUpperCase()),
  );
  if (!task || !isUnfinished(task))
    throw new UsageError(`${branchState.tracker.path} has no unfinished task "${name}".`);
  return task;
}

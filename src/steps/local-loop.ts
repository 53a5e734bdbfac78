import { parseCommitMessage } from '../formats/commit-message.ts';
import { Misuse } from '../formats/problem.ts';
import type { TrackedTask, Tracker } from '../formats/tracker.ts';
import { count } from '../formats/words.ts';
import { Workspace } from '../git/workspace.ts';
import { fromTracker, isUnfinished } from '../lifecycle/tasks.ts';
import { decideTracker } from '../lifecycle/tracker-mode.ts';
import { knownSecrets } from '../system/secrets.ts';
import { createProjectState } from '../task/checks/project-state.ts';
import type { TaskOutcome } from './assignment.ts';
import { keepUnfinished } from './attempts.ts';
import { Agents } from './bench.ts';
import type { Bench, Host } from './bench.ts';
import { confine } from './confinement.ts';
import type { Desk } from './desk.ts';
import { Interrupted } from './interruption.ts';
import { loadLibrary } from './library.ts';
import { openLocalLine, pusherFor } from './local-line.ts';
import { publishSkip, publishTask } from './publish-task.ts';
import type { Landing, Line } from './publish-task.ts';
import { keepTaskTrace } from './tracing.ts';
import { configForTracked, workOnTrackedTask } from './tracker-task.ts';
import type { Answer } from './tracker-task.ts';

export type LocalOrder = { all?: boolean; push?: boolean } & (
  | { kind: 'resolve' }
  | { kind: 'retry'; guidance: string }
  | { kind: 'skip'; task?: string }
  /** One reason for each finding. */
  | { kind: 'override'; reasons: string[] }
);

/** Tracker mode in the user's own checkout. Gives the tracker as it ends up. */
export async function resolveLocally(machine: Host, desk: Desk, order: LocalOrder): Promise<Tracker> {
  const { branch } = desk;
  const host = await confine(machine, desk.checkout, desk.config);
  const workspace = await Workspace.open({ ...host, checkout: desk.checkout });
  const push = order.push ? await pusherFor(desk, workspace) : undefined;
  let line = await openLocalLine(desk, workspace, knownSecrets(host.env), push);
  const start = line.head;
  const kit = {
    host,
    workspace,
    agents: new Agents(host),
    project: createProjectState(),
    library: await loadLibrary(host, workspace.objects, start, desk.config),
  };

  const follow = (landing: Landing): void => {
    if (landing.kind !== 'landed') throw new Error('A local branch cannot move during a task.');
    const { head, tracker, message } = landing;
    line = { ...line, head, tracker };
    host.log.info(`${head.slice(0, 7)} ${message.trailers.task} [${message.status}]: ${message.summary}`);
  };
  const attempt = async (task: TrackedTask, answer?: Answer): Promise<void> => {
    line = { ...line, config: configForTracked(desk.config, line.tracker, task) };
    const bench = { ...kit, config: line.config };
    await workspace.ignoreUntracked();
    let outcome: TaskOutcome;
    try {
      outcome = await workOnTrackedTask(bench, line, task, answer);
      if (outcome.verdict.status === 'interrupted') {
        await keepTaskTrace(line, outcome);
        throw new Interrupted(outcome.verdict);
      }
    } catch (error) {
      await shelve(bench, line, task);
      throw error;
    }
    follow(await publishTask(line, outcome, answer?.overrides));
  };
  const open = (): TrackedTask | undefined => {
    const { state, next } = decideTracker(line.tracker);
    return state === 'working' ? next : undefined;
  };

  try {
    const first = open();
    if (order.kind === 'skip')
      follow(await publishSkip(line, fromTracker(toSkip(line, order.task)), 'Skipped from the command line.'));
    else if (order.kind === 'retry') await attempt(blocked(line), { guidance: order.guidance });
    else if (order.kind === 'override') await attempt(blocked(line), await overriding(workspace, line, order.reasons));
    else if (first) await attempt(first);
    for (let task = open(); order.all && task; task = open()) await attempt(task);
  } finally {
    // The next run needs a clean tree too.
    await kit.project.setup.removeUntracked(kit, branch, line.head);
  }
  if (line.head === start) await push?.(line.head);
  return line.tracker;
}

/** Leaves a clean tree after Ctrl-C or an error, so that the same command can go on from there. */
async function shelve({ workspace, host }: Bench, line: Line, task: TrackedTask): Promise<void> {
  const tree = await workspace.capture();
  const changes = await line.objects.changes(line.head, tree);
  if (changes.length > 0) {
    await keepUnfinished(line, { task: fromTracker(task), parent: line.head, from: line.head, tree, changes });
    host.log.info(`The unfinished work on ${task.id} is kept, and the next try starts from it.`);
  }
  await workspace.show(line.destination.branch, line.head);
}

async function overriding({ git }: Workspace, line: Line, reasons: string[]): Promise<Answer> {
  const { id } = blocked(line);
  const commit = parseCommitMessage(
    await git.text(['log', '-1', '--format=%B', `--grep=^Agent-Task: ${id}$`, line.head]),
  );
  const findings = commit?.trailers.findings?.split(' ') ?? [];
  if (findings.length === 0)
    throw new Misuse(`${id} has no finding that can be overridden. Use \`agent-action retry\` or \`skip\`.`);
  if (reasons.length !== findings.length || reasons.some((reason) => !reason.trim())) {
    throw new Misuse(
      `${id} has ${count(findings.length, 'finding')}. Give a reason for each, in quotes and in the order listed.`,
    );
  }
  const by = (await git.text(['var', 'GIT_COMMITTER_IDENT'])).replace(/ <.*/, '');
  return {
    overrides: findings.map((finding, index) => ({ finding, by, reason: reasons[index] ?? '' })),
    formerReport: commit?.report,
  };
}

function blocked({ tracker }: Line): TrackedTask {
  const { state, next } = decideTracker(tracker);
  if (state !== 'blocked' || !next) throw new Misuse('No task is blocked. `agent-action resolve` does the next one.');
  return next;
}

function toSkip(line: Line, name?: string): TrackedTask {
  if (!name) return blocked(line);
  const task = line.tracker.tasks.find(({ id }) =>
    [name, `TASK-${name}`].some((wanted) => wanted.toUpperCase() === id.toUpperCase()),
  );
  if (!task || !isUnfinished(task)) throw new Misuse(`${line.tracker.path} has no unfinished task "${name}".`);
  return task;
}

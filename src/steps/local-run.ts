import { Misuse } from '../formats/problem.ts';
import { mergeTasks } from '../formats/tracker-merge.ts';
import { setStatus } from '../formats/tracker.ts';
import type { TrackedTask } from '../formats/tracker.ts';
import { AgentGit } from '../git/agent-git.ts';
import { IgnoredFiles } from '../git/ignored-files.ts';
import { mergeTrees } from '../git/merge-trees.ts';
import { describeCleared } from '../git/shared-checkout.ts';
import type { Sharing } from '../git/shared-checkout.ts';
import { CheckoutTaken, UserBranch } from '../git/user-branch.ts';
import { Workspace } from '../git/workspace.ts';
import { fromTracker } from '../lifecycle/tasks.ts';
import { knownSecrets } from '../system/secrets.ts';
import { createProjectState } from '../task/checks/project-state.ts';
import type { TaskOutcome } from './assignment.ts';
import { keepUnfinished } from './attempts.ts';
import type { Bench, Host } from './bench.ts';
import type { Desk } from './desk.ts';
import { Interrupted } from './interruption.ts';
import { loadLibrary } from './library.ts';
import { findTakeover, findTrackerEdit, followBranch, isBlamedForUsersCommit, rebaseOutcome } from './local-landing.ts';
import type { TrackerEdit } from './local-landing.ts';
import { commitTracker, openLocalLine, pusherFor } from './local-line.ts';
import type { Pusher } from './local-line.ts';
import { readQueue, withTrackerLock, writeQueue } from './local-locks.ts';
import { saveTracker } from './local-tracker.ts';
import { publishSkip, publishTask } from './publish-task.ts';
import type { Landing, Line } from './publish-task.ts';
import { keepTaskTrace } from './tracing.ts';
import { configForTracked, workOnTrackedTask } from './tracker-task.ts';
import type { Answer } from './tracker-task.ts';
import { WatchedAgents } from './watched-agents.ts';

type Tools = Omit<Bench, 'config'> & {
  desk: Desk;
  sharing: Sharing;
  ignored: IgnoredFiles;
  push?: Pusher;
};

/** One run of the CLI in a checkout that its user may go on using. */
export class LocalRun {
  line: Line;
  /** Set once the tracker in the work tree has an edit that nobody is known to have asked for. */
  hasUnreadEdit = false;
  readonly #tools: Tools;
  #pushed: string | undefined;
  /** Set once the user has begun something else in the checkout. */
  #isTaken = false;

  private constructor(tools: Tools, line: Line) {
    this.#tools = tools;
    this.line = line;
  }

  static async open(host: Host, desk: Desk, options: { push?: boolean }): Promise<LocalRun> {
    const { checkout, trackerPath, isTemporary } = desk;
    const head = await checkout.head();
    if (!head) throw new Misuse('This repository has no commits. Make a first one.');
    const agent = host.sandbox ? undefined : new AgentGit(host.scratch, checkout.root);
    const sharing = { branch: new UserBranch(checkout, desk.branch, head, agent), agent, trackerPath, isTemporary };
    const workspace = await Workspace.open({ ...host, checkout, sharing });
    const push = options.push ? await pusherFor(desk, workspace) : undefined;
    const line = await openLocalLine(desk, workspace, { head, secrets: knownSecrets(host.env) });
    const library = await loadLibrary(host, workspace.objects, line.head, desk.config);
    const ignored = await IgnoredFiles.protect(checkout, host.log);
    const agents = new WatchedAgents(host, workspace, sharing, ignored);
    const project = createProjectState();
    return new LocalRun({ host, workspace, agents, library, project, desk, sharing, ignored, push }, line);
  }

  get workspace(): Workspace {
    return this.#tools.workspace;
  }

  /** Commits the tasks that have been added in another terminal. */
  async takeQueuedTasks(): Promise<void> {
    const { desk } = this.#tools;
    const queued = readQueue(desk);
    const line = queued.length > 0 && (await commitTracker(this.line, mergeTasks(this.line.tracker, queued)));
    if (!line) return;
    this.line = line;
    await withTrackerLock(desk, () => writeQueue(desk, readQueue(desk).slice(queued.length)));
  }

  async skip(task: TrackedTask): Promise<void> {
    const landing = await publishSkip(this.line, fromTracker(task), 'Skipped from the command line.');
    if (landing.kind !== 'landed') throw new Misuse('The branch moved just as the run began. Run this again.');
    this.#follow(landing);
  }

  async attempt(task: TrackedTask, answer?: Answer): Promise<void> {
    const { host, workspace, agents, library, project, desk } = this.#tools;
    const begun = { ...this.line, config: configForTracked(desk.config, this.line.tracker, task) };
    this.line = begun;
    const bench = { host, workspace, agents, library, project, config: begun.config };
    let outcome: TaskOutcome | undefined;
    try {
      await workspace.ignoreUntracked();
      outcome = await workOnTrackedTask(bench, begun, task, answer);
      if (outcome.verdict.status === 'interrupted') throw new Interrupted(outcome.verdict);
      await this.#publish(task, outcome, answer);
    } catch (error) {
      if (this.line !== begun) throw error;
      if (outcome) await keepTaskTrace(begun, outcome);
      throw await this.#stop(error, begun, task, outcome);
    } finally {
      if (outcome) workspace.cleared.markKept(outcome.tree);
      await workspace.cleared.report(workspace.objects, host.log, { base: begun.head, except: desk.trackerPath });
    }
  }

  /** Leaves a clean tree for the next run, and the user's ignored files as they were. */
  async close(): Promise<void> {
    const { workspace, ignored, project, desk } = this.#tools;
    try {
      if (this.#isTaken) return;
      await workspace.ignoreUntracked();
      await project.setup.removeUntracked({ workspace }, desk.branch, this.line.head);
    } finally {
      await ignored.release();
    }
  }

  /** Pushes, if that was asked for. A run that had nothing to commit still makes up for an earlier push that failed. */
  async push(): Promise<void> {
    const { head } = this.line;
    if (head !== this.#pushed) await this.#tools.push?.(head);
    this.#pushed = head;
  }

  async #publish(task: TrackedTask, work: TaskOutcome, answer?: Answer): Promise<void> {
    const { workspace, sharing, desk, host } = this.#tools;
    const begun = this.line;
    let edited: TrackerEdit | undefined;
    for (;;) {
      const tip = await sharing.branch.settle();
      const place = { tip, isInFiles: sharing.branch.inFiles.has(tip), trackerPath: desk.trackerPath };
      const outcome = tip === begun.head ? work : await rebaseOutcome(workspace, work, place);
      const line = tip === begun.head ? begun : await followBranch(begun, tip, task);
      if (tip !== begun.head && (await isBlamedForUsersCommit(line, outcome)))
        return this.#redo(line, outcome, task, answer);
      edited ??= await findTrackerEdit(workspace, [begun.tracker, line.tracker], task);
      const landing = await publishTask(line, outcome, answer?.overrides);
      if (landing.kind !== 'landed') continue;
      if (tip !== begun.head) host.log.info(`You committed during ${task.id}, so its commit goes on top of yours.`);
      this.#follow(landing);
      if (landing.message.status === 'blocked') this.#nameRemoved(outcome);
      return this.#restoreTrackerEdit(edited, task);
    }
  }

  async #redo(line: Line, outcome: TaskOutcome, task: TrackedTask, answer?: Answer): Promise<void> {
    const { workspace, desk, host } = this.#tools;
    host.log.info(`The gate's findings are about what you committed meanwhile, so ${task.id} goes on from there.`);
    await keepUnfinished(line, outcome);
    await keepTaskTrace(line, outcome);
    await workspace.show(desk.branch, line.head);
    workspace.cleared.markKept(outcome.tree);
    this.line = line;
    return this.attempt(task, answer);
  }

  #follow({ head, tracker, message }: Landing & { kind: 'landed' }): void {
    this.line = { ...this.line, head, tracker };
    this.#tools.host.log.info(`${head.slice(0, 7)} ${message.trailers.task} [${message.status}]: ${message.summary}`);
  }

  #restoreTrackerEdit({ edit, dropped }: TrackerEdit, { id }: TrackedTask): void {
    const { desk, host } = this.#tools;
    if (desk.isTemporary) return;
    if (dropped) host.log.warn(describeCleared('An edit to the tracker is dropped', [desk.trackerPath], dropped));
    const result = this.line.tracker.tasks.find((task) => task.id === id);
    if (!edit || !result) return;
    saveTracker(desk, setStatus(edit, id, result.status, result.blockedReason));
    this.hasUnreadEdit = true;
    host.log.warn(
      `${desk.trackerPath} was edited during ${id}, by you or by the agent. The edit is kept but not committed, ` +
        'and the run stops so that you can look at it.',
    );
  }

  /** A file that the user saved during the task cannot be told from the agent's. */
  #nameRemoved({ changes, tree }: Pick<TaskOutcome, 'changes' | 'tree'>): void {
    const paths = changes.filter(({ after }) => after).map(({ path }) => path);
    if (paths.length === 0 || this.#tools.desk.isTemporary) return;
    this.#tools.host.log.info(describeCleared('The unfinished work is taken out of the work tree', paths, tree));
  }

  /** Keeps the unfinished work and, unless the user needs it as it is, leaves a clean tree. Gives the error to throw. */
  async #stop(error: unknown, line: Line, task: TrackedTask, outcome?: TaskOutcome): Promise<unknown> {
    const { workspace, sharing, desk, host } = this.#tools;
    const { objects, checkout } = workspace;
    const taken = error instanceof CheckoutTaken ? error : await findTakeover(workspace, sharing.branch, line.head);
    this.#isTaken = taken !== undefined;

    // The files hold the agent's changes to whatever the user has checked out by now.
    const base = (await checkout.head()) ?? line.head;
    const files = outcome?.tree ?? (await workspace.capture());
    const isElsewhere = base !== line.head && base !== sharing.branch.tip;
    const moved = isElsewhere ? await mergeTrees(workspace.git, { base, ours: line.head, theirs: files }) : undefined;
    const found = moved?.conflicts.length === 0 ? moved.tree : files;
    const tree = await objects.edit(found, [line.tracker]);
    const changes = await objects.changes(line.head, tree);
    if (changes.length > 0) {
      await keepUnfinished(line, { task: fromTracker(task), parent: line.head, from: line.head, tree, changes });
      host.log.info(`The unfinished work on ${task.id} is kept, and the next try starts from it.`);
    }
    if (taken) {
      return new CheckoutTaken(
        `${taken.message} So ${task.id} is not committed, and your checkout is left as it is, with any files that ` +
          `the agent changed. Discard or stash those, and run this again on ${desk.branch}.`,
      );
    }
    const { edit, dropped } = await findTrackerEdit(workspace, [line.tracker], task);
    const { tip } = sharing.branch;
    await workspace.advance(tip, tip, []);
    workspace.cleared.markKept(files);
    this.#nameRemoved({ changes, tree });
    if (edit && !desk.isTemporary) saveTracker(desk, edit);
    if (dropped) this.#restoreTrackerEdit({ dropped }, task);
    return error;
  }
}

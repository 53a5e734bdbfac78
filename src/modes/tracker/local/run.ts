import { UsageError } from '../../../errors.ts';
import { mergeTasks } from '../../../formats/tracker/merge.ts';
import { setStatus } from '../../../formats/tracker/tracker.ts';
import type { TrackedTask } from '../../../formats/tracker/tracker.ts';
import { AgentGit } from '../../../git/guard/agent-git.ts';
import { IgnoredFiles } from '../../../git/guard/ignored-files.ts';
import { mergeTrees } from '../../../git/merge-trees.ts';
import { describeCleared } from '../../../git/guard/shared-checkout.ts';
import type { Sharing } from '../../../git/guard/shared-checkout.ts';
import { CheckoutTaken, UserBranch } from '../../../git/guard/user-branch.ts';
import { Workspace } from '../../../git/workspace.ts';
import { fromTracker } from '../../../lifecycle/decide/tasks.ts';
import { knownSecrets } from '../../../system/secrets.ts';
import { createProjectState } from '../../../task/checks/project-state.ts';
import type { TaskOutcome } from '../../../task/task.ts';
import { keepUnfinished } from '../../../task/commit/attempts.ts';
import type { AgentContext } from '../../../task/agent/context.ts';
import type { Host } from '../../../system/host.ts';
import type { LocalRepo } from './repo.ts';
import { Interrupted } from '../../../task/interruption.ts';
import { loadPromptSet } from '../../../task/agent/prompt-set.ts';
import { findTakeover, findTrackerEdit, followBranch, isBlamedForUsersCommit, rebaseOutcome } from './follow-user.ts';
import type { TrackerEdit } from './follow-user.ts';
import { commitTracker, openLocalBranch, createPusher } from './branch.ts';
import type { Pusher } from './branch.ts';
import { readQueue, withTrackerLock, writeQueue } from './locks.ts';
import { saveTracker } from './tracker-file.ts';
import { publishSkip, publishTask } from '../../../task/commit/publish-task.ts';
import type { PushResult, BranchState } from '../../../task/commit/publish-task.ts';
import { storeTaskTrace } from '../../../task/commit/task-traces.ts';
import { configForTracked, workOnTrackedTask } from '../work-on-task.ts';
import type { Answer } from '../work-on-task.ts';
import { WatchedAgents } from './watched-agents.ts';

type Tools = Omit<AgentContext, 'config'> & {
  repo: LocalRepo;
  sharing: Sharing;
  ignored: IgnoredFiles;
  push?: Pusher;
};

/** One run of the CLI in a checkout that its user may go on using. */
export class LocalRun {
  branchState: BranchState;
  /** Set once the tracker in the work tree has an edit that nobody is known to have asked for. */
  hasUnreadEdit = false;
  readonly #tools: Tools;
  #pushed: string | undefined;
  /** Set once the user has begun something else in the checkout. */
  #isTaken = false;

  private constructor(tools: Tools, branchState: BranchState) {
    this.#tools = tools;
    this.branchState = branchState;
  }

  static async open(host: Host, repo: LocalRepo, options: { push?: boolean }): Promise<LocalRun> {
    const { checkout, trackerPath, isTemporary } = repo;
    const head = await checkout.head();
    if (!head) throw new UsageError('This repository has no commits. Make a first one.');
    const agent = host.sandbox ? undefined : new AgentGit(host.scratch, checkout.root);
    const sharing = { branch: new UserBranch(checkout, repo.branch, head, agent), agent, trackerPath, isTemporary };
    const workspace = await Workspace.open({ ...host, checkout, sharing });
    const push = options.push ? await createPusher(repo, workspace) : undefined;
    const branchState = await openLocalBranch(repo, workspace, { head, secrets: knownSecrets(host.env) });
    const promptSet = await loadPromptSet(host, workspace.objects, branchState.head, repo.config);
    const ignored = await IgnoredFiles.protect(checkout, host.log);
    const agents = new WatchedAgents(host, workspace, sharing, ignored);
    const project = createProjectState();
    return new LocalRun({ host, workspace, agents, promptSet, project, repo, sharing, ignored, push }, branchState);
  }

  get workspace(): Workspace {
    return this.#tools.workspace;
  }

  /** Commits the tasks that have been added in another terminal. */
  async takeQueuedTasks(): Promise<void> {
    const { repo } = this.#tools;
    const queued = readQueue(repo);
    const branchState =
      queued.length > 0 && (await commitTracker(this.branchState, mergeTasks(this.branchState.tracker, queued)));
    if (!branchState) return;
    this.branchState = branchState;
    await withTrackerLock(repo, () => writeQueue(repo, readQueue(repo).slice(queued.length)));
  }

  async skip(task: TrackedTask): Promise<void> {
    const pushResult = await publishSkip(this.branchState, fromTracker(task), 'Skipped from the command line.');
    if (pushResult.kind !== 'landed') throw new UsageError('The branch moved just as the run began. Run this again.');
    this.#follow(pushResult);
  }

  async attempt(task: TrackedTask, answer?: Answer): Promise<void> {
    const { host, workspace, agents, promptSet, project, repo } = this.#tools;
    const begun = { ...this.branchState, config: configForTracked(repo.config, this.branchState.tracker, task) };
    this.branchState = begun;
    const context = { host, workspace, agents, promptSet, project, config: begun.config };
    let outcome: TaskOutcome | undefined;
    try {
      await workspace.ignoreUntracked();
      outcome = await workOnTrackedTask(context, begun, task, answer);
      if (outcome.verdict.status === 'interrupted') throw new Interrupted(outcome.verdict);
      await this.#publish(task, outcome, answer);
    } catch (error) {
      if (this.branchState !== begun) throw error;
      if (outcome) await storeTaskTrace(begun, outcome);
      throw await this.#stop(error, begun, task, outcome);
    } finally {
      if (outcome) workspace.cleared.markKept(outcome.tree);
      await workspace.cleared.report(workspace.objects, host.log, { base: begun.head, except: repo.trackerPath });
    }
  }

  /** Leaves a clean tree for the next run, and the user's ignored files as they were. */
  async close(): Promise<void> {
    const { workspace, ignored, project, repo } = this.#tools;
    try {
      if (this.#isTaken) return;
      await workspace.ignoreUntracked();
      await project.setup.removeUntracked({ workspace }, repo.branch, this.branchState.head);
    } finally {
      await ignored.release();
    }
  }

  /** Pushes, if that was asked for. A run that had nothing to commit still makes up for an earlier push that failed. */
  async push(): Promise<void> {
    const { head } = this.branchState;
    if (head !== this.#pushed) await this.#tools.push?.(head);
    this.#pushed = head;
  }

  async #publish(task: TrackedTask, work: TaskOutcome, answer?: Answer): Promise<void> {
    const { workspace, sharing, repo, host } = this.#tools;
    const begun = this.branchState;
    let edited: TrackerEdit | undefined;
    for (;;) {
      const tip = await sharing.branch.reconcile();
      const place = { tip, isInFiles: sharing.branch.commitsInWorkTree.has(tip), trackerPath: repo.trackerPath };
      const outcome = tip === begun.head ? work : await rebaseOutcome(workspace, work, place);
      const branchState = tip === begun.head ? begun : await followBranch(begun, tip, task);
      if (tip !== begun.head && (await isBlamedForUsersCommit(branchState, outcome)))
        return this.#redo(branchState, outcome, task, answer);
      edited ??= await findTrackerEdit(workspace, [begun.tracker, branchState.tracker], task);
      const pushResult = await publishTask(branchState, outcome, answer?.overrides);
      if (pushResult.kind !== 'landed') continue;
      if (tip !== begun.head) host.log.info(`You committed during ${task.id}, so its commit goes on top of yours.`);
      this.#follow(pushResult);
      if (pushResult.message.status === 'blocked') this.#nameRemoved(outcome);
      return this.#restoreTrackerEdit(edited, task);
    }
  }

  async #redo(branchState: BranchState, outcome: TaskOutcome, task: TrackedTask, answer?: Answer): Promise<void> {
    const { workspace, repo, host } = this.#tools;
    host.log.info(`The gate's findings are about what you committed meanwhile, so ${task.id} goes on from there.`);
    await keepUnfinished(branchState, outcome);
    await storeTaskTrace(branchState, outcome);
    await workspace.checkOut(repo.branch, branchState.head);
    workspace.cleared.markKept(outcome.tree);
    this.branchState = branchState;
    return this.attempt(task, answer);
  }

  #follow({ head, tracker, message }: PushResult & { kind: 'landed' }): void {
    this.branchState = { ...this.branchState, head, tracker };
    this.#tools.host.log.info(`${head.slice(0, 7)} ${message.trailers.task} [${message.status}]: ${message.summary}`);
  }

  #restoreTrackerEdit({ edit, dropped }: TrackerEdit, { id }: TrackedTask): void {
    const { repo, host } = this.#tools;
    if (repo.isTemporary) return;
    if (dropped) host.log.warn(describeCleared('An edit to the tracker is dropped', [repo.trackerPath], dropped));
    const result = this.branchState.tracker.tasks.find((task) => task.id === id);
    if (!edit || !result) return;
    saveTracker(repo, setStatus(edit, id, result.status, result.blockedReason));
    this.hasUnreadEdit = true;
    host.log.warn(
      `${repo.trackerPath} was edited during ${id}, by you or by the agent. The edit is kept but not committed, ` +
        'and the run stops so that you can look at it.',
    );
  }

  /** A file that the user saved during the task cannot be told from the agent's. */
  #nameRemoved({ changes, tree }: Pick<TaskOutcome, 'changes' | 'tree'>): void {
    const paths = changes.filter(({ after }) => after).map(({ path }) => path);
    if (paths.length === 0 || this.#tools.repo.isTemporary) return;
    this.#tools.host.log.info(describeCleared('The unfinished work is taken out of the work tree', paths, tree));
  }

  /** Keeps the unfinished work and, unless the user needs it as it is, leaves a clean tree. Gives the error to throw. */
  async #stop(error: unknown, branchState: BranchState, task: TrackedTask, outcome?: TaskOutcome): Promise<unknown> {
    const { workspace, sharing, repo, host } = this.#tools;
    const { objects, checkout } = workspace;
    const taken =
      error instanceof CheckoutTaken ? error : await findTakeover(workspace, sharing.branch, branchState.head);
    this.#isTaken = taken !== undefined;

    // The files hold the agent's changes to whatever the user has checked out by now.
    const base = (await checkout.head()) ?? branchState.head;
    const files = outcome?.tree ?? (await workspace.capture());
    const isElsewhere = base !== branchState.head && base !== sharing.branch.tip;
    const moved = isElsewhere
      ? await mergeTrees(workspace.git, { base, ours: branchState.head, theirs: files })
      : undefined;
    const found = moved?.conflicts.length === 0 ? moved.tree : files;
    const tree = await objects.edit(found, [branchState.tracker]);
    const changes = await objects.changes(branchState.head, tree);
    if (changes.length > 0) {
      await keepUnfinished(branchState, {
        task: fromTracker(task),
        parent: branchState.head,
        from: branchState.head,
        tree,
        changes,
      });
      host.log.info(`The unfinished work on ${task.id} is kept, and the next try starts from it.`);
    }
    if (taken) {
      return new CheckoutTaken(
        `${taken.message} So ${task.id} is not committed, and your checkout is left as it is, with any files that ` +
          `the agent changed. Discard or stash those, and run this again on ${repo.branch}.`,
      );
    }
    const { edit, dropped } = await findTrackerEdit(workspace, [branchState.tracker], task);
    const { tip } = sharing.branch;
    await workspace.advance(tip, tip, []);
    workspace.cleared.markKept(files);
    this.#nameRemoved({ changes, tree });
    if (edit && !repo.isTemporary) saveTracker(repo, edit);
    if (dropped) this.#restoreTrackerEdit({ dropped }, task);
    return error;
  }
}

import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../../text/encoding.ts';
import type { Tracker } from '../../formats/tracker/tracker.ts';
import { decideTracker } from '../../lifecycle/decide/tracker-mode.ts';
import { addTask, flushQueue } from '../../modes/tracker/local/add-task.ts';
import type { Host } from '../../system/host.ts';
import { openLocalRepo } from '../../modes/tracker/local/repo.ts';
import type { LocalRepo } from '../../modes/tracker/local/repo.ts';
import { exportFromLocalRepo } from '../../traces/export.ts';
import { withBranchLock, withTrackerLock, withWorkTreeLock } from '../../modes/tracker/local/locks.ts';
import { readBlock, resolveLocally } from '../../modes/tracker/local/resolve.ts';
import type { LocalCommand } from '../../modes/tracker/local/resolve.ts';
import { readCommittedTracker, readLocalTracker } from '../../modes/tracker/local/tracker-file.ts';
import { prepareMerge, sideBranchName } from '../../modes/tracker/local/side-branch.ts';
import { withTemporaryWorktree } from '../../modes/tracker/local/temporary-worktree.ts';
import { tryLstat, writeAtomically } from '../../system/files.ts';
import { isInside } from '../../system/sandbox/mounts.ts';
import { adviseAfterAdding, conclusion } from './advice.ts';
import type { Ending } from './advice.ts';
import { withHost } from '../host.ts';
import { print, printJson, terminalLog } from './terminal.ts';

export interface ResolveFlags {
  all?: boolean;
  push?: boolean;
  agent?: string;
  worktree?: boolean;
  json?: boolean;
}

type Result = Pick<Ending, 'tracker' | 'sideBranch' | 'mergeCommand'>;

export async function addTaskCommand(words: string, { json }: { json?: boolean }): Promise<void> {
  const repo = await openLocalRepo({ cwd: process.cwd(), env: process.env, log: terminalLog() });
  if (!words && process.stdin.isTTY)
    print(process.stderr, 'Type the task, with its title on the first line. End with Ctrl-D.');
  const { id, ...placement } = await addTask(repo, words || decodeText(await buffer(process.stdin)));
  if (json)
    return printJson({ task: id, tracker: repo.trackerPath, queued: placement.isQueued, branch: placement.sideBranch });
  print(process.stdout, `Added ${id} to ${repo.trackerPath}.\nNext: ${adviseAfterAdding(placement, 'resolve')}`);
}

export async function resolveCommand(
  root: string,
  command: LocalCommand,
  { agent, worktree, json, ...flags }: ResolveFlags,
): Promise<number> {
  const log = terminalLog();
  const repo = await openLocalRepo({ cwd: process.cwd(), env: process.env, log }, { agent });
  const logs = makeLogFolder(repo);
  const resolveIn = worktree ? resolveBeside : resolveInPlace;
  const result = await withHost({ place: 'workstation', log, root, temp: findTempFolder(repo), logs }, (host) =>
    withBranchLock(repo, () => resolveIn(host, repo, { ...command, ...flags })),
  );

  const { tracker, sideBranch } = result;
  const branch = sideBranch ?? repo.branch;
  const { state, reason, next } = decideTracker(tracker);
  if (json) {
    const tasks = tracker.tasks.map(({ id, title, status, blockedReason }) => ({ id, title, status, blockedReason }));
    printJson({ state, reason, branch, tracker: tracker.path, tasks });
  } else {
    const block =
      state === 'blocked' && next && (await readBlock(repo.checkout.isolatedGit, `refs/heads/${branch}`, next.id));
    if (sideBranch) print(process.stdout, `The commits are on ${sideBranch}.`);
    print(process.stdout, conclusion({ ...result, logs, findings: block ? block.findings.length : 0 }));
  }
  return state === 'blocked' ? 1 : 0;
}

function resolveInPlace(host: Host, repo: LocalRepo, command: LocalCommand): Promise<Result> {
  return withWorkTreeLock(repo, async () => {
    await resolveAndExport(host, repo, command).finally(() => flushQueue(repo));
    const isStillThere = (await repo.checkout.branch()) === repo.branch;
    return { tracker: isStillThere ? readLocalTracker(repo) : await readTracker(repo, repo.branch) };
  });
}

async function resolveBeside(host: Host, repo: LocalRepo, command: LocalCommand): Promise<Result> {
  await flushQueue(repo);
  await withTemporaryWorktree(host, repo, (side) => resolveAndExport(host, side, command));
  const sideBranch = sideBranchName(repo);
  const tracker = await readTracker(repo, sideBranch);
  if (decideTracker(tracker).next) return { tracker, sideBranch };
  const { command: mergeCommand, isTrackerMoved } = await withTrackerLock(repo, () => prepareMerge(repo, tracker));
  if (isTrackerMoved)
    host.log.info(`Your changes to ${tracker.path} are committed on ${sideBranch}, and come back when you merge it.`);
  return { tracker, sideBranch, mergeCommand };
}

function resolveAndExport(host: Host, repo: LocalRepo, command: LocalCommand): Promise<void> {
  return resolveLocally(host, repo, command).finally(() => exportFromLocalRepo(host, repo));
}

async function readTracker(repo: LocalRepo, branch: string): Promise<Tracker> {
  return (await readCommittedTracker(repo, `refs/heads/${branch}`)) ?? readLocalTracker(repo);
}

/** The run's own files must be out of the agent's reach and out of its commit, so TMPDIR counts only if it is. */
function findTempFolder({ checkout: { root } }: LocalRepo): string {
  const isOutside = (folder: string) => !isInside(existsSync(folder) ? realpathSync(folder) : resolve(folder), root);
  return [tmpdir(), '/tmp'].find(isOutside) ?? dirname(root);
}

function makeLogFolder({ config, checkout }: LocalRepo): string {
  if (!config.bman) return join(checkout.commonDir, 'agent-action', 'logs');
  // bman-dev-agent keeps its logs in the work tree, where they must not count as changes.
  const folder = resolve(checkout.root, config.bman.outputDir ?? '.bman/output', 'logs');
  mkdirSync(folder, { recursive: true });
  if (!tryLstat(join(folder, '.gitignore'))) writeAtomically(join(folder, '.gitignore'), '*\n');
  return realpathSync(folder);
}

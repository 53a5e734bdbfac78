import { randomUUID } from 'node:crypto';
import { createReadStream, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { isInside } from '../../system/sandbox/mounts.ts';

export interface GitCommand {
  /** Such as `branch`. For an alias, it is the command that the alias stands for. */
  name: string;
  args: string[];
  /** False if it was killed, and so may have left a lock behind. */
  ended: boolean;
}

interface TraceEvent {
  event?: string;
  sid?: string;
  argv?: string[];
  worktree?: string;
  name?: string;
}

export const COMMITTER_PREFIX = 'agent-action run ';

const WANTED_EVENT = /^\{"event":"(start|def_repo|cmd_name|atexit|signal)"/;

/**
 * Tells what the agent did with git from what the user did, when no sandbox keeps the agent from the real repository.
 * The agent's git has its own committer name for commits and reflog entries, and logs each command to a file. This
 * guards only against accidents: any other change is taken to be the user's, and is left alone.
 */
export class AgentGit {
  /** New in each run, so that what an earlier run's agent left counts as part of the user's repository. */
  readonly committer: string = `${COMMITTER_PREFIX}${randomUUID().slice(0, 8)}`;
  readonly #trace: string;
  readonly #root: string;

  constructor(scratch: string, root: string) {
    this.#trace = join(scratch, 'agent-git.trace');
    this.#root = root;
  }

  get variables(): Record<string, string> {
    return { GIT_COMMITTER_NAME: this.committer, GIT_TRACE2_EVENT: this.#trace, GIT_TRACE2_EVENT_BRIEF: '1' };
  }

  /** The commands with these names that the agent ran in the work tree since `reset`. */
  async commands(names?: string[]): Promise<GitCommand[]> {
    if (!existsSync(this.#trace)) return [];
    const commands = new Map<string | undefined, GitCommand & { isHere?: boolean }>();
    for await (const line of createInterface(createReadStream(this.#trace))) {
      const { event, sid, argv = [], worktree = '', name = '' } = parseEvent(line);
      if (event === 'start') commands.set(sid, { name: '', args: argv.slice(1), ended: false });
      const command = commands.get(sid);
      if (!command) continue;
      if (event === 'def_repo') command.isHere ??= isInside(worktree, this.#root);
      if (event === 'cmd_name') command.name = name;
      if (event === 'atexit' || event === 'signal') command.ended = true;
    }
    return [...commands.values()].filter(({ name, isHere }) => isHere && (!names || names.includes(name)));
  }

  /** Whether it ran one of these commands: with one of `words` as an argument, if any are given. */
  async ran(names?: string[], words?: string[]): Promise<boolean> {
    return (await this.commands(names)).some(({ args }) => !words || args.some((arg) => words.includes(arg)));
  }

  reset(): void {
    rmSync(this.#trace, { force: true });
  }
}

function parseEvent(line: string): TraceEvent {
  try {
    return WANTED_EVENT.test(line) ? (JSON.parse(line) as TraceEvent) : {};
  } catch {
    // A process that was killed may have left half a line.
    return {};
  }
}

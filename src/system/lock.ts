import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import pRetry from 'p-retry';
import { UserError } from '../errors.ts';
import { explainFileError, listFolder } from './files.ts';

// A lock is a folder. Whoever wants it adds a file named after their process, and holds it if no other live process
// has one there. So the file of a killed process can be removed at once by anyone, with no race to replace it.

export interface LockOptions {
  /** What the holder is doing, for the error that another process gets. */
  activity: string;
  waitMs: number;
}

/** Holds the lock while `use` runs. */
export async function withLock<T>(folder: string, options: LockOptions, use: () => T | Promise<T>): Promise<T> {
  const own = join(folder, ownName());
  const take = (): void => {
    claim(folder, own);
    const holder = findHolder(folder);
    if (!holder) return;
    rmSync(own);
    throw new LockHeld(
      `Another agent-action (process ${holder}) is ${options.activity}. Wait for it, or stop it. ` +
        `If there is no such process, remove ${join(folder, holder)}.`,
    );
  };
  // Two processes that try at the same moment both give up, and the random wait lets one of them win the next time.
  await pRetry(take, {
    retries: Infinity,
    maxRetryTime: options.waitMs,
    minTimeout: 10,
    maxTimeout: 200,
    randomize: true,
    shouldRetry: ({ error }) => error instanceof LockHeld,
  });
  try {
    return await use();
  } finally {
    rmSync(own, { force: true });
  }
}

/** The other live process that holds a lock, as `PID@HOST`. */
export function findHolder(folder: string): string | undefined {
  const others = listFolder(folder)
    .map((path) => basename(path))
    .filter((name) => /^\d+@/.test(name) && name !== ownName());
  const dead = others.filter((name) => !isAlive(name));
  for (const name of dead) rmSync(join(folder, name), { force: true });
  return others.find((name) => !dead.includes(name));
}

class LockHeld extends UserError {}

function claim(folder: string, own: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(own, '');
  } catch (error) {
    throw new UserError(`The lock in ${folder} could not be taken. ${explainFileError(error)}`);
  }
}

function ownName(): string {
  return `${process.pid}@${hostname()}`;
}

function isAlive(name: string): boolean {
  const [pid, host] = name.split('@');
  // Another machine's processes cannot be seen from here.
  if (host !== hostname()) return true;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

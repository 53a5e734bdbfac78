import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../../../text/digest.ts';
import type { NewTask } from '../../../formats/tracker/tracker.ts';
import { readIfPresent } from '../../../git/checkout.ts';
import type { Checkout } from '../../../git/checkout.ts';
import { writeAtomically } from '../../../system/files.ts';
import { findHolder, withLock } from '../../../system/lock.ts';

// How commands in several terminals keep out of each other's way. One run at a time has a branch, and tasks that are
// added meanwhile wait in the git directory, where neither the agent's clean-up nor a crash can lose them.

interface BranchInCheckout {
  checkout: Checkout;
  branch: string;
}

/** Holds the branch for a run. */
export function withBranchLock<T>(target: BranchInCheckout, use: () => Promise<T>): Promise<T> {
  const options = { activity: `working on ${target.branch}`, waitMs: 500 };
  return withLock(join(stateFolder(target), 'lock'), options, async () => {
    // A task that is being added at this moment did not see the lock, and goes into the file.
    await withTrackerLock(target, () => {});
    return use();
  });
}

/** Holds the work tree for a run, whichever branch it is put on meanwhile. */
export function withWorkTreeLock<T>({ checkout }: BranchInCheckout, use: () => Promise<T>): Promise<T> {
  const options = { activity: 'working in this checkout', waitMs: 500 };
  return withLock(join(checkout.gitDir, 'agent-action', 'work-tree-lock'), options, use);
}

/** Held for the moment that it takes to read a tracker or a queue and write it back. */
export function withTrackerLock<T>({ checkout }: BranchInCheckout, use: () => T | Promise<T>): Promise<T> {
  const options = { activity: 'changing a tracker', waitMs: 60_000 };
  return withLock(join(checkout.commonDir, 'agent-action', 'tracker-lock'), options, use);
}

export function isRunning(target: BranchInCheckout): boolean {
  return findHolder(join(stateFolder(target), 'lock')) !== undefined;
}

export function readQueue(target: BranchInCheckout): NewTask[] {
  const bytes = readIfPresent(queuePath(target));
  return bytes ? (JSON.parse(bytes.toString()) as { tasks: NewTask[] }).tasks : [];
}

export function writeQueue(target: BranchInCheckout, tasks: NewTask[]): void {
  if (tasks.length === 0) rmSync(queuePath(target), { force: true });
  else writeAtomically(queuePath(target), JSON.stringify({ v: 1, branch: target.branch, tasks }));
}

function queuePath(target: BranchInCheckout): string {
  return join(stateFolder(target), 'queue.json');
}

/** A branch's name may be too long for a folder's. */
function stateFolder({ checkout, branch }: BranchInCheckout): string {
  return join(checkout.commonDir, 'agent-action', 'branches', sha256(branch).slice(0, 16));
}

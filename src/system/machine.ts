import type { Environment } from './environment.ts';
import type { Log } from './log.ts';

/** What it takes to start a process on this machine. */
export interface Machine {
  /** The whole environment of this process. Only an allow-listed part reaches a child. */
  env: Environment;
  /** On a runner, tools may be installed and HOME is a scratch folder. A workstation is the user's own. */
  place: 'runner' | 'workstation';
  /** A private folder outside the work tree that lasts as long as this process. */
  scratch: string;
  log: Log;
  /** Aborted when the run is cancelled. */
  signal: AbortSignal;
}

import type { Config } from '../../config/schema.ts';
import type { Workspace } from '../../git/workspace.ts';
import type { Host } from '../../system/host.ts';

/** All that one of the project's own commands needs to run. */
export interface CommandContext {
  host: Host;
  workspace: Workspace;
  config: Config;
}

/** Files in the work tree, on top of a branch's head. */
export interface Revision {
  branch: string;
  head: string;
  /** A tree, or `head` itself. */
  tree: string;
}

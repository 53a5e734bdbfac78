import type { Connection } from '../github/client.ts';
import type { ConfigSource } from '../github/read/repository.ts';
import type { Host } from '../system/host.ts';

export interface JobOptions {
  host: Host;
  connection: Connection;
  /** The workflow's own token, if the connection uses another. */
  workflowToken?: string;
  serverUrl: string;
  config: ConfigSource;
  /** The folder that the runner gave the job. */
  workspace: string;
  run: { id: number; attempt: number; workflow: string; workflowFile: string };
  dryRun: boolean;
}

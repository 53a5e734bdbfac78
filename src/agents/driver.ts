import type { RunEvent } from '../formats/run-event.ts';
import type { Environment } from '../system/environment.ts';
import type { Stream } from '../system/process.ts';
import type { Access } from './access.ts';
import type { AgentHost, AgentRequest, Ending, Usage } from './agent.ts';
import type { Conversations } from './conversations.ts';
import type { HookCall } from './hooks/call.ts';
import type { Server } from './mcp.ts';
import type { Meter } from './gateway/meter.ts';
import type { ModelApi } from './gateway/model-apis.ts';

/** What happens during a run, in the same words for every agent. */
export type AgentEvent =
  | { kind: 'said'; text: string }
  | { kind: 'tool-call'; tool: string; subject: string }
  | { kind: 'tool-result'; text: string; failed: boolean }
  /** Output that does not come from the model: a warning, a retry, a line that was not understood. */
  | { kind: 'printed'; text: string }
  | { kind: 'session'; session?: string; model?: string }
  /** All that the run has used so far. */
  | { kind: 'usage'; usage: Usage }
  /** By its own account, the agent has gone over a limit. */
  | { kind: 'spent'; limit: 'turns' | 'tokens' | 'usd' }
  /** For the record and the supervisor. The kinds above are for the log and the outcome. */
  | { kind: 'did'; event: RunEvent };

/** Understands what one run of an agent prints. */
export interface Reader {
  read: (line: string, stream: Stream) => AgentEvent[];
  /** Understands what the agent sends to a hook, or throws. */
  hook?: (input: unknown) => HookCall;
  /** Asked once the agent has exited. Gives nothing if it simply finished. */
  ending?: (exitCode: number | null) => Ending | undefined;
}

/** One run of an agent. */
export interface Launch {
  command: string[];
  /** Set on top of the agent's environment. */
  env?: Record<string, string>;
  /** Sent in place of the request's prompt. */
  prompt?: string;
  /** Ports on this machine's loopback that the agent must reach from inside the sandbox. */
  ports?: number[];
  /** Hosts that it must reach, besides those that `network` allows. */
  hosts?: string[];
  /** Files and folders that it must read, which the sandbox might otherwise hide. */
  reads?: string[];
  /** Files and folders that it must write, besides the work tree, the output folder and its home. */
  writes?: string[];
  /** The sandbox must keep it from changing the work tree, even in a task. */
  readOnly?: boolean;
  /** Where the agent's hooks expect to find their client. */
  hookClient?: string;
  /** Counts its requests to the model, in place of its own figures. */
  meter?: Meter;
  /** Called once it has ended, however that came about. */
  cleanUp?: () => Promise<void>;
  reader: Reader;
}

/** All that differs between one agent and another. `env` is the environment of this one run. */
export type Driver = (request: AgentRequest, env: Record<string, string>) => Promise<Launch>;

export interface CliContext {
  /** The CLI's executable. */
  program: string;
  model?: string;
  /** What each run's environment is made from. It holds the real key. */
  env: Record<string, string>;
  /** A private folder for the settings made for this CLI. */
  folder: string;
  host: AgentHost;
}

/** A built-in agent. */
export interface Cli {
  /** Also the name of its executable. */
  name: string;
  title: string;
  npmPackage: string;
  /** What a runner installs, and what the tests run. */
  version: string;
  api: ModelApi;
  /** Any one of these variables lets it reach a model. The first is the usual one. */
  credentials: [string, ...string[]];
  /** What else it reads. A cloud account's credentials are listed only if `env` chooses that cloud. */
  variables(env: Environment): string[];
  /** The variables that a user's own settings stand for, which decide the way to the model. */
  readUserVariables?(env: Record<string, string>): Promise<Record<string, string>>;
  conversations(context: CliContext): Conversations;
  /** The variables that make it keep its settings in `folder`, rather than in HOME. */
  homeVariables(folder: string): Record<string, string>;
  /** It has no tool of its own for reading files. */
  readsByShell: boolean;
  loadsPlugins: boolean;
  /** `hook` is the shell command that its hooks are to run. */
  createLauncher(context: CliContext, hook: string): Promise<Launcher>;
}

type Launcher = (
  request: AgentRequest,
  access: Access,
  servers: Server[],
  env: Record<string, string>,
) => Promise<Launch>;

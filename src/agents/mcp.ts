import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { permits, type McpServer, type Tools } from '../config/sections/tools.ts';
import { commandEnvironment } from '../system/environment.ts';
import { quote } from '../text/shell.ts';
import { NO_LIMITS } from './access.ts';
import type { AgentHost, AgentRequest } from './agent.ts';

/** An MCP server of which the agent may use at least a part. */
export interface Server {
  name: string;
  connection: { command: string; args: string[] } | { url: string };
  /** If set, no other tool may be used. */
  only?: string[];
  except: string[];
}

interface ServerContext {
  /** Where the scripts that start the servers are written. */
  folder: string;
  host: AgentHost;
}

/** The servers for a CLI to start. One that is wholly denied is left out, and so never runs. */
export function prepareServers(
  { mcp = {}, tools = NO_LIMITS }: AgentRequest,
  context: ServerContext,
): Promise<Server[]> {
  const servers = Object.entries(mcp)
    .map(([name, server]) => ({ name, server, ...getToolLimits(name, tools) }))
    .filter(({ only }) => only?.length !== 0)
    .map(async ({ server, ...rest }) => ({ ...rest, connection: await prepareConnection(rest.name, server, context) }));
  return Promise.all(servers);
}

function getToolLimits(server: string, tools: Tools): Pick<Server, 'only' | 'except'> {
  const prefix = `mcp:${server}/`;
  const pickOwn = (names: string[]) =>
    names.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
  if (permits(tools, `mcp:${server}`)) return { except: pickOwn(tools.deny) };
  return { only: pickOwn(tools.allow ?? []).filter((tool) => permits(tools, prefix + tool)), except: [] };
}

/**
 * A command is started through a script. In a CLI's own settings its secrets would be on a command line or in the
 * agent's environment, and a "$" in them would be expanded.
 */
async function prepareConnection(
  name: string,
  server: McpServer,
  context: ServerContext,
): Promise<Server['connection']> {
  if ('url' in server) return server;
  const { folder, host } = context;
  const given = { ...commandEnvironment(host), ...pickServerVariables(name, server.env, host) };
  const variables = host.sandbox?.variables(given) ?? given;
  const exports = Object.entries(variables).map(([key, value]) => `export ${quote(`${key}=${value}`)}`);
  const script = join(folder, `mcp-${name}.sh`);
  await writeFile(script, [...exports, `exec ${server.cmd.map(quote).join(' ')}\n`].join('\n'), { mode: 0o600 });
  return { command: '/bin/sh', args: [script] };
}

/** The values of the variables that a server asks for, under the same rules as the agent's own. */
export function pickServerVariables(server: string, names: string[], host: AgentHost): Record<string, string> {
  const env = commandEnvironment(host, names);
  for (const name of names.filter((wanted) => !env[wanted])) {
    const reason = host.env[name] ? 'that would give it power over GitHub or the runner' : 'it is not set';
    host.log.warn(`The MCP server "${server}" does not get ${name}, because ${reason}.`);
  }
  return Object.fromEntries(Object.entries(env).filter(([name, value]) => value && names.includes(name)));
}

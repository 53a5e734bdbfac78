import { dirname } from 'node:path';
import { permits, type Tools } from '../config/sections/tools.ts';
import { UserError } from '../errors.ts';
import type { AgentRequest } from './agent.ts';

export const NO_LIMITS: Tools = { deny: [] };

/** What decides which limits a CLI can enforce. */
export interface CliAbilities {
  title: string;
  /** It has no tool of its own for reading files. */
  readsByShell: boolean;
  /** It can load Claude Code plugins. */
  loadsPlugins: boolean;
}

/** What a CLI may do in one run, besides writing its output file. */
export interface Access {
  read: boolean;
  edit: boolean;
  /** A shell that can do anything. It comes only with `read` and `edit`. */
  shell: boolean;
  web: boolean;
  /** The folders outside the work tree that it needs. */
  folders: string[];
  /** The plugins to load whole, hooks included. */
  plugins: string[];
}

/** Applies the request's limits to its phase, or throws a `UserError` if the CLI could not enforce them. */
export function resolveAccess(cli: CliAbilities, request: AgentRequest): Access {
  const { tools = NO_LIMITS, mcp = {}, skills = [], plugins = [], readable = [] } = request;
  const isTask = request.phase === 'task';
  const read = permits(tools, 'read');
  const inTask = (tool: string) => isTask && permits(tools, tool);
  const [edit, shell, web] = [inTask('edit'), inTask('shell'), inTask('web')];

  const refusals: [boolean, string][] = [
    [
      shell && !edit,
      '"edit" cannot be denied while "shell" is allowed, as a command can change files. Deny both, or neither.',
    ],
    [
      !read && (shell || (cli.readsByShell && permits(tools, 'shell'))),
      '"read" cannot be denied while "shell" is allowed, as a command can read files. Deny both, or neither.',
    ],
    [
      !read && edit,
      '"read" cannot be denied while "edit" is allowed, as an edit shows the file. Deny both, or neither.',
    ],
    [
      read && cli.readsByShell && !permits(tools, 'shell'),
      `${cli.title} reads files only through its shell, so it cannot have "read" without "shell". ` +
        'Allow "shell", or choose another agent.',
    ],
    [
      !read && [skills, plugins, readable].some((folders) => folders.length > 0),
      'The agent has skills, plugins or attachments to read, but "read" is denied. Allow "read", or remove them.',
    ],
    [
      plugins.length > 0 && !cli.loadsPlugins,
      `${cli.title} cannot load Claude Code plugins. List their skills under "skills" and their servers under "mcp", ` +
        'or choose the agent "claude".',
    ],
    [
      plugins.length > 0 && isTask && !shell,
      'A plugin can run commands, so it cannot be loaded while "shell" is denied. ' +
        'Allow "shell", or list its skills under "skills" instead.',
    ],
    [
      plugins.length > 0 && isTask && Object.keys(mcp).some((server) => isPartlyAllowed(server, tools)),
      "A plugin's skills can grant themselves any tool of an MCP server, unless it is denied by name. " +
        'Allow the whole server and deny its other tools, or list the skills under "skills" instead.',
    ],
  ];
  const refusal = refusals.find(([applies]) => applies);
  if (refusal) throw new UserError(refusal[1]);

  const folders = [dirname(request.outputPath), ...readable, ...skills, ...plugins];
  if (read && request.guidelines) folders.push(request.guidelines);
  return { read, edit, shell, web, folders, plugins: shell ? plugins : [] };
}

function isPartlyAllowed(server: string, tools: Tools): boolean {
  const { allow = [] } = tools;
  return (
    !permits(tools, `mcp:${server}`) && allow.some((name) => name.startsWith(`mcp:${server}/`) && permits(tools, name))
  );
}

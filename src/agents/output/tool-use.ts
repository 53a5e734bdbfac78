import type { RunEvent } from '../../formats/run-event.ts';
import type { ToolCall } from '../../supervision/supervisor.ts';
import { getSubject } from './json-lines.ts';
import { findShownFile, isTestCommand, parseTestCounts } from './shell-commands.ts';

export interface LineCounts {
  added?: number;
  removed?: number;
}

/** A call in the words of the config, but for `search`, which is the part of `read` that shows no one file. */
export type ToolUse = ToolCall & LineCounts;

/** What the CLIs call their own tools. */
const NATIVE_NAMES = {
  read: ['Read', 'read_file', 'view_image'],
  search: ['Grep', 'Glob', 'grep_search', 'glob', 'list_directory', 'read_many_files'],
  edit: ['Write', 'Edit', 'NotebookEdit', 'write_file', 'replace'],
  shell: ['Bash', 'run_shell_command'],
  web: ['WebFetch', 'WebSearch', 'web_fetch', 'google_web_search'],
};

export function toToolUse(name: string, input: Record<string, unknown>): ToolUse {
  const [, server, tool] = /^mcp__(.+?)__(.+)/.exec(name) ?? /^mcp_([^_]+)_(.+)/.exec(name) ?? [];
  if (server && tool) return toMcpUse(server, tool, input);
  const [kind] = Object.entries(NATIVE_NAMES).find(([, names]) => names.includes(name)) ?? [];
  const isPlain = kind === 'read' || kind === 'edit' || kind === 'shell';
  return { tool: kind ?? name, subject: isPlain ? getSubject(input) : JSON.stringify(input) };
}

export function toMcpUse(server: string, tool: string, input: unknown): ToolUse {
  // Codex turns hyphens into underscores, which a server's name cannot have.
  return {
    tool: normalizeToolName(`mcp:${server.replaceAll('_', '-')}/${tool}`),
    subject: JSON.stringify(input ?? {}),
  };
}

/** Some CLIs show the dots and hyphens of an MCP tool's name as underscores, so all three are taken as one. */
export function normalizeToolName(name: string): string {
  return name.replace(/\/.*/, (tool) => tool.replace(/[.-]/g, '_'));
}

/** All that rules are to judge in one use. */
export function toToolCalls({ tool, subject }: ToolUse): ToolCall[] {
  const shown = tool === 'shell' && findShownFile(subject);
  return [{ tool: tool === 'search' ? 'read' : tool, subject }, ...(shown ? [{ tool: 'read', subject: shown }] : [])];
}

/** What a use came to. The time is filled in later. */
export function toRunEvent({ tool, subject, ...lines }: ToolUse, ok: boolean, output = ''): RunEvent {
  const common = { at: 0, ok };
  if (tool === 'read') return { ...common, type: 'read', path: subject };
  if (tool === 'edit') return { ...common, type: 'edit', path: subject, ...(ok && lines) };
  if (tool !== 'shell') return { ...common, type: 'tool', name: tool };

  const path = findShownFile(subject);
  if (path) return { ...common, type: 'read', path };
  if (!isTestCommand(subject)) return { ...common, type: 'command', command: subject };
  const counts = parseTestCounts(output);
  // A pipe into "tail" hides the exit code.
  return { ...common, type: 'test', command: subject, ...counts, ok: ok && !counts?.failed };
}

/** Counts the lines of a diff that has no file headers. */
export function countChangedLines(lines: string[]): Required<LineCounts> {
  const count = (sign: string) => lines.filter((line) => line.startsWith(sign)).length;
  return { added: count('+'), removed: count('-') };
}

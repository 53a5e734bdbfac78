import { resolve } from 'node:path';
import type { AgentEvent } from '../output/reader.ts';
import { contextReply, denialReply, hookInput } from '../hooks/call.ts';
import type { HookCall } from '../hooks/call.ts';
import { toRunEvent, countChangedLines, getSubject, toToolUse } from '../output/tool-use.ts';
import type { ToolUse } from '../output/tool-use.ts';
import { CODEX_TOOLS } from './tools.ts';

/**
 * Combines Codex's output with its hook calls. Only the output says how a command ended, while only a hook sees the
 * text of a patch, or a denied call.
 */
export class CodexCalls {
  readonly #running = new Set<string>();
  /** The patch that has been allowed and is being applied. There is one at a time. */
  #patch: ToolUse[] = [];

  finishCommand(command: string, ok: boolean, output: string): AgentEvent {
    this.#running.delete(command);
    return { kind: 'did', event: toRunEvent({ tool: 'shell', subject: command }, ok, output) };
  }

  finishPatch(ok: boolean, paths: string[] = []): AgentEvent[] {
    const uses = this.#patch.length > 0 ? this.#patch : paths.map((subject) => ({ tool: 'edit', subject }));
    this.#patch = [];
    return uses.map((use) => ({ kind: 'did', event: toRunEvent(use, ok) }));
  }

  /** A patch that does not fit its file is mentioned only on standard error. */
  readErrorLine(line: string): AgentEvent[] {
    return /error=(apply_patch verification failed|patch rejected)/.test(line) ? this.finishPatch(false) : [];
  }

  hook(input: unknown): HookCall {
    const { hook_event_name: name, tool_name, tool_input, cwd } = hookInput.parse(input);
    const text = getSubject(tool_input);
    const [isPatch, isCommand] = [tool_name === 'apply_patch', tool_name === 'Bash'];
    const uses = isPatch ? parsePatch(text, cwd) : [toToolUse(CODEX_TOOLS, tool_name, tool_input)];
    const events = (ok: boolean) => uses.map((use) => toRunEvent(use, ok));
    const guide = (guidance: string) => contextReply(name, guidance);

    if (name !== 'PreToolUse') {
      if (isPatch) return { guide, isResultPending: () => this.#patch.length > 0 };
      if (isCommand) return { guide, isResultPending: () => this.#running.has(text) };
      return { guide, events: tool_name.startsWith('mcp__') ? [] : events(true) };
    }
    if (isPatch) this.#patch = uses;
    if (isCommand) this.#running.add(text);
    const deny = (reason: string) => {
      if (isPatch) this.#patch = [];
      return { reply: denialReply(reason), events: events(false) };
    };
    // No hook follows a patch that failed.
    return { uses, deny, guide };
  }
}

/** One edit for each path that a patch names. */
function parsePatch(patch: string, cwd: string): ToolUse[] {
  const [, ...parts] = patch.split(/^[ \t]*\*\*\* (Add File|Update File|Delete File|Move to): (.*)$/m);
  return parts.flatMap((action, index) => {
    if (index % 3 > 0) return [];
    const [path = '', body = ''] = parts.slice(index + 1, index + 3);
    const lines = action === 'Delete File' ? {} : countChangedLines(body.split('\n'));
    return { tool: 'edit', subject: resolve(cwd, path.trim()), ...lines };
  });
}

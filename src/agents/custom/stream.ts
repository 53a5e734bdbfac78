import { runEventSchema, sumUsage } from '../../formats/run-event.ts';
import type { RunEvent, Usage } from '../../formats/run-event.ts';
import type { AgentRequest } from '../agent.ts';
import type { AgentEvent, Reader } from '../output/reader.ts';
import { parseJson } from '../output/json-lines.ts';

/** Reads a custom agent, which may print events among its other lines. */
export function createCommandReader(limits: AgentRequest['limits']): Reader {
  let usage: Usage = {};
  return {
    read(text, stream) {
      const event = stream === 'stdout' && text.includes('{') && runEventSchema.safeParse(parseJson(text)).data;
      // Only the product can say that it intervened.
      if (!event || event.type === 'intervention') return [{ kind: 'printed', text }];
      if (event.type !== 'usage') return [toToolCall(event), { kind: 'did', event }];

      usage = sumUsage([usage, event]);
      const { turns = 0, usd = 0, inputTokens = 0, outputTokens = 0 } = usage;
      const used = { turns, usd, tokens: inputTokens + outputTokens };
      const limit = (['turns', 'tokens', 'usd'] as const).find((key) => used[key] > (limits[key] ?? Infinity));
      return [{ kind: 'did', event }, { kind: 'usage', usage }, ...(limit ? [{ kind: 'spent' as const, limit }] : [])];
    },
  };
}

function toToolCall(event: Exclude<RunEvent, { type: 'usage' | 'intervention' }>): AgentEvent {
  if (event.type === 'tool') return { kind: 'tool-call', tool: 'tool', subject: event.name };
  return { kind: 'tool-call', tool: event.type, subject: 'path' in event ? event.path : event.command };
}

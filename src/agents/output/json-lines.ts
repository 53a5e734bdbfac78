import type * as z from 'zod';
import type { AgentEvent, Reader } from './reader.ts';

/** Reads a CLI that prints one JSON event per line. Events that do not fit `schema` are skipped. */
export function jsonLines<T>(schema: z.ZodType<T>, translate: (event: T) => AgentEvent[]): Reader['read'] {
  return (line, stream) => {
    const json = stream === 'stdout' ? parseJson(line) : undefined;
    if (json === undefined) return line.trim() ? [{ kind: 'printed', text: line }] : [];
    const event = schema.safeParse(json);
    return event.success ? translate(event.data) : [];
  };
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

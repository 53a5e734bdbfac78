import type * as z from 'zod';
import type { AgentEvent, Reader } from '../driver.ts';

/** Reads a CLI that prints one JSON event per line. Events that do not fit `schema` are passed over. */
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

const SUBJECT_ARGUMENTS = [
  'command',
  'file_path',
  'notebook_path',
  'pattern',
  'dir_path',
  'path',
  'url',
  'query',
  'description',
];

/** The one argument that says most about a tool call. */
export function getSubject(input: Record<string, unknown>): string {
  return SUBJECT_ARGUMENTS.map((name) => input[name]).find((value) => typeof value === 'string') ?? '';
}

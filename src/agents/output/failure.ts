import type { Ending } from '../agent.ts';

/**
 * Sorts a failed model request by its HTTP status: waiting cures some, and only a person can cure others.
 * The rest, such as a prompt that is too long, are left to be judged by the missing answer.
 */
export function classifyStatus(status: number | undefined, detail: string, retryAt?: Date): Ending | undefined {
  if (status === undefined) return undefined;
  // A 404 is a model or base URL that does not exist.
  if ([401, 402, 403, 404].includes(status)) return { kind: 'refused', detail };
  if (status === 408 || status === 429 || status >= 500) return { kind: 'unavailable', detail, retryAt };
  return undefined;
}

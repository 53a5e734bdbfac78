import type { Ending } from '../agent.ts';

/**
 * Classifies a failed model request by its HTTP status: some failures pass with time, and others need a person.
 * For the rest, such as a prompt that is too long, it returns nothing, and the run fails for lack of an answer.
 */
export function classifyStatus(status: number | undefined, detail: string, retryAt?: Date): Ending | undefined {
  if (status === undefined) return undefined;
  // A 404 is a model or base URL that does not exist.
  if ([401, 402, 403, 404].includes(status)) return { kind: 'refused', detail };
  if (status === 408 || status === 429 || status >= 500) return { kind: 'unavailable', detail, retryAt };
  return undefined;
}

import { TransientError, UserError } from '../errors.ts';
import { TokenRefused } from '../system/token.ts';

export type Headers = Record<string, string | number | undefined>;

/** A refusal that trying again will not change. */
export class GitHubError extends UserError {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Turns a failed request into what a person should hear, or into a reason to try again. */
export function toRequestError(
  failure: { status?: number; message: string; headers: Headers },
  needs: string,
  now: Date,
): Error {
  const { status, headers } = failure;
  const message = `GitHub says: ${failure.message.replace(/ - https:\S+$/, '')}`;
  if (status === undefined || status >= 500) return new TransientError(message);
  if (status === 401) return new TokenRefused(message);
  const limited =
    headers['retry-after'] !== undefined || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(message);
  if (status === 429 || (status === 403 && limited)) return new TransientError(message, rateLimitWait(headers, now));
  if (status === 403 && /not accessible/i.test(message)) {
    return new GitHubError(
      403,
      `The token lacks a permission. Add \`${needs}\` under \`permissions:\` in the workflow.`,
    );
  }
  return new GitHubError(status, message);
}

export function rateLimitWait(headers: Headers, now: Date): number {
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']) * 1000;
  if (headers['x-ratelimit-remaining'] === '0') return Number(headers['x-ratelimit-reset']) * 1000 - now.getTime();
  return 60_000;
}

/** Gives undefined in place of a refusal with one of these statuses. */
export async function ignoreStatuses<T>(statuses: number[], request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof GitHubError && statuses.includes(error.status)) return undefined;
    throw error;
  }
}

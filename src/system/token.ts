import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../errors.ts';

/** Gives the token to use now. Told of one that GitHub has refused, it gives a new one if it can. */
export type TokenSource = (refused?: string) => Promise<string>;

/** GitHub answered 401, and so did nothing. */
export class TokenRefused extends UserError {
  readonly said: string;

  constructor(said: string) {
    super(
      `The token has expired or is not valid. ${said}\n\nCheck \`github-token\`. An App's token lasts an hour, so give \`app-id\` and \`app-private-key\` in its place, and it is renewed.`,
    );
    this.said = said;
  }
}

/** A token that has just been made can take a moment to reach all of GitHub's servers. */
const PROPAGATION_MS = 2000;

/** Runs `send` with a token. If that is refused, it tries a renewed token at once, and once more after a short wait. */
export async function withToken<T>(source: TokenSource, send: (token: string) => Promise<T>): Promise<T> {
  const token = await source();
  try {
    return await send(token);
  } catch (error) {
    if (!(error instanceof TokenRefused)) throw error;
  }

  const renewed = await source(token);
  try {
    return await send(renewed);
  } catch (error) {
    if (!(error instanceof TokenRefused)) throw error;
  }

  await sleep(PROPAGATION_MS);
  return send(renewed);
}

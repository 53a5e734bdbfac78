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
const SETTLING = 2000;

/** Runs `send` with a token, and while that is refused, with a renewed one at once and again after a moment. */
export async function withToken<T>(source: TokenSource, send: (token: string) => Promise<T>): Promise<T> {
  const attempt = (token: string, otherwise: () => Promise<T>): Promise<T> =>
    send(token).catch((error: unknown) => {
      if (error instanceof TokenRefused) return otherwise();
      throw error;
    });
  const token = await source();
  return attempt(token, async () => {
    const renewed = await source(token);
    return attempt(renewed, () => sleep(SETTLING).then(() => send(renewed)));
  });
}

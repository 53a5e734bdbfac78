import { verify } from 'node:crypto';

const LONGEST = 600;

/** The caller for an App's JSON web token, or `{ refusal }` with GitHub's words. Undefined if it is no such token. */
export function jwtCaller(token, apps, now) {
  const [, signed, header, payload, signature] = /^((eyJ[\w-]+)\.(eyJ[\w-]+))\.([\w-]+)$/.exec(token ?? '') ?? [];
  if (!signed) return undefined;
  const [{ alg }, { iss, iat, exp }] = [header, payload].map((part) => JSON.parse(Buffer.from(part, 'base64url')));
  const app = apps.find(({ id, clientId }) => `${id}` === `${iss}` || clientId === iss);
  if (
    !app ||
    alg !== 'RS256' ||
    !verify('sha256', Buffer.from(signed), app.publicKey, Buffer.from(signature, 'base64url'))
  )
    return { refusal: 'A JSON web token could not be decoded' };
  if (!(exp > now)) {
    const refusal =
      "'Expiration time' claim ('exp') must be a numeric value representing the future time at which the assertion expires";
    return { refusal };
  }
  if (exp > now + LONGEST) return { refusal: "'Expiration time' claim ('exp') is too far in the future" };
  if (!(iat <= now))
    return {
      refusal: "'Issued at' claim ('iat') must be an Integer representing the time that the assertion was issued",
    };
  return { kind: 'jwt', app, account: app.account, permissions: {} };
}

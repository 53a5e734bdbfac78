import { createPrivateKey, createPublicKey, hkdfSync, randomBytes, sign, verify } from 'node:crypto';
import type { KeyObject } from 'node:crypto';
import { normalise, OPENING, startsLikeMarker } from './marker.ts';
import { UserError } from '../errors.ts';

/** An Ed25519 key. A job that must not hold the secret can verify with the public half alone. */
export interface MarkerKey {
  /** 43 characters of base64url. */
  publicKey: string;
  privateKey?: KeyObject;
}

interface SignedText {
  id: number;
  body: string;
  versions?: { body: string | null }[];
}

/** Signatures are public, so a secret can be guessed at offline. */
const SHORTEST_SECRET = 32;

/** What comes before the seed in an Ed25519 key in PKCS#8 form (RFC 8410). */
const PKCS8_HEADER = Buffer.from('302e020100300506032b657004220420', 'hex');

/** A salt makes each signature unique, so that a copy of a comment can be told from the same thing said twice. */
const SALT_BYTES = 6;

// The signature is the last field of the marker, whose values never hold a `>`.
const SIGNED = /^([^>]*),"sig":"([\w-]{94})"(?=\} -->)/;

export function deriveMarkerKey(secret: string): Required<MarkerKey> {
  if (secret.length < SHORTEST_SECRET) {
    throw new UserError(
      `The "marker-secret" input has ${secret.length} characters, and needs at least ${SHORTEST_SECRET}. Make one with \`openssl rand -hex 32\`.`,
    );
  }
  const seed = Buffer.from(hkdfSync('sha256', secret, 'agent-action', 'markers', 32));
  const privateKey = createPrivateKey({ key: Buffer.concat([PKCS8_HEADER, seed]), format: 'der', type: 'pkcs8' });
  return { privateKey, publicKey: String(privateKey.export({ format: 'jwk' }).x) };
}

/** Signs a body that starts with a marker. One that replaces a comment's text is good for that comment's `id` only. */
export function signMarker(body: string, key: MarkerKey | undefined, id?: number): string {
  if (!key || !startsLikeMarker(body)) return body;
  if (!key.privateKey) throw new UserError('This job can verify markers, but not sign them. Give it "marker-secret".');
  const salt = randomBytes(SALT_BYTES);
  const signature = Buffer.concat([salt, sign(null, buildSignedBytes(salt, body, id), key.privateKey)]);
  return body.replace('} -->', `,"sig":"${signature.toString('base64url')}"} -->`);
}

/**
 * Takes the signatures out of a discussion's comments, oldest first. With a key, a marker that it did not sign, or
 * that is a copy of an earlier one, is made unreadable. It still starts like a marker, so it is not taken for a
 * person's comment either.
 */
export function verifyMarkers<Text extends SignedText>(comments: Text[], key?: MarkerKey): Text[] {
  const publicKey = key && createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x: key.publicKey }, format: 'jwk' });
  const seen = new Set<string>();
  return comments.map((comment) => {
    if (!startsLikeMarker(comment.body)) return comment;
    const body = removeSignature(comment.body);
    const versions = comment.versions?.map((version) => ({
      ...version,
      body: version.body && removeSignature(version.body),
    }));
    if (!publicKey) return { ...comment, body, versions };

    const salt = findValidSalt(comment, publicKey);
    if (!salt || seen.has(salt)) return { ...comment, body: body.replace(OPENING, `${OPENING}(unverified) `) };
    seen.add(salt);
    return { ...comment, body, versions };
  });
}

/**
 * A tick changes the text under the signature. So a comment whose history has been read may also be verified by its
 * first version, if the marker is the same. Whether its text still counts is then for that history to show.
 */
function findValidSalt({ id, body, versions = [] }: SignedText, publicKey: KeyObject): string | undefined {
  const getMarker = (text: string): string => removeSignature(text).split('-->', 1).join();
  const earlier = versions
    .flatMap((version) => version.body ?? [])
    .filter((text) => getMarker(text) === getMarker(body));
  for (const text of [...earlier.slice(0, 1), body]) {
    const signature = Buffer.from(SIGNED.exec(text)?.[2] ?? '', 'base64url');
    const salt = signature.subarray(0, SALT_BYTES);
    const isSignedFor = (signedId?: number): boolean =>
      verify(null, buildSignedBytes(salt, removeSignature(text), signedId), publicKey, signature.subarray(SALT_BYTES));
    if (isSignedFor() || isSignedFor(id)) return salt.toString('hex');
  }
  return undefined;
}

function removeSignature(body: string): string {
  return body.replace(SIGNED, '$1');
}

function buildSignedBytes(salt: Buffer, body: string, id?: number): Buffer {
  return Buffer.concat([salt, Buffer.from(`${id ?? 'new'}\n${normalise(body)}`)]);
}

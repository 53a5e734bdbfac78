import { gunzipSync, gzipSync } from 'node:zlib';
import { UserError } from '../errors.ts';
import { seal, unseal } from '../system/seal.ts';

export const KEY_VARIABLE = 'AGENT_ACTION_TRANSCRIPT_KEY';

/** Anyone can download a public repository's artifacts and guess at the key for as long as they like. */
export const SHORTEST_KEY = 32;

/** Tells a wrong file from a wrong key. */
const HEADER = Buffer.from('agent-action transcript\n');
const purpose = 'transcript';

export function sealTranscript(text: string, secret: string): Buffer {
  return Buffer.concat([HEADER, seal(gzipSync(text), { secret, purpose })]);
}

export function openTranscript(path: string, bytes: Buffer, secret: string): string {
  if (!bytes.subarray(0, HEADER.length).equals(HEADER)) {
    const isZip = bytes.toString('latin1', 0, 2) === 'PK';
    const remedy = isZip ? 'Unzip it, and name a file in it' : 'Name a file from the artifact';
    throw new UserError(`${path} is not an encrypted transcript. ${remedy} that ends in ".sealed".`);
  }
  const opened = unseal(bytes.subarray(HEADER.length), { secret, purpose });
  if (opened) return gunzipSync(opened).toString();
  throw new UserError(
    `${KEY_VARIABLE} does not open ${path}. Set it to the key that the workflow had for that run. If it is that key, the file is damaged: download it again.`,
  );
}

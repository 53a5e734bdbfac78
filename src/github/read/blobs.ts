import type { Client } from '../client.ts';

export type RawBlob = { oid?: string; text?: string | null; byteSize?: number } | null;

export const BLOB = '{ ... on Blob { oid text byteSize } }';

export function blobField(alias: string, revision: string, path: string): string {
  return `${alias}: object(expression: ${JSON.stringify(`${revision}:${path}`)}) ${BLOB}`;
}

export async function readBlob(client: Client, commit: string, path: string): Promise<RawBlob> {
  return (await client.queryRepository<{ blob: RawBlob }>(blobField('blob', commit, path), { needs: 'contents: read' }))
    .repository.blob;
}

/** A file's exact bytes. GraphQL gives text only, so a truncated or non-UTF-8 file takes a REST request. */
export async function readBlobBytes(client: Client, blob: RawBlob | undefined): Promise<Buffer | undefined> {
  if (!blob?.oid) return undefined;
  const text = Buffer.from(blob.text ?? '');
  if (text.length === blob.byteSize && !blob.text?.includes('\uFFFD')) return text;
  const route = 'GET /repos/{owner}/{repo}/git/blobs/{file_sha}';
  const { content } = await client.rest(route, { file_sha: blob.oid }, 'contents: read');
  return Buffer.from(content, 'base64');
}

import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Response } from 'undici';
import { attachmentLinks, attachmentName, isStorage, signedLink, uploadId } from '../../text/attachment-links.ts';
import { messageOf, UserError } from '../../errors.ts';
import type { Log } from '../../system/log.ts';
import type { Client } from '../client.ts';
import { fetchWithProxy } from '../proxy.ts';

const MB = 1024 * 1024;
const MAX_FILES = 20;
/** As much as GitHub accepts for anything but a video. */
const MAX_EACH = 25 * MB;
const MAX_TOTAL = 100 * MB;
const MAX_REDIRECTS = 5;
/** For all downloads together. A signed URL lasts five minutes. */
const TIME_LIMIT_MINUTES = 3;

export interface AttachmentRequest {
  serverUrl: string;
  /** Trusted texts only, as they were typed. Earlier ones come first when there are too many attachments. */
  texts: { nodeId: string; body: string }[];
  folder: string;
  log: Log;
}

/** Has either a `path` or a `problem`. */
export interface Attachment {
  url: string;
  path?: string;
  problem?: string;
}

/** Downloads the files attached to the texts. The token is never sent: a private image is fetched by its signed URL. */
export async function fetchAttachments(client: Client, request: AttachmentRequest): Promise<Attachment[]> {
  const { serverUrl, folder, log } = request;
  const links = [...findLinks(request)];
  const signable = links.slice(0, MAX_FILES).filter(([url]) => uploadId(url));
  const html = await fetchRenderedHtml(client, [...new Set(signable.map(([, nodeId]) => nodeId))], log);
  const signal = AbortSignal.timeout(TIME_LIMIT_MINUTES * 60_000);

  const attachments: Attachment[] = [];
  let bytesLeft = MAX_TOTAL;
  for (const [index, [url]] of links.entries()) {
    try {
      if (index >= MAX_FILES) throw new UserError(`Only the first ${MAX_FILES} attachments are downloaded.`);
      const response = await download(signedLink(url, html, serverUrl) ?? url, serverUrl, signal);
      const bytes = await readBody(response, bytesLeft);
      const path = join(folder, attachmentName(index + 1, url, response.headers.get('content-type') ?? ''));
      await mkdir(folder, { recursive: true });
      await writeFile(path, bytes);
      bytesLeft -= bytes.length;
      attachments.push({ url, path });
      log.info(`Saved ${url} as ${path}.`);
    } catch (error) {
      const problem = describeFailure(error, signal);
      attachments.push({ url, problem });
      if (index <= MAX_FILES) log.warn(`The agent will not see ${url}. ${problem}`);
    }
  }
  return attachments;
}

/** Maps each link to the node id of the first text that has it. */
function findLinks({ texts, serverUrl, log }: AttachmentRequest): Map<string, string> {
  const links = new Map<string, string>();
  for (const { nodeId, body } of texts) {
    try {
      for (const url of attachmentLinks(body, serverUrl)) if (!links.has(url)) links.set(url, nodeId);
    } catch (error) {
      log.warn(`A text could not be searched for attachments. ${messageOf(error)}`);
    }
  }
  return links;
}

/** The HTML holds the signed URLs. It may include an untrusted later edit, so it is never searched for new links. */
async function fetchRenderedHtml(client: Client, ids: string[], log: Log): Promise<string> {
  if (ids.length === 0) return '';
  try {
    const { nodes } = await client.query<{ nodes: ({ bodyHTML?: string } | null)[] }>(
      'query($ids: [ID!]!) { nodes(ids: $ids) { ... on Comment { bodyHTML } } }',
      { ids },
      { needs: 'issues: read', tolerate: ({ type }) => type === 'NOT_FOUND' },
    );
    return nodes.map((node) => node?.bodyHTML ?? '').join('\n');
  } catch (error) {
    log.warn(`Private images cannot be downloaded. ${messageOf(error)}`);
    return '';
  }
}

async function download(start: string, serverUrl: string, signal: AbortSignal): Promise<Response> {
  let url = new URL(start);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await fetchWithProxy(url.href, { redirect: 'manual', signal });
    if (response.ok) return response;
    await response.body?.cancel();

    const location = response.headers.get('location');
    if (!location) throw new UserError(describeRefusal(response.status));
    url = new URL(location, url);
    if (!isStorage(url.href, serverUrl)) {
      throw new UserError(`It leads to ${url.origin}${url.pathname}, which is not GitHub's storage for attachments.`);
    }
  }
  throw new UserError(`It is redirected more than ${MAX_REDIRECTS} times.`);
}

function describeRefusal(status: number): string {
  if (status >= 500 || status === 429) return `GitHub answered ${status}.`;
  return `GitHub answered ${status}: it is gone, or only someone who is signed in can open it. Paste its text, or commit it.`;
}

async function readBody({ headers, body }: Response, bytesLeft: number): Promise<Buffer> {
  const announced = findSizeError(Number(headers.get('content-length')), bytesLeft);
  if (announced) {
    await body?.cancel();
    throw announced;
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    const found = findSizeError(size, bytesLeft);
    if (found) throw found;
  }
  return Buffer.concat(chunks);
}

function findSizeError(size: number, bytesLeft: number): UserError | undefined {
  if (size > MAX_EACH) return new UserError(`It is larger than ${MAX_EACH / MB} MB.`);
  if (size > bytesLeft) return new UserError(`It would take the attachments past ${MAX_TOTAL / MB} MB in all.`);
  return undefined;
}

function describeFailure(error: unknown, signal: AbortSignal): string {
  if (error instanceof UserError) return error.message;
  if (signal.aborted) return `The attachments took more than ${TIME_LIMIT_MINUTES} minutes to download.`;
  // `fetch` says only "fetch failed", and gives the reason as the cause.
  return `The download failed: ${messageOf((error instanceof Error && error.cause) || error)}`;
}

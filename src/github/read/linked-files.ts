import { posix } from 'node:path';
import { describeBrokenLink, resolvePath } from '../../formats/links.ts';
import type { TreeNode } from '../../formats/links.ts';
import { blobField, readBlobBytes, readBlob } from './blobs.ts';
import type { RawBlob } from './blobs.ts';
import type { Client } from '../client.ts';

// GraphQL follows no symbolic link. It gives a link's target as its text, and nothing for a path through a link.

const LINK_MODE = 0o120000;
const ENTRIES = '{ __typename ... on Tree { entries { name mode type } } }';

type RawFolder = { __typename: string; entries?: { name: string; mode: number; type: string }[] } | null;

/** The answer to `fileFields`. */
export type RawFile<Alias extends string> = Record<Alias, RawBlob> & Record<`${Alias}Folder${number}`, RawFolder>;

/** Has neither if there is no such file. `fault` names a link that cannot be followed. */
interface FileContent {
  bytes?: Buffer;
  fault?: string;
}

/** Files reached through links, by commit and path. A job reads the config many times, and a commit never changes. */
const followed = new WeakMap<Client, Map<string, FileContent>>();

/** Asks for a file on the default branch, and for enough of the folders above it to tell whether its path has a link. */
export function fileFields(alias: string, path: string): string {
  const folders = foldersAbove(path).map((folder, index) => folderField(`${alias}Folder${index}`, 'HEAD', folder));
  return [blobField(alias, 'HEAD', path), ...folders].join(' ');
}

/** The file that `fileFields` asked for. Only a link takes further requests. */
export async function readFile<Alias extends string>(
  client: Client,
  raw: RawFile<Alias>,
  { alias, path, commit }: { alias: Alias; path: string; commit: string },
): Promise<FileContent> {
  const answers = raw as Record<string, unknown>;
  const folders = foldersAbove(path).map((_, index) => answers[`${alias}Folder${index}`] as RawFolder);
  const entry = folders.at(-1)?.entries?.find(({ name }) => name === posix.basename(path));
  const isLinked = entry?.mode === LINK_MODE || folders.some((folder) => folder?.__typename === 'Blob');
  if (!isLinked) return { bytes: await readBlobBytes(client, answers[alias] as RawBlob) };

  const known = followed.get(client) ?? new Map<string, FileContent>();
  followed.set(client, known);
  const key = `${commit}:${path}`;
  const content = known.get(key) ?? (await followLinks(client, commit, path));
  known.set(key, content);
  return content;
}

async function followLinks(client: Client, commit: string, path: string): Promise<FileContent> {
  const folders = new Map<string, RawFolder>();
  const targets = new Map<string, string>();
  const lookUp = async (real: string): Promise<TreeNode | undefined> => {
    const parent = foldersAbove(real).at(-1) ?? '';
    if (!folders.has(parent)) folders.set(parent, await readFolder(client, commit, parent));
    const entry = folders.get(parent)?.entries?.find(({ name }) => name === posix.basename(real));
    if (!entry) return undefined;
    if (entry.type === 'tree') return { kind: 'folder' };
    if (entry.type === 'commit') return { kind: 'submodule' };
    if (entry.mode !== LINK_MODE) return { kind: 'file' };
    const target = targets.get(real) ?? String(await readBlobBytes(client, await readBlob(client, commit, real)));
    targets.set(real, target);
    return { kind: 'link', target };
  };
  const resolution = await resolvePath(lookUp, path);
  if (resolution.kind !== 'file') return { fault: describeBrokenLink(path, resolution) };
  return { bytes: await readBlobBytes(client, await readBlob(client, commit, resolution.path)) };
}

async function readFolder(client: Client, commit: string, path: string): Promise<RawFolder> {
  const { repository } = await client.queryRepository<{ folder: RawFolder }>(folderField('folder', commit, path), {
    needs: 'contents: read',
  });
  return repository.folder;
}

function folderField(alias: string, revision: string, path: string): string {
  return `${alias}: object(expression: ${JSON.stringify(`${revision}:${path}`)}) ${ENTRIES}`;
}

/** Outermost first. The root may be large and cannot be a link, so it is left out unless the file is directly in it. */
function foldersAbove(path: string): string[] {
  const names = path.split('/').slice(0, -1);
  return names.length === 0 ? [''] : names.map((_, index) => names.slice(0, index + 1).join('/'));
}

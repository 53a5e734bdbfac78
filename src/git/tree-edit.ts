import { UserError } from '../errors.ts';
import { FOLDER } from './store.ts';
import type { Folder, Store, TreeEntry } from './store.ts';

/** Sets a path to new bytes or to an existing object, or with neither, removes it. */
export interface TreeEdit {
  path: string;
  bytes?: Uint8Array;
  /** For `bytes`, if they are not to be a plain file. */
  mode?: string;
  entry?: TreeEntry;
}

interface NestedEdit {
  /** The parts of the file's path, starting from the folder that is being edited. */
  names: string[];
  entry?: TreeEntry;
}

/** Rewrites only the folders on the way to each edit, so the size of the repository does not matter. */
export async function editTree(store: Store, tree: string, edits: TreeEdit[]): Promise<string> {
  const nested: NestedEdit[] = [];
  for (const { path, bytes, mode = '100644', entry } of edits) {
    const names = Buffer.from(path).toString('latin1').split('/');
    if (names.some((name) => /^(\.{0,2}|\.git)$|\0/i.test(name)))
      throw new UserError(`Git cannot store a file at "${path}". Give a plain path from the top of the repository.`);
    nested.push({ names, entry: bytes ? { mode, oid: await store.writeBlob(bytes) } : entry });
  }
  return store.writeFolder(await applyEdits(store, await store.readFolder(tree), nested));
}

/** A new file takes the place of a folder, or of a file where it needs a folder. A removal only ever removes a file. */
async function applyEdits(store: Store, folder: Folder, nested: NestedEdit[]): Promise<Folder> {
  const deeper = new Map<string, NestedEdit[]>();
  for (const { names, entry } of nested) {
    const [name = '', ...rest] = names;
    if (rest.length > 0 && !deeper.has(name)) deeper.set(name, []);
    if (rest.length > 0) deeper.get(name)?.push({ names: rest, entry });
    else if (entry) folder.set(name, entry);
    else if (folder.get(name)?.mode !== FOLDER) folder.delete(name);
  }
  for (const [name, within] of deeper) {
    const old = folder.get(name);
    const inner = await applyEdits(store, old?.mode === FOLDER ? await store.readFolder(old.oid) : new Map(), within);
    if (inner.size > 0) folder.set(name, { mode: FOLDER, oid: await store.writeFolder(inner) });
    else if (old?.mode === FOLDER) folder.delete(name);
  }
  return folder;
}

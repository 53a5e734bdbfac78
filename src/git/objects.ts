import type { FileDiff } from '../formats/file-diff.ts';
import { findMergeBase } from './commit-log.ts';
import { readDiff } from './diff.ts';
import type { Git } from './git.ts';
import { findHookPaths } from './guard/hook-paths.ts';
import { Store } from './store.ts';
import type { TreeEntry } from './store.ts';
import { editTree } from './tree-edit.ts';
import type { TreeEdit } from './tree-edit.ts';
import { TreeReader } from './tree-reader.ts';
import type { Change } from './diff.ts';

/** Reads and makes git objects. Nothing here touches a work tree. */
export class Objects {
  readonly #git: Git;
  readonly #store: Store;
  readonly #withScratchIndex: Git;
  readonly #sign: boolean;
  #hookPaths: Promise<string[]> | undefined;
  #messageCommitParts: [tree: string, committer: string] | undefined;

  constructor(git: Git, options: { scratchIndex: string; sign: boolean }) {
    this.#git = git;
    this.#store = new Store(git, `${options.scratchIndex}-`);
    this.#withScratchIndex = git.with({ env: { GIT_INDEX_FILE: options.scratchIndex } });
    this.#sign = options.sign;
  }

  /** For reading what people wrote, which may lie behind links. */
  reader(revision: string): TreeReader {
    return new TreeReader(this.#store, revision);
  }

  /** What is stored at exactly this path. For a link, that is the name of its target. */
  async read(revision: string, path: string): Promise<Buffer | undefined> {
    const { code, stdout } = await this.#git.run(['cat-file', 'blob', `${revision}:${path}`]);
    return code === 0 ? stdout : undefined;
  }

  async changes(from: string, to: string): Promise<Change[]> {
    const fields = await this.#git.fields(['diff-tree', '-r', '-z', '--no-renames', '--raw', '--numstat', from, to]);
    // Each file has two raw fields, and then, after all of those, one of counts.
    const counts = fields.slice((fields.length / 3) * 2);
    return counts.map((count, index) => {
      const [oldMode = '', newMode = '', oldOid = '', newOid = ''] = (fields[index * 2] ?? '').slice(1).split(' ');
      const [added, removed] = count.split('\t').map((number) => Number(number) || 0);
      return {
        path: fields[index * 2 + 1] ?? '',
        before: Number(oldMode) ? { mode: oldMode, oid: oldOid } : undefined,
        after: Number(newMode) ? { mode: newMode, oid: newOid } : undefined,
        added: added ?? 0,
        removed: removed ?? 0,
      };
    });
  }

  /** Whether two trees have the same files and `.gitignore`s, and so leave the same things untracked. */
  async haveSameUntracked(one: string, other: string): Promise<boolean> {
    return (await this.#store.compare(one, other)).every(
      (line) => line.startsWith('M') && !/\.gitignore"?$/i.test(line),
    );
  }

  /** The files of a tree, or those of them at or under some paths. */
  list(tree: string, paths: string[] = []): Promise<string[]> {
    return this.#git.fields(['ls-tree', '-r', '-z', '--name-only', tree, '--', ...paths]);
  }

  async listModes(tree: string): Promise<({ path: string } & TreeEntry)[]> {
    const rows = await this.#git.fields(['ls-tree', '-r', '-z', tree]);
    return rows.map((row) => {
      const [mode = '', , oid = ''] = row.split(/[ \t]/, 3);
      return { path: row.slice(row.indexOf('\t') + 1), mode, oid };
    });
  }

  /** Writes stored files to a folder outside the work tree. */
  async export(files: { path: string; entry: TreeEntry }[], destination: string): Promise<void> {
    const git = this.#withScratchIndex;
    await git.bytes(['read-tree', await this.edit(await this.emptyTree(), files)]);
    await git.bytes(['checkout-index', '--all', '--force', `--prefix=${destination}/`]);
  }

  /** The paths in the work tree from which the clone that holds these objects runs hooks. */
  findHookPaths(): Promise<string[]> {
    return (this.#hookPaths ??= findHookPaths(this.#git));
  }

  diff(from: string, to: string, changes: Change[]): Promise<FileDiff[]> {
    return readDiff(this.#store, from, to, changes);
  }

  mergeBase(one: string, other: string): Promise<string> {
    return this.#git.text(['merge-base', one, other]);
  }

  /** Undefined if the two share no history, or the clone is too shallow to show it. */
  findMergeBase(one: string, other: string): Promise<string | undefined> {
    return findMergeBase(this.#git, one, other);
  }

  patch(from: string, to: string, paths: string[]): Promise<string> {
    return this.#git.text(['diff-tree', '-p', from, to, '--', ...paths]);
  }

  edit(tree: string, edits: TreeEdit[]): Promise<string> {
    return editTree(this.#store, tree, edits);
  }

  /** Refuses a tree from elsewhere that git would not check out, such as one with a `.git` in it. */
  async validateTree(tree: string): Promise<void> {
    await this.#withScratchIndex.bytes(['read-tree', tree]);
  }

  commit(tree: string, parents: string[], message: string): Promise<string> {
    const options = [...parents.flatMap((parent) => ['-p', parent]), ...(this.#sign ? ['-S'] : [])];
    return this.#git.text(['commit-tree', ...options, tree], { input: message });
  }

  /** A commit that is only a message, and is never signed. */
  async commitMessageOnly(message: string, parent?: string): Promise<string> {
    this.#messageCommitParts ??= await Promise.all([this.emptyTree(), this.#git.text(['var', 'GIT_COMMITTER_IDENT'])]);
    const [tree, committer] = this.#messageCommitParts;
    const stamp = committer.replace(/\d+ \S+$/, `${Math.floor(Date.now() / 1000)} +0000`);
    const headers = [`tree ${tree}`, ...(parent ? [`parent ${parent}`] : []), `author ${stamp}`, `committer ${stamp}`];
    return this.#store.writeCommit(`${headers.join('\n')}\n\n${message}`);
  }

  emptyTree(): Promise<string> {
    return this.#store.writeFolder(new Map());
  }

  /** Merges two commits. A tree with conflicts holds their markers. Undefined if the two share no history. */
  async merge(ours: string, theirs: string): Promise<{ tree: string; conflicts: string[] } | undefined> {
    const args = ['merge-tree', '--write-tree', '-z', '--name-only', '--no-messages', ours, theirs];
    const [tree, ...conflicts] = (await this.#git.run(args)).stdout.toString().split('\0').filter(Boolean);
    return tree ? { tree, conflicts } : undefined;
  }

  async isAncestor(ancestor: string, commit: string): Promise<boolean> {
    return (await this.#git.tryText(['merge-base', '--is-ancestor', ancestor, commit])) !== undefined;
  }
}

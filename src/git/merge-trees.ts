import { UserError } from '../errors.ts';
import type { Git } from './git.ts';

/** A three-way merge of any trees or commits, whatever their history. Conflicting files hold markers. */
export async function mergeTrees(
  git: Git,
  { base, ours, theirs }: { base: string; ours: string; theirs: string },
): Promise<{ tree: string; conflicts: string[] }> {
  // Before git 2.40, merge-tree takes no base of the caller's choosing, so it is given a small history with this base.
  const commit = (tree: string, ...options: string[]) =>
    git.text(['commit-tree', '-m', 'Merge', ...options, `${tree}^{tree}`]);
  const root = await commit(base);
  const sides = await Promise.all([ours, theirs].map((tree) => commit(tree, '-p', root)));
  const { stdout, stderr } = await git.run([
    'merge-tree',
    '--write-tree',
    '-z',
    '--name-only',
    '--no-messages',
    ...sides,
  ]);
  const [tree, ...conflicts] = stdout.toString().split('\0').filter(Boolean);
  if (!tree) throw new UserError(`git merge-tree failed: ${stderr}`);
  return { tree, conflicts };
}

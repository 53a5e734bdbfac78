import { UserError } from '../../errors.ts';
import { createSignedCommit } from '../../github/write/signed-commit.ts';
import type { Client } from '../../github/client.ts';
import type { Clone } from '../../git/clone.ts';

/** Has GitHub sign a twin of a commit that has been pushed, and fetches it. Files travel by git alone, so none changes. */
export async function fetchSignedCopy(
  { workspace: { git }, remote }: Clone,
  client: Client,
  oid: string,
): Promise<string> {
  const read = async (commit: string): Promise<{ tree: string; parents: string[]; message: string }> => {
    const [head = '', ...body] = (await git.text(['cat-file', 'commit', commit])).split('\n\n');
    const [tree = '', ...parents] = head.match(/(?<=^(tree|parent) )\w+$/gm) ?? [];
    return { tree, parents, message: body.join('\n\n') };
  };
  const original = await read(oid);
  const signed = await createSignedCommit(client, original);
  await remote.fetchCommit(signed);
  const twin = await read(signed);
  if (twin.tree !== original.tree || twin.parents.join() !== original.parents.join()) {
    throw new UserError(
      `GitHub signed ${signed}, whose files or parents are not those of ${oid}, so the branch was left as it was. Turn \`sign-commits\` off.`,
    );
  }
  return signed;
}

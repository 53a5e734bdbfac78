import type { Git } from './git.ts';

/** A bundle can hold only what a ref points to. */
const BUNDLED_REF = 'refs/agent-action/outcome';

/** Writes one commit, without its parents, to a file. */
export async function createBundle(git: Git, commit: string, path: string): Promise<void> {
  await git.bytes(['update-ref', BUNDLED_REF, commit]);
  await git.bytes(['bundle', 'create', '--quiet', path, BUNDLED_REF, '--not', `${commit}^@`]);
}

/** Stores a bundle's objects. False if it is damaged, or builds on commits that are not here. */
export async function importBundle(git: Git, path: string): Promise<boolean> {
  return (await git.tryText(['bundle', 'unbundle', path])) !== undefined;
}

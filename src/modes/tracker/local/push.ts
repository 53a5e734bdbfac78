import { UsageError, UserError } from '../../../errors.ts';
import type { Git } from '../../../git/git.ts';
import { pushToBranch } from '../../../git/user-repository.ts';
import type { LocalRepo } from './repo.ts';

/** Does nothing for the commit that it pushed last. */
export type Pusher = (commit: string) => Promise<void>;

/** For `--push`: pushes to the branch of the same name, on the remote that git would choose. */
export async function createPusher({ checkout, branch }: LocalRepo, git: Git): Promise<Pusher> {
  const settings = new Map(await checkout.settings());
  const keys = [`branch.${branch}.pushremote`, 'remote.pushdefault', `branch.${branch}.remote`];
  const remote = keys.map((key) => settings.get(key)).find((name) => name && name !== '.') ?? 'origin';
  if (!settings.has(`remote.${remote}.url`)) {
    throw new UsageError(`There is no remote "${remote}" to push to. Add it, or leave out --push.`);
  }

  let pushed: string | undefined;
  return async (commit) => {
    if (commit === pushed) return;

    const { code, stderr } = await pushToBranch(git, remote, commit, branch);
    if (code !== 0) {
      throw new UserError(
        `The work is committed, but the push to ${remote} failed. Fix that, then run this again.\n${stderr}`,
      );
    }
    await checkout.setRefs([{ ref: `refs/remotes/${remote}/${branch}`, to: commit }]);
    pushed = commit;
  };
}

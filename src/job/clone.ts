import type { Clone } from '../git/clone.ts';
import { Remote } from '../git/remote.ts';
import { findOrInitCheckout } from '../git/runner-checkout.ts';
import { Workspace } from '../git/workspace.ts';
import type { Repository } from '../lifecycle/facts/snapshot.ts';
import type { JobOptions } from './options.ts';

export async function openClone(options: JobOptions, repository: Repository): Promise<Clone> {
  const { scratch, env, log } = options.host;
  const url = `${options.serverUrl}/${repository.name}.git`;
  const checkout = await findOrInitCheckout(
    { workspace: options.workspace, scratch, url, repository: repository.name },
    env,
  );
  const workspace = await Workspace.open({ checkout, scratch, env, log, identity: repository.committer });
  return { workspace, remote: new Remote(workspace, url, options.connection.token) };
}

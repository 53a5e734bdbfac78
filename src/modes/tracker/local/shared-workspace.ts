import { AgentGit } from '../../../git/guard/agent-git.ts';
import type { Sharing } from '../../../git/guard/shared-checkout.ts';
import { UserBranch } from '../../../git/guard/user-branch.ts';
import { Workspace } from '../../../git/workspace.ts';
import type { Log } from '../../../system/log.ts';
import type { Host } from '../../../system/host.ts';
import { requireHead } from './repo.ts';
import type { LocalRepo } from './repo.ts';

/** A checkout that the agent and its user may both change, and the means to tell their changes apart. */
export interface SharedWorkspace {
  repo: LocalRepo;
  workspace: Workspace;
  sharing: Sharing;
  log: Log;
}

export async function openSharedWorkspace(host: Host, repo: LocalRepo): Promise<SharedWorkspace> {
  const { checkout, trackerPath, isTemporary } = repo;
  const head = await requireHead(repo);
  // A sandbox keeps the agent from the repository, so only without one is there a need to watch its git.
  const agent = host.sandbox ? undefined : new AgentGit(host.scratch, checkout.root);
  const sharing = { branch: new UserBranch(checkout, repo.branch, head, agent), agent, trackerPath, isTemporary };
  const workspace = await Workspace.open({ ...host, checkout, sharing });
  return { repo, workspace, sharing, log: host.log };
}

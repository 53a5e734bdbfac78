import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from '../../../config/load.ts';
import type { Overrides } from '../../../config/load.ts';
import { BMAN_CONFIG_PATH, CONFIG_PATH } from '../../../config/paths.ts';
import type { Config } from '../../../config/schema.ts';
import type { SettingsFile } from '../../../config/settings-file.ts';
import { UsageError } from '../../../errors.ts';
import { newTrackerPath, trackerPaths } from '../../../formats/tracker/path.ts';
import { Checkout } from '../../../git/checkout.ts';
import { Git } from '../../../git/git.ts';
import { readCommitted } from '../../../git/tree-reader.ts';
import type { Environment } from '../../../system/environment.ts';
import type { Log } from '../../../system/log.ts';

/** The user's own checkout, as the CLI finds it. */
export interface LocalRepo {
  checkout: Checkout;
  branch: string;
  config: Config;
  /** Where the branch's tracker is or will be, from the top of the work tree. */
  trackerPath: string;
  /** Set for the work tree of `--worktree`, which nobody else uses and which is removed afterwards. */
  isTemporary?: boolean;
}

export async function openLocalRepo(
  place: { cwd: string; env: Environment; log: Log },
  overrides: Overrides = {},
): Promise<LocalRepo> {
  const checkout = await Checkout.find(await Git.at(place.cwd, place.env));
  const branch = await checkout.branch();
  if (!branch)
    throw new UsageError('HEAD is on no branch, and each branch has its own tracker. Run `git switch -c NAME` first.');

  const readSettings = async (path: string): Promise<SettingsFile | undefined> => {
    const bytes = await readCommitted(checkout.git, 'HEAD', path);
    if (bytes) return { path, bytes };
    if (existsSync(join(checkout.root, path))) place.log.warn(`${path} is not committed, so it is not read.`);
    return undefined;
  };
  const yaml = await readSettings(CONFIG_PATH);
  const bman = yaml ? undefined : ((await readSettings(BMAN_CONFIG_PATH)) ?? impliedBmanConfig(checkout));
  const config = loadConfig({ yaml, bman, overrides });

  const existing = trackerPaths(branch, config).find((path) => existsSync(join(checkout.root, path)));
  return { checkout, branch, config, trackerPath: existing ?? newTrackerPath(branch, config) };
}

export async function requireHead({ checkout }: LocalRepo): Promise<string> {
  const head = await checkout.head();
  if (!head) throw new UsageError('This repository has no commits. Make a first one.');
  return head;
}

/** bman-dev-agent needs no config file, so its trackers alone ask for its defaults. */
function impliedBmanConfig({ root }: Checkout): SettingsFile | undefined {
  return existsSync(join(root, '.bman/tracker')) ? { path: BMAN_CONFIG_PATH, bytes: Buffer.from('{}') } : undefined;
}

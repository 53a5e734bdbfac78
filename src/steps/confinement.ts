import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Config } from '../config/schema.ts';
import { Problem } from '../formats/problem.ts';
import type { Checkout } from '../git/checkout.ts';
import { childEnvironment } from '../system/environment.ts';
import { explainHiddenRegistries, explainRegistryLosses, listRegistryHosts } from '../system/registries.ts';
import { findBubblewrap } from '../system/sandbox/bubblewrap.ts';
import { Sandbox } from '../system/sandbox/sandbox.ts';
import type { Host } from './bench.ts';

/** The host with the sandbox that the config asks for, or with a warning that there is none. */
export async function confine(host: Host, checkout: Checkout, config: Config): Promise<Host> {
  const { env, log } = host;
  for (const loss of explainRegistryLosses(env, childEnvironment(env, config['pass-env']))) log.warn(loss);
  const settings = { ...config, network: [...config.network, ...listRegistryHosts(env, config.network)] };
  if (settings.sandbox === 'off') return host;
  const found = await findBubblewrap(host);
  if ('program' in found) {
    for (const loss of explainHiddenRegistries(env, config['sandbox-read'])) log.warn(loss);
    const { root, gitDir, commonDir } = checkout;
    const repository = { root, gitDir, commonDir, configs: await configsOf(checkout, host.scratch) };
    return { ...host, sandbox: new Sandbox({ ...found, machine: host, repository, settings }) };
  }
  if (settings.sandbox === 'required') {
    throw new Problem(`The config has \`sandbox: required\`, and there is no sandbox here. ${found.lack}`);
  }
  const unconfined = `There is no sandbox, so the agent can reach the network and all that this machine's user can. ${found.lack}`;
  host.log.warn(unconfined);
  return { ...host, unconfined };
}

async function configsOf(checkout: Checkout, scratch: string): Promise<Map<string, Buffer>> {
  const { gitDir } = checkout;
  const copy = join(scratch, 'config');
  const configs = new Map([['config', await checkout.configWithoutCredentials(copy)]]);
  for (const path of submoduleConfigs(gitDir)) {
    configs.set(relative(gitDir, path), await checkout.configWithoutCredentials(copy, path));
  }
  return configs;
}

/** A submodule's name may have slashes, and it may have submodules of its own. */
function submoduleConfigs(folder: string, isGitDir = true): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  const hasConfig = !isGitDir && entries.some((entry) => entry.isFile() && entry.name === 'config');
  const deeper = entries.filter(
    (entry) => entry.isDirectory() && (entry.name === 'modules' || !(isGitDir || hasConfig)),
  );
  return [
    ...(hasConfig ? [join(folder, 'config')] : []),
    ...deeper.flatMap(({ name }) => submoduleConfigs(join(folder, name), false)),
  ];
}

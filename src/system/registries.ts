import { readFileSync } from 'node:fs';
import { join } from 'node:path';

type Environment = NodeJS.ProcessEnv;

// A machine may name its own package registries in variables. They reach commands, and the sandbox lets them through.

/** By the preset of `network` that covers them. */
const ADDRESS_VARIABLES = Object.entries({
  npm: 'p?npm_config_(@[\\w-]+:)?registry|yarn_(npm_)?registry(_server)?|(corepack_npm|bun_config)_registry|jsr_url',
  python:
    '(pip|uv)_(extra_)?index_url|pip_find_links|uv_(default_)?index|(pdm_pypi_url|pipenv_pypi_mirror|conda_channel_alias)',
  go: 'goproxy|gosumdb',
  rust: 'cargo_registries_\\w+_index|rustup_dist_server',
  java: 'mvnw_repourl|maven_(mirror|repo(sitory)?)_url',
  ruby: 'bundle_mirror__\\S+',
  dotnet: 'restoresources',
  dart: 'pub_hosted_url',
  elixir: 'hex_mirror',
}).map(([preset, names]) => ({ preset, pattern: new RegExp(`^(${names})$`, 'i') }));

/** They say how a registry is used, and hold no secret. */
const COMPANION =
  /^(GO(PRIVATE|NOPROXY|NOSUMDB|INSECURE)|PIP_TRUSTED_HOST|UV_(INDEX_STRATEGY|INSECURE_HOST|NATIVE_TLS)|CARGO_REGISTRY_DEFAULT|COREPACK_INTEGRITY_KEYS)$/;

const LOGIN =
  /^(NODE_AUTH_TOKEN|NPM_TOKEN|npm_config_\S*_auth(Token)?|YARN_NPM_AUTH_\w+|COREPACK_NPM_(TOKEN|PASSWORD)|UV_INDEX_\w+_PASSWORD|POETRY_HTTP_BASIC_\w+|CARGO_REGISTRIES_\w+_TOKEN|COMPOSER_AUTH)$/i;

/** They name a file of settings, which is where a registry and its login usually are. */
const SETTINGS_FILE = /^(npm_config_(user|global)config|PIP_CONFIG_FILE|UV_CONFIG_FILE|GOENV|NETRC)$/i;
const MAVEN_SETTINGS = /(^|\s)(-g?s|--(global-)?settings)[ =]/;

/** Files in HOME, with what shows that one names a registry. Maven knows no other way. */
const HOME_FILES = Object.entries({
  '.npmrc': /^(@[\w-]+:)?registry\s*=\s*(?!\s|https:\/\/registry\.npmjs\.org)/m,
  '.yarnrc.yml': /npmRegistryServer/,
  '.pip/pip.conf': /index-url/,
  '.config/pip/pip.conf': /index-url/,
  '.config/uv/uv.toml': /url\s*=/,
  '.config/go/env': /^GOPROXY=/m,
  '.cargo/config.toml': /replace-with|^\[registries/m,
  '.m2/settings.xml': /<(mirror|repository)>/,
  '.gradle/init.gradle': /repositories/,
});

const ADDRESS = /https?:\/\/[^\s,|;]+/g;
const PASSWORD = /(?<=https?:\/\/)[^\s/]*@/g;

function findPreset(name: string): string | undefined {
  return ADDRESS_VARIABLES.find(({ pattern }) => pattern.test(name))?.preset;
}

/** The variables that choose a registry, without any login in their addresses. */
export function registryVariables(env: Environment): Record<string, string> {
  const chosen = Object.entries(env).filter(([name, value]) => value && (findPreset(name) || COMPANION.test(name)));
  return Object.fromEntries(chosen.map(([name, value = '']) => [name, value.replace(PASSWORD, '')]));
}

export function listRegistries(env: Environment): { preset: string; url: URL }[] {
  return Object.entries(registryVariables(env)).flatMap(([name, value]) => {
    const preset = findPreset(name);
    const addresses = (value.match(ADDRESS) ?? []).filter((address) => URL.canParse(address));
    return preset ? addresses.map((address) => ({ preset, url: new URL(address) })) : [];
  });
}

/** Entries for `network`. A private registry is allowed wherever the public one for its language is. */
export function listRegistryHosts(env: Environment, network: string[]): string[] {
  return listRegistries(env)
    .filter(({ preset }) => ['registries', '*', preset].some((entry) => network.includes(entry)))
    .map(({ url }) => url.host)
    .filter((host) => !isPrivilegedLoopback(host));
}

/** Nothing in the sandbox can listen on such a port, so it cannot be forwarded. */
function isPrivilegedLoopback(host: string): boolean {
  return /^(localhost|127\.0\.0\.1|\[::1\])(:(\d{1,3}|10[01]\d|102[0-3]))?$/.test(host);
}

/** A sentence for each part of the machine's registry settings that commands do not get. `passed` are those they do. */
export function explainRegistryLosses(env: Environment, passed: Environment): string[] {
  return Object.entries(env).flatMap(([name, value]) => {
    if (!value || passed[name] === value) return [];
    // npx and npm scripts always set these two, whether or not anyone chose a file.
    if (env.npm_execpath && /^npm_config_(user|global)config$/.test(name)) return [];
    const remedy = `If installs need it, add ${name} to \`pass-env\``;
    if (findPreset(name) && passed[name]) return `Commands get ${name} without its login. ${remedy}.`;
    if (findPreset(name) || LOGIN.test(name)) return `Commands do not get ${name}, which holds a login. ${remedy}.`;
    if (SETTINGS_FILE.test(name) || (/^MAVEN_(ARGS|CONFIG)$/.test(name) && MAVEN_SETTINGS.test(value))) {
      return (
        `Commands do not get ${name}, so a registry that its file names is not used. ` +
        `${remedy}, the file to \`sandbox-read\` and the registry's host to \`network\`.`
      );
    }
    return [];
  });
}

/** A sentence for each file in HOME that names a registry, and that the sandbox hides. */
export function explainHiddenRegistries({ HOME }: Environment, readable: string[]): string[] {
  const isShown = (path: string): boolean =>
    readable.some((shown) => `~/${path}/`.startsWith(shown.replace(/\/*$/, '/')));
  return HOME_FILES.filter(
    ([path, pattern]) => HOME && !isShown(path) && pattern.test(readOrNothing(join(HOME, path))),
  ).map(
    ([path]) =>
      `The sandbox hides ~/${path}, so the registry that it names is not used. ` +
      "If installs need it, add the file to `sandbox-read` and the registry's host to `network`.",
  );
}

function readOrNothing(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

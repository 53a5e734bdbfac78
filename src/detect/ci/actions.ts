import type { WorkflowStep } from '../recipe.ts';
import { isUnresolved } from './expressions.ts';
import type { Step } from './jobs.ts';
import { findUsualPort } from './services.ts';

/** What stands in for a step that uses an action. With no field set, nothing needs to. */
export interface Replacement {
  step?: WorkflowStep;
  /** Commands that do its work inside the sandbox. */
  run?: string;
  folder?: string;
  /** The port of a server that it starts. */
  port?: number;
  /** Why it, or a part of it, is left out. */
  loss?: string;
}

type Inputs = Record<string, string | undefined>;

/** Caches and artifacts never reach the sandbox, and nothing is lost by that. */
const NEEDLESS = /cache|(up|down)load-artifact|harden-runner|wrapper-validation|problem-matcher|paths-filter/;
const TOOLCHAIN =
  /\/(setup-[\w-]+|[\w-]+-setup|install-[\w-]+|[\w-]*toolchain|(flutter|mise|pdm)-action|get-cmake|cache-apt-pkgs-action)$|^[\w-]+\/(action-)?setup$/;
const NOT_A_TOOLCHAIN = /^(docker|aws-actions|azure|google-github-actions)\/|ssh|git-user|xvfb/;

/** They concern caches, publishing or logins. */
const DROPPED_INPUT = /cache|token|registry-url|^scope$|always-auth|^server-|gpg|run_install|check-latest/;

export const COMMITS_FIXES = /autofix-ci\/|git-auto-commit|add-and-commit/;

const COMMANDS: Record<string, (inputs: Inputs, version: string) => string> = {
  'ramsey/composer-install': (inputs) => `composer install --no-interaction ${inputs['composer-options'] ?? ''}`,
  'php-actions/composer': () => 'composer install --no-interaction',
  'bahmutov/npm-install': (inputs) => inputs['install-command'] ?? '',
  'actions-rs/cargo': ({ command, args = '' }) => `cargo ${command} ${args}`,
  'actions-rs/clippy-check': ({ args = '' }) => `cargo clippy ${args}`,
  'astral-sh/ruff-action': ({ args = 'check', src = '', version }) => `pipx run ${pin('ruff', version)} ${args} ${src}`,
  'psf/black': ({ options = '--check --diff', src = '.', version }) =>
    `pipx run ${pin('black', version)} ${options} ${src}`,
  'pre-commit/action': ({ extra_args: args = '--all-files' }) => `pipx run pre-commit run ${args}`,
  'nick-fields/retry': ({ command = '' }) => command,
  'coactions/setup-xvfb': ({ run }) => (run ? `xvfb-run --auto-servernum ${run}` : ''),
  'golangci/golangci-lint-action': ({ version = 'latest', args = '' }, action) => {
    const isOld = version.startsWith('v1') || /^v[1-6]\b/.test(action);
    return `go run github.com/golangci/golangci-lint${isOld ? '' : '/v2'}/cmd/golangci-lint@${version} run ${args}`;
  },
};

function pin(tool: string, version = ''): string {
  return /^\d[\d.]*$/.test(version) ? `--spec ${tool}==${version} ${tool}` : tool;
}

export function replaceAction({ uses, inputs }: Step): Replacement {
  const [name = '', version = ''] = uses.toLowerCase().split('@');
  if (Object.hasOwn(COMMANDS, name)) {
    return { run: COMMANDS[name]?.(inputs, version).replace(/ +/g, ' '), folder: inputs['working-directory'] };
  }
  if (/^gradle\/(actions\/setup-gradle|gradle-build-action)$/.test(name)) {
    const own = inputs['gradle-version'];
    return {
      step: own ? { uses, with: { 'gradle-version': own } } : undefined,
      run: inputs.arguments && `${own ? 'gradle' : './gradlew'} ${inputs.arguments}`,
    };
  }
  // These put Poetry where the sandbox cannot see it.
  if (name === 'snok/install-poetry' || name === 'abatilo/actions-poetry') {
    const [pinned] = /^\d[\d.]*$/.exec(inputs.version ?? inputs['poetry-version'] ?? '') ?? [];
    return { step: { run: `pipx install poetry${pinned ? `==${pinned}` : ''}` } };
  }
  const port = version ? findUsualPort(name) : undefined;
  if (!port && (!version || !TOOLCHAIN.test(name) || NOT_A_TOOLCHAIN.test(name))) {
    return NEEDLESS.test(name) ? {} : { loss: 'an action cannot run in the sandbox' };
  }

  const wanted = Object.entries(inputs).filter(([key, value]) => value && !DROPPED_INPUT.test(key));
  const unknown = wanted.filter(([, value]) => isUnresolved(value)).map(([key]) => key);
  const kept = wanted
    .filter(([key]) => !unknown.includes(key))
    .map(([key, value]) => [key, value.replaceAll('$GITHUB_WORKSPACE', '.')]);
  if (unknown.includes('toolchain')) kept.push(['toolchain', 'stable']);
  const chosenPort = Object.entries(inputs).find(([key]) => /\bport$/.test(key))?.[1];
  return {
    step: { uses, with: Object.fromEntries(kept) as Record<string, string> },
    run: findInstallCommand(name, inputs),
    folder: inputs['working-directory'],
    port: port && (Number(chosenPort) || port),
    loss: unknown.length > 0 ? `its ${unknown.join(' and ')} is known only in a real run` : undefined,
  };
}

/** What a toolchain's action installs into the project or the real home, and so must be done again inside. */
function findInstallCommand(name: string, inputs: Inputs): string | undefined {
  if (name === 'ruby/setup-ruby' && inputs['bundler-cache'] === 'true') return 'bundle install';
  if (name === 'pnpm/action-setup' && inputs.run_install && inputs.run_install !== 'false') return 'pnpm install';
  if (name === 'erlef/setup-beam' && inputs['elixir-version']) return 'mix local.hex --force\nmix local.rebar --force';
  return undefined;
}

import { splitWords, stripLauncher } from '../roles.ts';
import { hideQuoted } from '../../text/shell.ts';

// Which of CI's commands cannot, or must not, run in the sandbox.

const RELEASE_WORD = /\b(publish\w*|deploy\w*|release|upload|notify|codecov|coveralls|sonar\w*)\b/;
const RELEASE_TOOL =
  /^(git (push|commit|tag \w)|gh|aws|gcloud|az|kubectl|helm|ssh|scp|rsync|vercel|netlify|wrangler|firebase|flyctl|heroku|goreleaser|semantic-release|release-it|np|chromatic|gh-pages|(gem|docker|dotnet nuget) push|terraform apply)\b/;
const UPLOAD = /codecov\.io|coveralls|^curl .*(-X ?(POST|PUT)|--upload-file|--data|\s-[dFT]\s)/;

/** Their arguments may mention a release, as the name of a configuration, a test or a package. */
const NEVER_PUBLISHES =
  /^(cmake|ctest|meson|dotnet (build|test)|swift|pytest|go|jest|vitest|mocha|pip3?|(sudo )?apt)\b/;

/** These write to the system or to a toolchain, which are read-only in the sandbox. */
const SYSTEM_INSTALL = new RegExp(
  `^(${[
    'sudo |apt(-get)? |brew |rustup |corepack (enable|prepare|install)|pipx (install|inject)|uv (tool|python) install',
    '(npm|pnpm) (i|install|add) (.* )?(-[a-z]*g[a-z]*|--global)\\b|yarn global |gem (install|update)',
    'go install \\S+@|cargo b?install (?!.*--path)|dotnet tool install .*(-g|--global)',
    '(curl|wget) .*\\|\\s*(sudo )?(sh|bash|python3?)\\b|echo .*\\$\\{?GITHUB_PATH',
  ].join('|')})`,
);

/** They only print, or tidy up a machine that is thrown away. */
const NOISE =
  /^(echo|printf|cat|ls|pwd|printenv|uname|which|file|df|free|nproc|sleep|tree|true|set|env$|go env(?! -w)|(npm|pip3?) (ls|list|freeze)|git (log|show)|docker[ -]compose (down|logs|ps))( [^>|\n]*)?$/;
const VERSION_QUERY =
  /^((\S+ ){1,3}(--version|--info)|\S+ -?version|(node|npm|yarn|pnpm|ruby|php|python3?|rustc|cargo|mvn|gcc) -[vV]+)$/;

/** With no sandbox, the CLI runs commands in the user's real home. */
const CHANGES_HOME =
  /^(git config --(global|system)|(npm|pnpm|yarn|pip3?) (config )?set|poetry config(?!.* --local)|composer (config (-g|--global)|global)|go env -w|bundle config(?!.* --local))\s/;

export function isNoise(statement: string): boolean {
  return NOISE.test(hideQuoted(statement)) || VERSION_QUERY.test(statement);
}

export function isSystemInstall(command: string): boolean {
  return SYSTEM_INSTALL.test(command);
}

export function isReleaseName(name: string): boolean {
  return RELEASE_WORD.test(splitWords(name));
}

/** Whether a command sends something out. Options are ignored, since `--release` only chooses a kind of build. */
export function isRelease(command: string): boolean {
  if (isNoise(command) || /^(echo|printf|cd|mkdir|rm|cp|mv|test|\[+)\s/.test(command)) return false;
  const bare = stripLauncher(command);
  const [program = '', ...rest] = bare.split(/\s+/);
  const words = rest.filter((word) => /^[\w:][\w:.-]*$|^[\w./-]+\.(sh|[cm]?js|ts|py)$/.test(word));
  const names = NEVER_PUBLISHES.test(bare) ? [] : [program, ...words];
  return (
    RELEASE_TOOL.test(bare) ||
    UPLOAD.test(command) ||
    names.some((name) => isReleaseName(name) && !/(build|test|assemble|lint).?release/i.test(name))
  );
}

/** Why a statement is left out. `commands` are all that it runs, through scripts too. */
export function findObstacle(statement: string, commands: string[]): string | undefined {
  const runs = (pattern: RegExp): boolean => commands.some((command) => pattern.test(stripLauncher(command)));
  if (commands.some(isRelease)) return 'it publishes, deploys or uploads';
  if (/\$\{\{[^}]*secrets\./.test(statement)) return 'it needs a secret';
  if (/\$\{\{|\$\{?(GITHUB_(?!WORKSPACE|SHA|PATH)|RUNNER_TEMP)/.test(statement)) {
    return 'it needs a value that only a real run has';
  }
  if (CHANGES_HOME.test(statement)) return "it changes the user's own settings";
  if (runs(/^(docker|docker-compose|podman|cross)\s/)) return 'Docker does not work in the sandbox';
  if (/(?<![&>])&\s*$/m.test(hideQuoted(statement))) return 'a background process ends with its command';
  if (runs(/^((npm|pnpm|yarn|cargo|bundle|composer)( npm)? audit|pip-audit|govulncheck)\b/)) {
    return 'its result changes without any change to the code';
  }
  if (/-bench\b|\bbench(mark)?s?\b|\bfuzz/.test(statement)) return 'benchmarks and fuzzing take too long for each task';
  return undefined;
}

/** Such a check would always fail, since a task's work is not yet committed when it is checked. */
export function expectsCleanTree(text: string): boolean {
  return /\bgit (--no-pager )?(diff\b.*(--exit-code|--quiet|\))|diff-index|status (--porcelain|-s))/.test(text);
}

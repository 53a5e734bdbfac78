import { posix } from 'node:path';
import { parsePackageJson } from './project.ts';
import type { Project } from './project.ts';
import type { CheckKind } from './recipe.ts';
import { listCommands } from './scripts.ts';

/** What a command is for. `fix` rewrites tracked files. */
export type Role = CheckKind | 'install' | 'fix';

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join('|')})(\\s|$)`);

/** Programs that only start another program. */
const LAUNCHER =
  /^((npx|bunx|uvx|xvfb-run|nyc|c8|(ba)?sh|python[\d.]* -m|coverage run|(uv|poetry|pdm|pipenv|pipx) run|(bundle|composer|npm|pnpm|yarn) (exec|dlx))(\s+(--(group|extra|with|python|package|project|directory) \S+|-\S*))*\s+)+/;
const NODE_SCRIPT =
  /^(?:corepack )?(npm|pnpm|yarn|bun)(?:@\S+)?(?:\s+(?:(?:--filter|-F|--workspace|--prefix|-C|--cwd|workspace) \S+|workspaces(?: foreach)?|-\S+))*\s+(?:run(?:-script)?\s+(?:-\S+\s+)*)?([\w:.-]+)(.*)/;

const INSTALL = anyOf(
  '(corepack )?(npm|pnpm|yarn|bun)(@\\S+)?( -\\S+)* (ci|i|install|clean-install|add)|yarn(?=( -\\S+)*$)',
  '(uv )?pip3? install|uv (sync|venv)|(poetry|pdm|pipenv) (install|sync|config|env)',
  'bundle(?=$)|bundle (install|config)|composer (install|update|require|config)|go (get|mod download)|cargo fetch',
  'dotnet( tool)? restore|mix (deps\\.get|local\\.\\w+)|(dart|flutter) pub get|deno install|playwright install',
);
const FIX = anyOf(
  '(?!git ).* --(fix|write|apply|autocorrect(-all)?|auto-correct|in-place)',
  '(prettier|gofmt|gofumpt|goimports|shfmt)( .*)? -w|rubocop( .*)? -[aA]|clang-format( .*)? -i',
  '(black|isort|oxfmt|ruff format|(cargo|deno|dprint|go)( \\+\\S+)? fmt|(dotnet|mix|dart) format|php-cs-fixer fix|pint)' +
    '(?!.* (--(check|diff|verify|dry-run|test|set-exit)|-c\\b))',
  'go (generate|mod tidy)(?!.* -diff)|phpcbf|pre-commit run|prek run|(gradlew?|mvnw?) .*spotless:?[aA]pply',
);

/** The first that fits counts. */
const TOOLS: [CheckKind, RegExp][] = [
  ['build', anyOf('(mvnw?|gradlew?) .*(-DskipTests|-Dmaven.test.skip|-x test)\\S*', 'cargo test .*--no-run')],
  [
    'test',
    anyOf(
      'vitest|jest|mocha|ava|tap|karma|pytest|py\\.test|unittest|rspec|phpunit|pest|ctest|bats|gotestsum|rake(?=$)',
      'node( \\S+)* --test|(python[\\d.]* )?manage\\.py test|cargo( \\+\\S+)? (nextest|llvm-cov|tarpaulin)',
      '(go|cargo|bun|deno|dotnet|swift|mix|dart|flutter|bazel|playwright|rails|meson|zig build)( \\+\\S+)? test',
      'mvnw?( \\S+)* (test|verify|package|install)|gradlew?( \\S+)* (build|check|test)|make( \\S+)* (dist)?check',
    ),
  ],
  ['typecheck', anyOf('(vue-)?tsc .*--noEmit|mypy|pyright|tsd|phpstan|psalm|svelte-check|(cargo|deno|ty) check')],
  [
    'format',
    anyOf(
      'prettier|black|isort|oxfmt|gofmt|gofumpt|dprint|clang-format|php-cs-fixer|pint|test -z .*gofmt.*',
      '(cargo|deno)( \\+\\S+)? fmt|(ruff|dotnet|mix|dart) format',
    ),
  ],
  [
    'lint',
    anyOf(
      '\\w*lint|xo|standard|standardrb|biome|ruff|flake8|rubocop|phpcs|shellcheck|staticcheck|(go run )?\\S*golangci-lint\\S*',
      'go vet|cargo( \\+\\S+)? clippy|deno lint|mix credo|(dart|flutter) analyze',
    ),
  ],
  [
    'build',
    anyOf(
      'tsc|cmake|meson|ninja|autoreconf|configure|autogen\\.sh|make(?=( -\\S+| \\d+| \\w+=\\S+| all)*$)',
      '(go|cargo|dotnet|swift|zig|vite|next|ncc)( \\+\\S+)? build|mix compile|tsup|tsdown|unbuild|rollup|webpack',
    ),
  ],
];

const TASK_RUNNER = /^(make|just|task|rake|composer|tox|nox|hatch|gradlew?|mvnw?|turbo|nx|lerna|deno task|sbt)\s(.*)/;

const OPTION = /(^|\s)((--projects|-pl|-P|-C|-f) \S+|[-'"]\S*|\w+=\S*)/g;

/** The role that the name of a script, a target or a step suggests. */
const NAMES: [Role, RegExp][] = [
  ['install', /\b(install|bootstrap|deps|dependencies|set ?up|prepare|migrate)\b/],
  ['typecheck', /\b(type ?checks?|types?|typing|tsc|mypy|phpstan|psalm)\b/],
  ['format', /\b(format(ting)?|fmt|prettier|spotless)\b/],
  ['lint', /lint|\b(style|vet|clippy|rubocop|checkstyle)\b/],
  ['test', /tests?\b|\b(specs?|e2e|cov|phpunit)\b/],
  ['build', /\b(build|compile|assemble|bundle)\b/],
  ['check', /\b(checks?|verify|validate|ci|coverage)\b/],
];

export function splitWords(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^a-z\d]+/gi, ' ')
    .toLowerCase();
}

export function classifyName(name: string): Role | undefined {
  return NAMES.find(([, pattern]) => pattern.test(splitWords(name)))?.[0];
}

/** A command from its real program on, without that program's folder. */
export function stripLauncher(command: string): string {
  const withoutFolder = (text: string): string => text.replace(/^[^\s=]*\//, '');
  return withoutFolder(withoutFolder(command).replace(LAUNCHER, ''));
}

/** The script of package.json that a command runs. */
export function findScript(project: Project, folder: string, command: string): string | undefined {
  const [, tool, name = ''] = NODE_SCRIPT.exec(stripLauncher(command)) ?? [];
  if (INSTALL.test(stripLauncher(command)) || /^bun test\b/.test(command)) return undefined;
  if (tool === 'npm' && name === 't') return 'test';
  return Object.hasOwn(parsePackageJson(project, folder).scripts, name) ? name : undefined;
}

/** A command, and those that it runs through package.json, a Makefile or a shell script. */
export function expandCommand(project: Project, folder: string, command: string, seen = new Set<string>()): string[] {
  if (seen.has(command)) return [];
  seen.add(command);
  const inner = listCommands(findBody(project, folder, command));
  return [command, ...inner.flatMap((one) => expandCommand(project, folder, one, seen))];
}

function findBody(project: Project, folder: string, command: string): string {
  const { scripts } = parsePackageJson(project, folder);
  const name = findScript(project, folder, command);
  if (name) return [`pre${name}`, name, `post${name}`].map((key) => scripts[key] ?? '').join('\n');

  const [program = '', ...words] = command.replace(LAUNCHER, '').split(/\s+/);
  if (/^(npm-run-all|run-[sp])$/.test(program)) {
    const isNamed = (key: string) => words.some((word) => key === word || isUnder(key, word));
    return Object.keys(scripts)
      .filter(isNamed)
      .map((key) => `npm run ${key}`)
      .join('\n');
  }
  if (program !== 'make') return project.text(posix.join(folder, program));
  const rules = project.text(posix.join(folder, 'Makefile')).matchAll(/^([\w-]+):(?!=)([^\n#]*).*((?:\n\t.*)*)/gm);
  return [...rules]
    .filter(([, target = '']) => words.includes(target))
    .map(([, , needed = '', recipe = '']) => (needed.trim() && `make ${needed}`) + recipe.replace(/\n\t[@-]*/g, '\n'))
    .join('\n');
}

function isUnder(name: string, pattern: string): boolean {
  const [, prefix] = /^["']?([\w:-]+)\*/.exec(pattern) ?? [];
  return prefix !== undefined && name.startsWith(prefix);
}

function classifyTool(command: string): Role | undefined {
  const bare = stripLauncher(command);
  if (INSTALL.test(bare)) return 'install';
  // pnpm, Yarn and Bun also run a package's programs by name.
  const candidates = [bare, bare.replace(/^(pnpm|yarn|bun)( run)? /, '')];
  if (candidates.some((text) => FIX.test(text))) return 'fix';
  return TOOLS.find(([, pattern]) => candidates.some((text) => pattern.test(text)))?.[0];
}

/** The role of one command, if it can be told. */
export function classifyCommand(project: Project, folder: string, command: string): Role | undefined {
  const script = findScript(project, folder, command);
  const direct = classifyTool(command);
  if (direct && (!script || direct === 'fix')) return direct;

  const bare = stripLauncher(command);
  const inner = expandCommand(project, folder, command).slice(1).map(classifyTool);
  const isScriptFile = /^\S*(\/|\.sh\b)/.test(command.replace(LAUNCHER, ''));
  const task = (TASK_RUNNER.exec(bare)?.[2] ?? NODE_SCRIPT.exec(bare)?.slice(2).join(' '))?.replace(OPTION, '');
  const named = classifyName(script ?? task ?? (isScriptFile ? (bare.split(' ')[0] ?? '') : ''));
  if (inner.includes('test') && named !== 'install') return 'test';
  if (inner.includes('fix') && named !== 'test' && named !== 'build') return 'fix';
  if (/\b(generate|codegen)\b/.test(splitWords(script ?? task ?? ''))) return 'fix';
  return named ?? inner.find((role) => role !== undefined) ?? (/^(tox|nox)\b/.test(bare) ? 'test' : undefined);
}

/** The commands inside a check that rewrite files. If they run first, as `format`, the check finds nothing to change. */
export function findFixesWithin(project: Project, folder: string, command: string): string[] {
  const all = expandCommand(project, folder, command).slice(1);
  const fixes = all.filter((inner) => classifyCommand(project, folder, inner) === 'fix');
  const nested = new Set(fixes.flatMap((fix) => expandCommand(project, folder, fix).slice(1)));
  const isNode = findScript(project, folder, command) !== undefined;
  return fixes
    .filter((fix) => !nested.has(fix) && !fix.includes('$'))
    .map((fix) => (isNode && !NODE_SCRIPT.test(fix) ? `PATH="$PWD/node_modules/.bin:$PATH" ${fix}` : fix));
}

import { parsePackageJson } from './project.ts';
import type { Project } from './project.ts';
import type { Recipe, WorkflowStep } from './recipe.ts';

interface Toolchain {
  /** Matches a command that needs it. */
  command: RegExp;
  /** Matches a step that installs it. */
  installer: RegExp;
  /** The step to add. Nothing if the runner's own will do. */
  install: (project: Project) => WorkflowStep | undefined;
}

/** A step that reads the version from the first of these files that the project has. */
function fromFile(uses: string, input: string, files: string[], tool = ''): Toolchain['install'] {
  return (project) => {
    const isListed = tool && new RegExp(`^${tool}\\s`, 'm').test(project.text('.tool-versions'));
    const file = files.find((path) => project.has(path)) ?? (isListed && '.tool-versions');
    return file ? { uses, with: { [input]: file } } : undefined;
  };
}

const TOOLCHAINS: Toolchain[] = [
  {
    command: /\b(npm|npx|pnpm|yarn|node)\s/,
    installer: /setup-node|mise-action|volta/,
    install: fromFile('actions/setup-node@v6', 'node-version-file', ['.nvmrc', '.node-version'], 'nodejs'),
  },
  {
    command: /(^|&& )pnpm\s/,
    installer: /pnpm|corepack|mise-action/,
    install: (project) => ({
      run: `npm install --global ${/^pnpm@[\w.-]+/.exec(parsePackageJson(project).packageManager)?.[0] ?? 'pnpm'}`,
    }),
  },
  {
    command: /\b(python3?|uv|poetry)\s/,
    installer: /setup-(python|uv|pdm|miniconda)|mise-action/,
    install: fromFile('actions/setup-python@v6', 'python-version-file', ['.python-version'], 'python'),
  },
  // uv would download a missing Python from GitHub, which the sandbox does not reach.
  { command: /(^|&& |=\S* )uv\s/, installer: /setup-python|uv python/, install: () => ({ run: 'uv python install' }) },
  {
    command: /\bgo\s/,
    installer: /setup-go|mise-action/,
    install: fromFile('actions/setup-go@v6', 'go-version-file', ['go.work', 'go.mod']),
  },
  {
    // rustup would install the pinned toolchain on first use, but its folder is read-only in the sandbox.
    command: /\bcargo\s/,
    installer: /setup-rust-toolchain|rustup (show|toolchain install$)/,
    install: (project) =>
      project.has('rust-toolchain.toml') || project.has('rust-toolchain')
        ? { run: 'rustup toolchain install' }
        : undefined,
  },
  {
    command: /\b(mvn|gradle)w?\s/,
    installer: /setup-(java|graalvm)|mise-action/,
    install: (project) =>
      project.has('.java-version')
        ? { uses: 'actions/setup-java@v5', with: { distribution: 'temurin', 'java-version-file': '.java-version' } }
        : undefined,
  },
  {
    command: /\bbundle (install|exec)/,
    installer: /setup-ruby|mise-action/,
    install: (project) => ({
      uses: 'ruby/setup-ruby@v1',
      with: { 'ruby-version': project.has('.ruby-version') ? '.ruby-version' : 'ruby' },
    }),
  },
  {
    command: /\bdotnet\s/,
    installer: /setup-dotnet/,
    install: fromFile('actions/setup-dotnet@v5', 'global-json-file', ['global.json']),
  },
  {
    command: /\bmix\s/,
    installer: /setup-beam|mise-action/,
    install: () => ({ uses: 'erlef/setup-beam@v1', with: { 'otp-version': '28', 'elixir-version': '1.19' } }),
  },
  { command: /\bdeno\s/, installer: /setup-deno|mise-action/, install: () => ({ uses: 'denoland/setup-deno@v2' }) },
  {
    command: /\bplaywright install\b/,
    installer: /playwright/,
    install: () => ({ run: 'npx --yes playwright install-deps' }),
  },
];

/** The steps for the toolchains that a recipe's commands use and its own steps do not install. */
export function findMissingToolchains(project: Project, recipe: Recipe): WorkflowStep[] {
  const commands = listRecipeCommands(recipe);
  const steps = recipe.steps.map((step) => ('run' in step ? step.run : step.uses));
  return TOOLCHAINS.filter(({ command }) => commands.some((one) => command.test(one)))
    .filter(({ installer }) => !steps.some((step) => installer.test(step)))
    .flatMap(({ install }) => install(project) ?? []);
}

export function listRecipeCommands({ setup, format, checks }: Recipe): string[] {
  return [...setup, ...format, ...checks.map(({ run }) => run)];
}

/** Whether a step may look at the project's files, as most do that are not told a version. */
export function readsProject(step: WorkflowStep): boolean {
  if ('run' in step) return !/^(sudo )?apt(-get)? [^$<]*$/.test(step.run);
  const inputs = Object.entries(step.with ?? {});
  const hasVersion = inputs.some(([key, value]) => /version$|^toolchain$/.test(key) && !value.startsWith('.'));
  return !hasVersion || inputs.some(([key]) => /file/.test(key));
}

import { listJobs } from './ci/jobs.ts';
import { renderRecipe } from './ci/render.ts';
import { selectJobs } from './ci/select.ts';
import { translateJob } from './ci/translate.ts';
import type { Translation } from './ci/translate.ts';
import { findCommittedOutput, findGeneratedFiles } from './generated.ts';
import { findHosts } from './hosts.ts';
import { loadProject } from './project.ts';
import type { Project, ProjectFiles } from './project.ts';
import { nameChecks, unique } from './recipe.ts';
import type { Omission, Recipe } from './recipe.ts';
import { detectNode } from './stacks/node.ts';
import { detectBuildTools, detectLanguages } from './stacks/others.ts';
import { detectPython } from './stacks/python.ts';
import type { Stack } from './stacks/stack.ts';
import { makeStandalone, needsInstalls, needsServer, withoutServers } from './standalone.ts';
import { findMissingToolchains, listRecipeCommands, readsProject } from './toolchains.ts';

export type { ProjectFiles };

export interface DetectedCommands {
  setup: string[];
  verify: { name: string; run: string }[];
}

export interface Detection {
  /** The language or build tool, if it is a known one. */
  stack?: string;
  /** The workflows that were followed. With none, the commands are the stack's usual ones. */
  sources: string[];
  recipe: Recipe;
  /** Globs of committed build output. */
  generated: string[];
  omitted: Omission[];
}

/** Commands that need nothing but a stock Ubuntu runner. Both lists are empty if none are found. */
export async function detectCommands(files: ProjectFiles): Promise<DetectedCommands> {
  const project = await loadProject(files);
  const all = listJobs(project).jobs.map((job) => translateJob(project, job));
  const { chosen } = selectJobs(project, all);
  const followed = all.filter((one) => chosen.some(({ job }) => job === one.job) && !needsInstalls(one));
  const recipe = renderRecipe(selectJobs(project, followed.map(withoutServers)).chosen);
  // If CI starts a server for the tests, the stack's usual command for them needs one too.
  const needsService = !hasTests(recipe) && chosen.some(needsServer);
  completeFromStacks(project, recipe);
  if (needsService) recipe.checks = recipe.checks.filter(({ kind }) => kind !== 'test');
  moveBuildsToFormat(project, recipe);
  const { setup, checks } = makeStandalone(project, recipe);
  return { setup, verify: nameChecks(checks) };
}

/** Follows the project's CI as far as it goes, and takes the rest from the stack's usual commands. */
export function detectProject(project: Project): Detection {
  const { jobs, omitted: skipped } = listJobs(project);
  const { chosen, omitted } = selectJobs(
    project,
    jobs.map((job) => translateJob(project, job)),
  );
  const recipe = renderRecipe(chosen);
  completeFromStacks(project, recipe);
  moveBuildsToFormat(project, recipe);

  const commands = listRecipeCommands(recipe);
  recipe.steps.push(...findMissingToolchains(project, recipe));
  recipe.network = unique([...findHosts(project, commands), ...recipe.network]);
  const needed = {
    ...(project.has('.gitmodules') && chosen.length === 0 && { submodules: 'recursive' }),
    ...(/^[^#\n]*filter=lfs/m.test(project.text('.gitattributes')) && chosen.length === 0 && { lfs: 'true' }),
    ...recipe.checkout,
  };
  if (Object.keys(needed).length > 0 || recipe.steps.some(readsProject)) recipe.checkout = needed;

  const stacks = detectStacks(project);
  return {
    stack: (stacks.find(({ command }) => commands.some((one) => command.test(one))) ?? stacks[0])?.name,
    sources: unique(chosen.map(({ job }) => job.path)),
    recipe,
    generated: findGeneratedFiles(project),
    omitted: unique([...omitted, ...chosen.flatMap(findLowPorts), ...skipped, ...findOtherCi(project)]),
  };
}

function detectStacks(project: Project): Stack[] {
  const found = [detectNode(project), detectPython(project), ...detectLanguages(project)].flatMap((one) => one ?? []);
  return [...found, ...detectBuildTools(project)];
}

function hasTests({ checks = [] }: Partial<Recipe>): boolean {
  return checks.some(({ kind }) => kind === 'test');
}

function completeFromStacks(project: Project, recipe: Recipe): void {
  const stacks = detectStacks(project);
  const uses = (commands: string[], { command }: Stack): boolean => commands.some((one) => command.test(one));
  if (!hasTests(recipe)) {
    const tested = stacks.filter(hasTests);
    const languages = tested.filter(({ name }) => name !== 'Make' && name !== 'CMake');
    const fallback = tested[0] ?? stacks.find(({ checks }) => checks?.length) ?? stacks[0];
    const kinds = recipe.checks.map(({ kind }) => kind);
    for (const stack of languages.length > 0 ? languages : [fallback ?? []].flat()) {
      const added = stack.checks?.filter(({ kind }) => !kinds.includes(kind)) ?? [];
      if (added.length === 0 && kinds.length > 0) continue;
      const isInstalled = stack.name !== 'Python' && uses(recipe.setup, stack);
      if (!isInstalled) recipe.setup = unique([...recipe.setup, ...(stack.setup ?? [])]);
      if (kinds.length === 0) recipe.format = unique([...recipe.format, ...(stack.format ?? [])]);
      recipe.checks.push(...added);
    }
  }
  // CI may have installed the dependencies through an action, which is not carried over.
  for (const stack of stacks.filter(({ name }) => ['Node.js', 'Ruby', 'PHP'].includes(name))) {
    const isUsed = uses(listRecipeCommands(recipe), stack);
    if (isUsed && !uses(recipe.setup, stack)) recipe.setup.unshift(...(stack.setup ?? []));
  }
}

/** A build whose output is committed rewrites tracked files, which only `format` may do. */
function moveBuildsToFormat(project: Project, recipe: Recipe): void {
  if (findCommittedOutput(project).length === 0) return;
  const builds = recipe.checks.filter(({ kind, run }) => kind === 'build' && /\b(np[mx]|pnpm|yarn|bun)\s/.test(run));
  recipe.format.push(...builds.map(({ run }) => run));
  recipe.checks = recipe.checks.filter((check) => !builds.includes(check));
}

function findLowPorts({ job, ports }: Translation): Omission[] {
  const why = 'the sandbox reaches only ports from 1024 up';
  return ports.filter((port) => port < 1024).map((port) => ({ where: job.path, what: `the port ${port}`, why }));
}

function findOtherCi(project: Project): Omission[] {
  return ['.circleci/config.yml', '.gitlab-ci.yml', '.travis.yml', 'azure-pipelines.yml', 'Jenkinsfile']
    .filter((path) => project.has(path))
    .map((where) => ({ where, what: 'the whole file', why: 'only GitHub Actions is read' }));
}

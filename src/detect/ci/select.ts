import { firstLine, shorten } from '../../text/words.ts';
import type { Project } from '../project.ts';
import type { Omission } from '../recipe.ts';
import { findScript, splitWords, stripLauncher } from '../roles.ts';
import { listCommands } from '../scripts.ts';
import type { Job } from './jobs.ts';
import { isReleaseName } from './obstacles.ts';
import type { Command, Translation } from './translate.ts';

// CI runs the same tests in many ways. One machine can follow only one of them, plus whatever checks other jobs add.

const SIDELINE =
  /\b(msrv|min|minimum|legacy|old|nightly|canary|e2e|(?<!continuous )integration|compat\w*|valgrind|sanitiz\w*|docs?|website|site|coverage|examples?|multiple|cross|perf\w*|bench\w*|size|native|reproduc\w*|android|smoke|playwright|cypress|licensed?)\b/;
const MAIN_WORKFLOW = /\/(ci|tests?|build|main|continuous-integration)\.ya?ml$/i;

const MAIN_JOB = /^(ci|tests?|build|main|unit.?tests?)$/i;

const ALTERS_PROJECT = /^(sed .*-i|(npm|pnpm|yarn|bun) (add|i|install|update|upgrade)( -\S+)* [^-\s]|cargo update)/;

const ECOSYSTEMS = Object.entries({
  node: /^(npm|npx|pnpm|yarn|bun|node|corepack)\b/,
  python: /^(python|pip|uv|poetry|pdm|tox|nox|hatch|pytest|coverage)/,
  java: /^(\.\/)?(mvn|gradle)/,
  go: /^go/,
  rust: /^cargo/,
  ruby: /^(bundle|rake|bin\/r)/,
  php: /^(composer|php|(\.\/)?vendor\/bin)/,
  dotnet: /^dotnet/,
});

export const isCheck = ({ role }: Command): boolean => role !== 'install';
const isTest = ({ role }: Command): boolean => role === 'test';

export function findEcosystem({ text }: Pick<Command, 'text'>): string {
  const commands = listCommands(text);
  return ECOSYSTEMS.find(([, pattern]) => commands.some((command) => pattern.test(command)))?.[0] ?? 'other';
}

/** A part of the project that has tests of its own. */
function describePart(command: Command): string {
  return `${findEcosystem(command)} ${command.folder}`;
}

/** The same for two commands that do the same job, whatever their options. */
function describePurpose(project: Project, command: Command): string {
  const { text, folder, role } = command;
  const bare = stripLauncher(listCommands(text)[0] ?? '');
  if (role === 'install') {
    const isPlainInstall = /^(npm|pnpm|yarn|bun|composer|bundle|poetry) (ci|i|install|update)( -\S+)*$/.test(bare);
    return isPlainInstall ? `install ${describePart(command)}` : `${folder} ${text}`;
  }
  const script = findScript(project, folder, text);
  if (script || command.isGuess) return `${folder} ${script ?? text}`;
  const isByKind = role === 'test' || role === 'build';
  return `${describePart(command)} ${role} ${isByKind ? '' : bare.split(' ')[0]}`;
}

function isSideline({ path, id }: Job): boolean {
  return SIDELINE.test(splitWords(`${path} ${id}`));
}

/** Lower is better. */
function rank({ job, commands, losses }: Translation): number[] {
  const known = commands.filter(({ isGuess }) => !isGuess);
  return [
    Number(!job.guardsChanges),
    Number(isSideline(job)),
    Number(!commands.some(isTest)),
    Number(job.isUnusual),
    Number(!known.some(isTest)),
    Number(!commands.some((command) => isTest(command) && command.folder === '.')),
    Number(!MAIN_WORKFLOW.test(job.path)),
    Number(!MAIN_JOB.test(job.id)),
    Number(!!job.container),
    -new Set(known.filter(isCheck).map(({ role }) => role)).size,
    Number(losses.length > 3),
  ];
}

function compare(a: number[], b: number[]): number {
  return a.map((value, index) => value - (b[index] ?? 0)).find(Boolean) ?? 0;
}

function findObstacle({ job, checkout, commands, losses }: Translation): string | undefined {
  const cloned = commands.filter(({ text }) => /^git (clone|init)\b/.test(text)).map(({ text }) => text);
  const isInClone = ({ folder }: Command): boolean =>
    folder !== '.' && cloned.some((text) => text.includes(folder.split('/')[0] ?? ''));
  if (checkout.repository || checkout.path || commands.filter(isTest).some(isInClone))
    return 'it works on another checkout';
  const isTested = commands.some((command) => isTest(command) && !command.isGuess);
  if (isReleaseName(`${job.path} ${job.id}`) && !isTested) return 'it publishes, deploys or uploads';
  // Its commands only prepare or inspect the work of an action that cannot be carried over.
  const servesAction = !isTested && job.steps.some(({ uses }) => /^([.$]\/|docker:|github\/codeql-action)/.test(uses));
  if (servesAction) return 'it depends on an action that cannot run in the sandbox';
  const hasCheck = commands.some((command) => isCheck(command) && (!command.isGuess || isTest(command)));
  if (hasCheck) return undefined;
  const [loss] = losses;
  return `it has no check that can run in the sandbox${loss ? ` (${shorten(firstLine(loss.what), 50)}: ${loss.why})` : ''}`;
}

/** The jobs to follow, each cut down to the commands that those before it lack. */
export function selectJobs(project: Project, all: Translation[]): { chosen: Translation[]; omitted: Omission[] } {
  const chosen: Translation[] = [];
  const reasons = new Map<Translation, string>();
  const ranked = all.map((one) => ({ one, rank: rank(one) })).toSorted((a, b) => compare(a.rank, b.rank));
  for (const { one } of ranked) {
    const taken = chosen.flatMap(({ commands }) => commands);
    if (!one.job.guardsChanges && taken.some(isTest)) continue;
    const purposes = new Set(taken.map((command) => describePurpose(project, command)));
    const added = one.commands.filter((command) => !purposes.has(describePurpose(project, command)));
    const reason = findObstacle(one) ?? (chosen.length > 0 ? findRedundancy(one, added, chosen) : undefined);
    if (reason === undefined) chosen.push({ ...one, commands: added });
    else if (one.job.guardsChanges) reasons.set(one, reason);
  }

  const omitted = chosen.flatMap(({ job, losses }) =>
    losses.map((loss) => ({ where: `${job.path}, job ${job.id}`, ...loss })),
  );
  const told = new Set(chosen.map(({ job }) => `${job.path} ${job.id}`));
  for (const [{ job }, why] of reasons) {
    if (!told.has(`${job.path} ${job.id}`)) omitted.push({ where: job.path, what: `the job ${job.id}`, why });
    told.add(`${job.path} ${job.id}`);
  }
  return { chosen, omitted };
}

function findRedundancy(one: Translation, added: Command[], chosen: Translation[]): string | undefined {
  const { job, commands, steps } = one;
  const checks = added.filter((command) => isCheck(command) && !command.isGuess);
  if (checks.length === 0) return 'it adds only variants of checks that are carried over';

  if (added.some(({ text }) => ALTERS_PROJECT.test(text))) return 'it first changes dependencies or files';

  const tested = chosen.flatMap((other) => other.commands.filter(isTest));
  const isNewPart = (command: Command): boolean =>
    findEcosystem(command) !== 'other' && !tested.some((test) => describePart(test) === describePart(command));
  const isNightly = JSON.stringify(steps).includes('nightly');
  const isSpecial = job.isUnusual || isNightly || isSideline(job);
  if (isSpecial && (tested.length > 0 || !checks.some(isTest))) return 'it is a special case, which is left to CI';

  const repeatsTests = commands.some((command) => isTest(command) && !isNewPart(command)) && tested.length > 0;
  const needsMore = added.some((command) => command.isGuess || !isCheck(command));
  return repeatsTests && needsMore ? 'it runs tests under a different set-up' : undefined;
}

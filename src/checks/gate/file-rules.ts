import { controlKind, dependencyKind, isLockfileOf } from '../../formats/protected-files.ts';
import { fromRoot, createMatcher, narrowingMatcher } from '../../text/globs.ts';
import { createAliasFinder } from './links.ts';
import { createHit } from './rule.ts';
import type { Hit, RuleInput } from './rule.ts';

const ENV_FILE = /(^|\/)(\.env([.-][^/]+)?|[^/]+\.env)$/i;
const ENV_EXAMPLE = /(example|sample|template)[^/]*$|\.(dist|defaults|schema|tpl|tmpl|md|[cm]?[jt]s)$/i;

export function envFiles({ files, settings }: RuleInput): Hit[] {
  const isIgnored = createMatcher(settings['ignore-secrets']);
  return files
    .filter(({ path, status }) => status !== 'deleted' && ENV_FILE.test(path) && !ENV_EXAMPLE.test(path))
    .filter(({ path }) => !isIgnored(path))
    .map((file) => createHit(file, 'An environment file may hold secrets. Put the names in .env.example instead.'));
}

export function protectedFiles(input: RuleInput): Hit[] {
  const isProtected = createMatcher(input.settings.protect);
  const { files, folders = [] } = input.controls ?? {};
  const getKind = (path: string): string | undefined =>
    controlKind(path) ??
    files?.get(path) ??
    [...folders].find(([folder]) => `${path}/`.startsWith(`${folder}/`))?.[1] ??
    (isProtected(path) ? 'a file under gate.protect' : undefined);
  return findUnapproved(input, getKind);
}

export function dependencies(input: RuleInput): Hit[] {
  return findUnapproved(input, dependencyKind);
}

export function unplannedFiles({ files, approved, links }: RuleInput): Hit[] {
  if (approved.files.length === 0) return [];
  const isPlanned = narrowingMatcher(approved.files);
  const isNamed = createNameMatcher(approved);
  const findAliases = createAliasFinder(links?.before);
  return files
    .filter(({ path }) => !findAliases(path).some((alias) => isPlanned(alias) || isNamed(alias)))
    .map((file) => createHit(file, 'This is not among the files approved for the task.'));
}

export function outsidePaths({ files, paths }: RuleInput): Hit[] {
  if (!paths) return [];
  const isAllowed = narrowingMatcher(paths);
  return files
    .filter(({ path }) => !isAllowed(path))
    .map((file) => createHit(file, 'This is outside the paths that the environment allows. Undo the change.'));
}

function findUnapproved({ files, approved, links }: RuleInput, getKind: (path: string) => string | undefined): Hit[] {
  const isNamed = createNameMatcher(approved);
  const findAliases = createAliasFinder(links?.before);
  return files.flatMap((file) => {
    const aliases = findAliases(file.path);
    // A link to a folder decides what is at every path under it.
    const shown = (links?.contents.get(file.path) ?? []).filter(({ realPath }) => !getKind(realPath));
    const paths = [...aliases, ...shown.flatMap(({ name }) => findAliases(`${file.path}/${name}`))];
    // Whoever approves a change to CLAUDE.md approves one to its target, unless that is protected for another reason.
    const allowed = aliases.filter(isNamed).map(getKind);
    const guarded = paths.find((path) => getKind(path) && !allowed.includes(getKind(path)));
    if (guarded === undefined || isNamed(file.path)) return [];
    const what =
      guarded === file.path ? getKind(guarded) : `${getKind(guarded)}, since ${guarded} depends on it through a link`;
    return createHit(
      file,
      `This is ${what}, and the approved task does not name it. Undo the change, or have it named.`,
    );
  });
}

/** Only a whole, literal path names a file: an approver cannot be expected to work out what a glob covers. */
function createNameMatcher({ files, text = '' }: RuleInput['approved']): (path: string) => boolean {
  const quoted = [...text.matchAll(/`([^`\n]+)`/g)].map(([, path = '']) => path);
  const words = text.split(/[\s`"'()[\]<>,;:!?]+/).map((word) => word.replace(/^\*\*(?=[^/])|(\*\*)?\.?(\*\*)?$/g, ''));
  const names = new Set([...files, ...quoted, ...words].map(fromRoot));
  const manifests = [...names].filter((name) => !/[*?{]/.test(name) && dependencyKind(name));
  return (path) => names.has(path) || manifests.some((manifest) => isLockfileOf(path, manifest));
}

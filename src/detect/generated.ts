import { posix } from 'node:path';
import { parsePackageJson } from './project.ts';
import type { Project } from './project.ts';
import { unique } from './recipe.ts';

/** The folders that a build writes and that are committed all the same, as a JavaScript action's `dist` is. */
export function findCommittedOutput(project: Project): string[] {
  const scripts = Object.values(parsePackageJson(project).scripts).join('\n');
  const named = [
    ...scripts.matchAll(/(?:\s-o|--out-?dir|--output-path|babel .* -d)[ =]([\w./-]+)/gi),
    ...project.text('tsconfig.json').matchAll(/^[^/\n]*"outDir"\s*:\s*"([^"]+)"/gm),
  ].map(([, folder = '']) => posix.normalize(folder).replace(/\/$/, ''));
  const usual = /\b(build|bundle|package)\b/.test(Object.keys(parsePackageJson(project).scripts).join())
    ? ['dist']
    : [];
  return unique([...usual, ...named]).filter(
    (folder) =>
      folder !== 'src' && project.paths.some((path) => path.startsWith(`${folder}/`) && /\.([cm]?js|css)$/.test(path)),
  );
}

/** Globs for `gate.ignore`. */
export function findGeneratedFiles(project: Project): string[] {
  const marked = project
    .text('.gitattributes')
    .matchAll(/^([^#\s]\S*)\s(?:.*\s)?linguist-generated(?:=true)?(?:\s|$)/gm);
  const globs = [...marked].map(([, pattern = '']) =>
    pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`,
  );
  return unique([...findCommittedOutput(project).map((folder) => `${folder}/**`), ...globs]);
}

import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { markdownNodes } from '../../src/text/markdown.ts';

export const ROOT = join(import.meta.dirname, '../..');

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');
export const find = (...patterns) => globSync(patterns, { cwd: ROOT }).toSorted();

export const pages = find('*.md', 'docs/**/*.md').map((path) => ({ path, nodes: markdownNodes(read(path)) }));

/** Whatever is nothing else counts as config, so that no example goes unchecked. */
function kindOf(data) {
  if (Array.isArray(data)) return 'steps';
  if (data.jobs) return data.on ? 'workflow' : 'jobs';
  if (data.tools || data.mcp) return 'environment';
  return data.phases ? 'task template' : 'config';
}

/** The YAML code blocks of one kind in the README and the docs. */
export function examples(kind) {
  return pages.flatMap(({ path, nodes }) =>
    nodes
      .filter(({ type, lang, value }) => type === 'code' && /^ya?ml$/.test(lang) && kindOf(parse(value)) === kind)
      .map(({ position, value }) => ({ name: `${path}:${position.start.line}`, text: value })),
  );
}

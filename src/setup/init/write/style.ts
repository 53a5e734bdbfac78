import picomatch from 'picomatch';
import { isScalar, parse, Scalar, visit } from 'yaml';
import type { Document } from 'yaml';
import * as z from 'zod';
import { parseData, parsePackageJson } from '../../../detect/project.ts';
import type { Project } from '../../../detect/project.ts';

// A project's format check also sees the files that `init` writes. Prettier has opinions on quotes and on what is in
// brackets, so neither is used. That leaves only the indent and the line ending to find out.

export interface Style {
  tabWidth: number;
  endOfLine: string;
}

const options = z.object({ tabWidth: z.int().min(2).max(16), endOfLine: z.string() }).partial();
const globs = z.union([z.string(), z.array(z.string())]);
const prettierSchema = options.extend({
  overrides: z.array(z.object({ files: globs, options: options.default({}) })).default([]),
});

export function findStyle(project: Project, path: string): Style {
  return { tabWidth: 2, endOfLine: 'lf', ...parseEditorConfig(project, path), ...parsePrettierConfig(project, path) };
}

function matches(path: string, patterns: string[]): boolean {
  return patterns.some((glob) => {
    const anchored = glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`;
    return picomatch.isMatch(path, anchored, { dot: true });
  });
}

function parseEditorConfig(project: Project, path: string): Partial<Style> {
  const values = new Map<string, string>();
  let applies = false;
  for (const line of project.text('.editorconfig').split('\n')) {
    const [, section] = /^\s*\[(.+)\]\s*$/.exec(line) ?? [];
    const [, key, value = ''] = /^\s*(\w+)\s*=\s*(\w+)/.exec(line) ?? [];
    if (section) applies = matches(path, [section]);
    if (key && applies) values.set(key, value);
  }
  const sizes = [values.get('indent_size'), values.get('tab_width')].map(Number);
  const tabWidth = (values.get('indent_style') === 'tab' ? sizes.toReversed() : sizes).find(Boolean);
  return { ...(tabWidth && { tabWidth }), endOfLine: values.get('end_of_line') ?? 'lf' };
}

function parsePrettierConfig(project: Project, path: string): Partial<Style> {
  const file = project.paths.find((name) => /^(\.prettierrc(\.\w+)?|prettier\.config\.\w+)$/.test(name)) ?? '';
  const text = project.text(file);
  // A config in JavaScript is not run, but its object can usually be read as YAML.
  const literal = /(?:=|default)\s*(\{[^]*\})/.exec(text.replace(/\/\*[^]*?\*\/\s|(^|\s)\/\/.*/g, ''))?.[1];
  const data = parsePackageJson(project).prettier ?? parseData(/\.[cm]?[jt]s$/.test(file) ? (literal ?? '') : text);
  const { overrides, ...style } = prettierSchema.safeParse(data).data ?? { overrides: undefined };
  if (!overrides) {
    const width = /tabWidth\W+(\d)/.exec(text)?.[1];
    return width ? { tabWidth: Number(width) } : {};
  }
  const fitting = overrides.filter(({ files }) => matches(path, [files].flat()));
  return Object.assign(style, ...fitting.map((override) => override.options)) as Partial<Style>;
}

function canBePlain(text: string): boolean {
  try {
    return !/\n|\s\s/.test(text) && parse(`key: ${text}`, { logLevel: 'error' }).key === text;
  } catch {
    return false;
  }
}

/** Prettier may fold a longer line at its spaces, unless it is in a literal block. */
const LONGEST_PLAIN = 60;

export function stringifyYaml(document: Document, { tabWidth, endOfLine }: Style): string {
  visit(document, {
    Pair(_, { key, value }) {
      const node = value as { comment?: string | null } | null;
      if (!isScalar(key) || !node?.comment) return;
      key.commentBefore = node.comment;
      node.comment = null;
    },
    Collection(_, node) {
      node.flow = node.items.length === 0;
    },
    Scalar(place, node) {
      if (place === 'key' || typeof node.value !== 'string') return;
      const text = node.value.replace(/[ \t]+$/gm, '').trim();
      const isShort = text.length <= LONGEST_PLAIN || !text.includes(' ');
      node.value = text;
      node.type = isShort && canBePlain(text) ? Scalar.PLAIN : Scalar.BLOCK_LITERAL;
    },
  });
  // Prettier indents a literal block in a list by a whole step, where the library takes two spaces.
  const text = document
    .toString({ lineWidth: 0, indent: tabWidth })
    .replace(/(?<=^( *)- \|-\n)(\1  .*\n|\n)+/gm, (block) => block.replace(/^  /gm, ' '.repeat(tabWidth)));
  return endOfLine === 'crlf' ? text.replaceAll('\n', '\r\n') : text;
}

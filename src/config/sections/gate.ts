import * as z from 'zod';

type Level = 'block' | 'warn' | 'off';

/** YAML 1.1 reads a bare `off` as false, so tools and habit both produce that spelling. */
function level(fallback: Level, finds: string): z.ZodPrefault<z.ZodType<Level, Level | false>> {
  return z
    .union([z.enum(['block', 'warn', 'off']), z.literal(false)], 'Use one of: block, warn, off.')
    .transform((written) => written || 'off')
    .prefault(fallback)
    .describe(finds);
}

const levels = {
  secrets: level('block', 'Keys, tokens and passwords in added lines.'),
  'env-files': level('block', '`.env` files, other than examples.'),
  'protected-files': level(
    'block',
    "Workflows, CODEOWNERS, git hooks, agent-action's and the agents' config, and `protect`.",
  ),
  dependencies: level('block', 'Dependency manifests and lockfiles.'),
  links: level('block', 'Symbolic links that lead out of the repository, or into `.git`.'),
  'conflict-markers': level('block', 'Markers left by a merge.'),
  size: level('block', 'A change past `max-files`, `max-added-lines` or `max-file-mb`.'),
  'debug-leftovers': level('warn', 'Breakpoints and debug output.'),
  todos: level('warn', 'New TODO, FIXME, XXX and HACK comments.'),
  whitespace: level('warn', 'Trailing whitespace, and a space before a tab in an indent.'),
  'weakened-tests': level('warn', 'Tests that are deleted, skipped or focused.'),
  'risky-patterns': level('warn', 'SQL or shell commands built from strings, `eval`, unchecked TLS and the like.'),
  'unplanned-files': level('warn', "Files outside the task's approved `files`."),
};

const globs = z.array(z.string().trim().min(1).max(1000)).default([]);

export const gateSchema = z
  .strictObject({
    ...levels,
    'max-files': z.int().positive().default(1000).describe('Files that one task may add or edit.'),
    'max-added-lines': z.int().positive().default(20_000).describe('Lines that one task may add, lockfiles apart.'),
    'max-file-mb': z.number().positive().default(5).describe('Megabytes in a file that a task adds or edits.'),
    protect: globs.describe('Globs of further files for `protected-files`.'),
    ignore: globs.describe('Globs of files, such as generated ones, whose content is checked only for secrets.'),
    'ignore-secrets': globs.describe('Globs of files, such as test keys, that `secrets` and `env-files` skip.'),
  })
  .prefault({})
  .describe('What each change is checked for before it is committed.');

export type GateSettings = z.output<typeof gateSchema>;
export type GateRule = keyof typeof levels;

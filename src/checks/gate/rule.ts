import type { GateSettings } from '../../config/sections/gate.ts';
import type { DiffLine, FileDiff } from '../../formats/file-diff.ts';
import type { Finding } from '../../formats/finding.ts';
import type { Resolution } from '../../formats/links.ts';
import type { KnownSecret } from '../../system/secrets.ts';

export interface Link {
  path: string;
  leadsTo: Resolution;
}

/** What a diff alone does not show of the symbolic links in its two trees. */
export interface Links {
  before: Link[];
  /** Empty if the diff changes no link. */
  after: Link[];
  /** For each changed link to a folder, the files that it showed or now shows. `name` starts from the link. */
  contents: Map<string, { name: string; realPath: string }[]>;
}

export interface GateInput {
  files: FileDiff[];
  settings: GateSettings;
  /** The task's `files` in the approved plan or, in tracker mode, its text. */
  approved: { files: string[]; text?: string };
  /** An environment's allow-list. No approval or setting widens it. */
  paths?: string[];
  /** Paths that are protected in this repository though their names do not show it, each with what it is. */
  controls?: { files: Map<string, string>; folders: Map<string, string> };
  links?: Links;
  /** The job's own secrets, which are found whatever their shape. */
  secrets?: KnownSecret[];
}

export interface RuleInput extends GateInput {
  /** The text files that `ignore` leaves. Lines that came over from a deleted file do not count as added. */
  written: FileDiff[];
}

export type Hit = Omit<Finding, 'rule' | 'level'>;
export type Rule = (input: RuleInput) => Hit[] | Promise<Hit[]>;

export interface LinePattern {
  message: string;
  line: RegExp;
  /** The paths to which it applies. By default, all. */
  only?: RegExp;
  except?: RegExp;
}

/** A longer line is minified or data, and would make the patterns slow. */
const LONGEST_LINE = 500;

export function matching(lines: DiffLine[], pattern: RegExp): DiffLine[] {
  return lines.filter(({ text }) => text.length <= LONGEST_LINE && pattern.test(text));
}

/** A rule that reports, for each file and pattern, the first added line that matches. */
export function linesRule(patterns: LinePattern[]): (input: RuleInput) => Hit[] {
  return ({ written }) =>
    written.flatMap(({ path, added }) =>
      patterns.flatMap(({ message, line, only, except }) => {
        if (only?.test(path) === false || except?.test(path)) return [];
        const [first, ...others] = matching(added, line);
        const more = others.length > 0 ? ` The file has ${others.length} more.` : '';
        return first ? { path, line: first.number, message: message + more } : [];
      }),
    );
}

/** A hit on a file as a whole points at its first changed line. */
export function createHit({ path, added, removed }: FileDiff, message: string): Hit {
  return { path, line: (added[0] ?? removed[0])?.number ?? 1, message };
}

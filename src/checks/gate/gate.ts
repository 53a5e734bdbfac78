import type { GateRule } from '../../config/sections/gate.ts';
import type { FileDiff } from '../../formats/file-diff.ts';
import type { Finding } from '../../formats/finding.ts';
import { dependencies, envFiles, outsidePaths, protectedFiles, unplannedFiles } from './file-rules.ts';
import { createMatcher } from '../../text/globs.ts';
import { conflictMarkers, debugLeftovers, riskyPatterns, todos, whitespace } from './line-rules.ts';
import { escapingLinks } from './links.ts';
import type { GateInput, Hit, Rule } from './rule.ts';
import { secrets } from './secrets.ts';
import { size } from './size.ts';
import { weakenedTests } from './weakened-tests.ts';

export { redactSecrets } from './secrets.ts';

const RULES: Record<GateRule | 'outside-paths', Rule> = {
  secrets,
  'env-files': envFiles,
  'outside-paths': outsidePaths,
  'protected-files': protectedFiles,
  dependencies,
  links: escapingLinks,
  'conflict-markers': conflictMarkers,
  size,
  'weakened-tests': weakenedTests,
  'risky-patterns': riskyPatterns,
  'debug-leftovers': debugLeftovers,
  todos,
  whitespace,
  'unplanned-files': unplannedFiles,
};

const MOST_PER_RULE = 10;

/** Judges a diff. The same input always gives the same findings, with those that block first. */
export async function applyGateRules(input: GateInput): Promise<Finding[]> {
  const ruleInput = { ...input, written: selectWritten(input) };
  const levels = { ...input.settings, 'outside-paths': 'block' as const };
  const findings: Finding[] = [];
  for (const rule of Object.keys(RULES) as (keyof typeof RULES)[]) {
    const level = levels[rule];
    if (level !== 'off')
      findings.push(...limitHits(await RULES[rule](ruleInput)).map((hit) => ({ rule, level, ...hit })));
  }
  return findings.toSorted((a, b) => Number(a.level === 'warn') - Number(b.level === 'warn'));
}

function selectWritten({ files, settings }: GateInput): FileDiff[] {
  const isIgnored = createMatcher(settings.ignore);
  const deleted = files.filter(({ status }) => status === 'deleted');
  const carried = new Set(deleted.flatMap(({ removed }) => removed.map(({ text }) => text)));
  return files
    .filter(({ path, binary }) => !binary && !isIgnored(path))
    .map((file) =>
      file.status === 'added' ? { ...file, added: file.added.filter(({ text }) => !carried.has(text)) } : file,
    );
}

function limitHits(hits: Hit[]): Hit[] {
  const last = hits[MOST_PER_RULE - 1];
  if (!last || hits.length === MOST_PER_RULE) return hits;
  const message = `${last.message} The rule found ${hits.length - MOST_PER_RULE} more, not listed.`;
  return [...hits.slice(0, MOST_PER_RULE - 1), { ...last, message }];
}

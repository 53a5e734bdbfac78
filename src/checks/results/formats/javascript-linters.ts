import { diagnostic } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, hasLine, matching, sum } from '../lines.ts';

const TSC_ERROR = /^(?:(\S[^(:]*(?:\([^\d][^(:]*)*)(?:\((\d+),\d+\): |:(\d+):\d+ - ))?error (TS\d+): (.*)/;
/** Errors of syntax and of configuration, which keep tsc from checking types. Some of the 1000s are neither. */
const TSC_STOPS = /^TS(?:1\d{3}|[56]0\d\d|51\d\d|17\d{3}|18003|2688|2318):/;

export const tsc: Format = {
  tool: 'tsc',
  kind: 'diagnostics',
  command: /\b(?:tsc|tsgo)\b/,
  read(lines, commands) {
    const findings = findBlocks(lines, TSC_ERROR).map(
      ({ groups: [file, plain, pretty, rule = '', message = ''], at }) =>
        diagnostic({ file, line: plain || pretty, at }, rule, message),
    );
    if (findings.length === 0) return undefined;
    let incomplete: string | undefined;
    if (findings.some(({ file, name }) => !file || TSC_STOPS.test(name))) {
      incomplete = 'tsc checks no types while there is an error of syntax or configuration';
    } else if (hasLine(commands, /tsc.* (?:-b|--build)\b/)) {
      incomplete = 'tsc may have skipped the projects that depend on one with errors';
    }
    const counted = sum(lines, /^Found (\d+) errors?\b/);
    return { findings, runs: 1, unread: Math.max(counted - findings.length, 0), incomplete };
  },
};

const ESLINT_PROBLEM = /^ +(\d+):\d+ +(error|warning) +(\S.*)/;
const ESLINT_TOTALS = /^✖ \d+ problems? \(\d+ errors?, \d+ warnings?\)/;

export const eslint: Format = {
  tool: 'ESLint',
  kind: 'diagnostics',
  command: /\beslint\b|\bnext lint\b/,
  read(lines, commands) {
    const totals = matching(lines, ESLINT_TOTALS);
    if (totals.length === 0 && !hasLine(lines, ESLINT_PROBLEM)) return undefined;
    // ESLint speaks of too many warnings only when there are no errors.
    const limit = Number(/--max-warnings[= ](\d+)/.exec(commands.join('\n'))?.[1] ?? Infinity);
    const warnings = sum(totals, / (\d+) warning/);
    const warningsFail = warnings > limit || hasLine(lines, /^ESLint found too many warnings/);

    const findings: Finding[] = [];
    let file: string | undefined;
    for (const [at, text] of lines.entries()) {
      const [, line, severity, rest = ''] = ESLINT_PROBLEM.exec(text) ?? [];
      if (!severity && /^(?:\/.*|\S+)\.\w+$/.test(text)) file = text;
      if (severity !== 'error' && !(severity && warningsFail)) continue;
      const [message = '', ...others] = rest.split(/ {2,}/);
      findings.push(diagnostic({ file, line, at }, others.at(-1) ?? '', message));
    }
    const counted = sum(totals, /\((\d+) error/) + (warningsFail ? warnings : 0);
    return { findings, runs: totals.length, unread: counted - findings.length };
  },
};

const PRETTIER_TOTALS = /^\[warn\] Code style issues found in /;

export const prettier: Format = {
  tool: 'Prettier',
  kind: 'diagnostics',
  command: /\bprettier\b/,
  read(lines) {
    const totals = matching(lines, PRETTIER_TOTALS);
    if (totals.length === 0 && !lines.includes('Checking formatting...')) return undefined;
    const unformatted = findBlocks(lines, /^\[warn\] (?!Code style issues|Ignored unknown)(.*[^.])$/).map(
      ({ groups, at }) => diagnostic({ file: groups[0], at }, 'prettier', 'not formatted'),
    );
    const errors = findBlocks(lines, /^\[error\] ([^\s:]+): (.*)/).map(({ groups: [file, message = ''], at }) =>
      diagnostic({ file, at }, 'prettier', message),
    );
    return {
      findings: [...unformatted, ...errors],
      runs: totals.length + matching(lines, /^All matched files use Prettier/).length,
      unread: sum(totals, / in (\d+) files/) + matching(totals, /the above file\b/).length - unformatted.length,
      incomplete: hasLine(lines, /^\[error\] /) ? 'Prettier could not read every file' : undefined,
    };
  },
};

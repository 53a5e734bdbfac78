import { findPlace, OUTSIDE_TESTS, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { hasLine, matching, sum } from '../lines.ts';

export const bun: Format = {
  tool: 'bun',
  kind: 'tests',
  command: /\bbun test\b/,
  read(lines) {
    if (!hasLine(lines, /^bun test v\d/)) return undefined;
    const findings: Finding[] = [];
    let file: string | undefined;
    /** Where the error starts, which is printed above its test's result. */
    let start: number | undefined;
    let repeating = false;
    for (const [index, line] of lines.entries()) {
      if (/^\d+ tests? failed:$/.test(line)) repeating = true;
      else if (line.startsWith('Ran ')) repeating = false;
      file = /^(?:::group::)?(\S+\.[cm]?[jt]sx?):$/.exec(line)?.[1] ?? file;
      if (/^(?:error|\w*Error): /.test(line)) start ??= index;

      const name = /^(?:\(fail\)|✗) (.*)/.exec(line)?.[1]?.replace(/ \[[\d.]+m?s\]$/, '');
      const endsUnhandled = start !== undefined && /^-{31}$/.test(line);
      if (!repeating && (name || endsUnhandled)) {
        const error = lines.slice(start ?? index, index);
        const finding = { cause: summarise(error), at: start ?? index, ...findPlace(error, file) };
        findings.push(name ? { ...finding, name } : { ...finding, name: 'Unhandled error', identity: 'cause' });
      }
      if (name || endsUnhandled || /^(?:\(pass\)|✓) /.test(line)) start = undefined;
    }
    return {
      findings,
      runs: matching(lines, /^Ran \d+ tests? across /).length,
      unread: sum(lines, /^ *(\d+) fail$/) - findings.length,
      passed: sum(lines, /^ *(\d+) pass$/),
      incomplete: hasLine(lines, /^ *\d+ errors?$/) ? OUTSIDE_TESTS : undefined,
    };
  },
};

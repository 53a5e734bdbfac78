import { findPlace, OUTSIDE_TESTS, STOPPED_EARLY, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, hasLine, matching, sum } from '../lines.ts';

const FAILED = /^ {2}(\d+) (?:tests?|hooks?) failed$/;
const PASSED = /^ {2}(\d+) tests? passed$/;

export const ava: Format = {
  tool: 'ava',
  kind: 'tests',
  command: /\bava\b/,
  read(lines) {
    const marked = findBlocks(lines, /^ {2}✘ \[fail\]: (.*)/);
    const crashes = findBlocks(lines, /^ {2}(Uncaught exception|Unhandled rejection) in (\S+)$/);
    if (marked.length + crashes.length === 0 && !hasLine(lines, FAILED)) return undefined;

    const findings = readDetails(
      lines,
      marked.map(({ groups }) => groups[0] ?? ''),
    );
    const unread = sum(lines, FAILED) - findings.length;
    for (const { groups, at, body } of crashes) {
      findings.push({ name: groups[0] ?? '', file: groups[1], cause: summarise(body), identity: 'cause', at });
    }
    let incomplete: string | undefined;
    if (hasLine(lines, /^ {2}(?:`--fail-fast` is on|✘ Timed out|\d+ hooks? failed|\d+ tests? remained pending)/)) {
      incomplete = STOPPED_EARLY;
    } else if (crashes.length > 0 || hasLine(lines, /^ {2}✘ (?!\[)/)) incomplete = OUTSIDE_TESTS;
    const runs = matching(lines, /^ {2}\d+ tests? (?:failed|passed)$/).length;
    return { findings, runs, unread, passed: hasLine(lines, PASSED) ? sum(lines, PASSED) : undefined, incomplete };
  },
};

/** A failure's mark may have the error after the title. The details repeat the titles alone, in the same order. */
function readDetails(lines: string[], marks: string[]): Finding[] {
  const starts: number[] = [];
  let inDetails = false;
  for (const [index, line] of lines.entries()) {
    if (line === '  ─') inDetails = !inDetails;
    else if (inDetails && /^ {2}\S/.test(line) && `${marks[starts.length]} `.startsWith(`${line.slice(2)} `))
      starts.push(index);
  }
  return starts.map((at, index) => {
    const [title = '', ...body] = lines.slice(at, starts[index + 1]);
    const text = body.filter((line) => !/^ {2}(?:\S+:\d+$| *\d+:(?: |$))/.test(line));
    const thrown = text.slice(0, 40).find((line) => /^ {2}\w*Error: /.test(line));
    const difference = text
      .slice(0, 40)
      .filter((line) => /^ {2}[-+] /.test(line))
      .slice(0, 2)
      .map((line) => line.trim());
    const cause = thrown?.trim() ?? (difference.length > 0 ? `Difference: ${difference.join(', ')}` : summarise(text));
    return { name: title.trim(), cause, identity: 'name', at, ...findPlace(body) };
  });
}

import { NOT_BUILT, STOPPED_EARLY, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, firstMatch, hasLine, matching } from '../lines.ts';

const PACKAGE = /^(ok|FAIL) *\t(\S+)(?:\t| \[(\w+) failed\])/;
const MESSAGE = /^ +(\S+\.go):(\d+):(.*)/;

export const goTest: Format = {
  tool: 'go test',
  kind: 'tests',
  command: /\bgo test\b|\bgotestsum\b/,
  read(lines) {
    if (!hasLine(lines, PACKAGE) && !hasLine(lines, /^--- FAIL: /)) return undefined;
    const compileErrors = new Map(findBlocks(lines, /^# (\S+)/, PACKAGE).map((block) => [block.groups[0], block]));
    const findings: Finding[][] = [];
    let incomplete: string | undefined;
    let start = 0;
    // A package's verdict comes after its tests.
    for (const { groups, at } of findBlocks(lines, PACKAGE)) {
      const [status, name = '', step] = groups;
      const output = lines.slice(start, at);
      const tests = status === 'FAIL' ? readTests(output, name, start) : [];
      findings.push(tests);
      if (step) {
        incomplete = NOT_BUILT;
        const error = compileErrors.get(name);
        const [file, line, cause = `${step} failed`] = firstMatch(
          error?.body.slice(0, 20) ?? [],
          /^(\S+\.go):(\d+):\d+: (.*)/,
        );
        findings.push([{ name, file, line, cause, identity: 'cause', at: error?.at ?? at }]);
      } else if (status === 'FAIL' && (tests.length === 0 || hasLine(output, CRASH) || !output.includes('FAIL'))) {
        incomplete = STOPPED_EARLY;
        const crashAt = Math.max(
          output.findIndex((line) => CRASH.test(line)),
          0,
        );
        const cause = summarise(output.slice(crashAt));
        if (tests.length === 0) findings.push([{ name, cause, identity: 'cause', at: start + crashAt }]);
      }
      start = at + 1;
    }
    const unfinished = readTests(lines.slice(start), '', start);
    return {
      findings: [...findings.flat(), ...unfinished],
      // Go has no summary, but the last package's verdict ends a run.
      runs: unfinished.length > 0 ? 0 : 1,
      unread: 0,
      passed: matching(lines, /^ *--- PASS: /).length || undefined,
      incomplete,
    };
  },
};

const CRASH = /^(?:panic: |fatal error: |signal: |\*\*\* Test killed)/;

function readTests(lines: string[], packageName: string, offset: number): Finding[] {
  // Messages are below a test's result, or with -v below the line that says it is running.
  const blocks = findBlocks(lines, /^ *(?:--- (FAIL|PASS|SKIP):|=== (?:RUN|CONT|NAME|PAUSE)) +(\S+)/);
  const messages = new Map<string | undefined, Partial<Finding>>();
  for (const { groups, at, body } of blocks) {
    const index = body.findIndex((line) => MESSAGE.test(line) || CRASH.test(line));
    if (index < 0 || messages.has(groups[1])) continue;
    const [, file, line, text = body[index] ?? ''] = MESSAGE.exec(body[index] ?? '') ?? [];
    // Testify starts with a trace, on the lines below.
    const cause = text.trim() || summarise(body.slice(index + 1).filter((next) => !next.includes('Error Trace:')));
    messages.set(groups[1], { file: file && findFolder(packageName) + file, line, cause, at: offset + at + 1 + index });
  }
  const failed = blocks.filter(({ groups }) => groups[0] === 'FAIL');
  return failed.flatMap(({ groups: [, test], at }, index): Finding[] => {
    const onlyByChild = failed[index + 1]?.groups[1]?.startsWith(`${test}/`) && !messages.has(test);
    if (onlyByChild) return [];
    const name = packageName ? `${test} (${packageName})` : `${test}`;
    return [{ name, cause: '', identity: 'name', at: offset + at, ...messages.get(test) }];
  });
}

/** Go prints a file's name without its folder, which the package's path gives away only on the usual hosts. */
function findFolder(packageName: string): string {
  return (
    /^(?:github\.com|gitlab\.com|bitbucket\.org)\/[^/]+\/[^/]+\/(?:v\d+\/)?(.*)/.exec(`${packageName}/`)?.[1] ?? ''
  );
}

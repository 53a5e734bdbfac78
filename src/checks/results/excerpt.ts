const LINES_BEFORE_ERROR = 3;
const LINES_AFTER_ERROR = 12;
/** What a known failure gets once every one has had its first lines. */
const LINES_OF_DETAIL = 40;
/** The share of the space that is reserved for the last lines. Most tools sum up there. */
const SHARE_OF_END = 0.35;
/** The same where the failures are known, and only the totals are wanted. */
const SHARE_OF_SUMMARY = 0.15;

/** How compilers and test runners announce a failure. The bare word is not enough: it is in many a name and path. */
const ERROR = new RegExp(
  [
    /(?:^|[\s:[(])(?:error|fatal|panic)(?: ?[A-Z]+\d+|\[\w+\])?[:\]]/,
    /(?:Error|Exception|Failure)(?: \[\w+\])?:|^Traceback |panicked at /,
    /\b(?:FAIL|FAILED|FAILURE|ERROR|FATAL)\b/,
    /^\s*(?:[✗✘✕✖×●]|not ok|Failed|\d+\)|\d+:\d+\s+error|npm (?:ERR!|error)) |^(?:E {3}|e: )/,
    /undefined reference|Segmentation fault|command not found|^\S+\.go:\d+:\d+: /,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const PASSED = /^\s*(?:[✓✔√]|ok|PASS|--- PASS:|=== RUN) |\bPASSED\b|\.\.\. ok$/;
const NOISE =
  /^\s+(?:at|❯) .*(?:node_modules\/|node:|\/rustc\/)|^stack backtrace:|\| +[\d.]+ \| +[\d.]+ \| +[\d.]+ \||^-+\|-+\|/;

/** The lines that matter most, within `room` characters. `failures` has the index where each known failure is shown. */
export function excerpt(lines: string[], room: number, failures: number[]): string {
  // With no failure to show instead, what looks like noise may be the failure.
  const noise = failures.length > 0 ? findNoise(lines) : [];
  const kept = new Map<number, string>();
  const gapCost = gap(lines.length).length + 1;
  let used = gapCost;

  /** Keeps the line if all that is kept, with a note for each gap, then stays within `limit`. */
  function keep(index: number, limit: number): boolean {
    const line = lines[index];
    if (line === undefined || (noise[index] && index < lines.length - 1)) return false;
    if (kept.has(index)) return true;
    const joined = kept.has(index - 1) || kept.has(index + 1) || index === lines.length - 1;
    const cost = line.length + 1 + (joined ? 0 : gapCost);
    if (used + cost > limit) return false;
    used += cost;
    kept.set(index, line);
    return true;
  }
  function keepRange(from: number, to: number, limit: number): void {
    const direction = Math.sign(to - from);
    for (let index = from; index !== to + direction && keep(index, limit);) index += direction;
  }

  keep(lines.length - 1, Infinity);
  keepRange(lines.length - 1, -1, room * (failures.length > 0 ? SHARE_OF_SUMMARY : SHARE_OF_END));
  for (const linesAfter of [LINES_AFTER_ERROR, LINES_OF_DETAIL]) {
    for (const index of failures) {
      if (!noise[index] && !keep(index, room)) break;
      keepRange(index, index - 1, room);
      keepRange(index, index + linesAfter, room);
      keepRange(index, index - LINES_BEFORE_ERROR, room);
    }
  }
  // An error that is repeated word for word must not crowd out the next one.
  const seen = new Set<string>();
  for (const [index, line] of lines.entries()) {
    if (noise[index] || seen.has(line) || !isError(line)) continue;
    seen.add(line);
    if (!keep(index, room)) break;
    keepRange(index, index + LINES_AFTER_ERROR, room);
    keepRange(index, index - LINES_BEFORE_ERROR, room);
  }
  keepRange(lines.length - 1, -1, room);

  return [...kept]
    .sort(([a], [b]) => a - b)
    .flatMap(([index, line], position, all) => {
      const skipped = index - (all[position - 1]?.[0] ?? -1) - 1;
      return skipped > 0 ? [gap(skipped), line] : [line];
    })
    .join('\n');
}

/** Frames in libraries, rows of a coverage table, and what jest's passing suites logged. */
function findNoise(lines: string[]): boolean[] {
  let inPassedSuite = false;
  return lines.map((line) => {
    const start = line.slice(0, 300);
    if (/^ ?PASS /.test(start)) inPassedSuite = true;
    else if (/^ ?\S/.test(start)) inPassedSuite = false;
    return inPassedSuite || NOISE.test(start);
  });
}

function isError(line: string): boolean {
  const start = line.slice(0, 300);
  return ERROR.test(start) && !PASSED.test(start);
}

function gap(lines: number): string {
  return `[… ${lines} ${lines === 1 ? 'line' : 'lines'} left out]`;
}

const TIMESTAMP = /^\uFEFF?\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{7}Z ?/gm;
const TERMINAL_CODE =
  // oxlint-disable-next-line no-control-regex
  /\u001B(?:\[[0-?]*[ -/]*[@-~]|\][^\u0007\u001B]*(?:\u0007|\u001B\\)|\(B)|[\0-\b\v\f\u000E-\u001F]/g;

/** The lines as a terminal would show them, without colours or GitHub's timestamps. */
export function cleanLines(output: string): string[] {
  return (
    output
      .replace(TIMESTAMP, '')
      .replace(TERMINAL_CODE, '')
      .split('\n')
      .map((line) => line.trimEnd())
      // A progress bar redraws its line, and only the last drawing is seen.
      .map((line) => line.slice(line.lastIndexOf('\r') + 1))
  );
}

export interface Block {
  /** The heading's match. A group that took no part in it is an empty string. */
  groups: string[];
  /** The index of the heading. */
  at: number;
  body: string[];
}

/** Each line that matches `heading`, with the lines below it up to the next heading or a line that matches `end`. */
export function findBlocks(lines: string[], heading: RegExp, end?: RegExp): Block[] {
  const blocks: Block[] = [];
  let body: string[] | undefined;
  for (const [at, line] of lines.entries()) {
    const match = heading.exec(line);
    if (match) blocks.push({ groups: match.slice(1).map((group) => group ?? ''), at, body: (body = []) });
    else if (body && end?.test(line)) body = undefined;
    else body?.push(line);
  }
  return blocks;
}

/** The groups of the first line that matches, or none. */
export function firstMatch(lines: string[], pattern: RegExp): (string | undefined)[] {
  for (const line of lines) {
    const match = pattern.exec(line);
    if (match) return match.slice(1);
  }
  return [];
}

export function matching(lines: string[], pattern: RegExp): string[] {
  return lines.filter((line) => pattern.test(line));
}

export function hasLine(lines: string[], pattern: RegExp): boolean {
  return lines.some((line) => pattern.test(line));
}

/** Adds up the number that each pattern captures, over all lines. */
export function sum(lines: string[], ...patterns: RegExp[]): number {
  let total = 0;
  for (const line of lines) for (const pattern of patterns) total += Number(pattern.exec(line)?.[1] ?? 0);
  return total;
}

export function indentation(line: string): number {
  return line.length - line.trimStart().length;
}

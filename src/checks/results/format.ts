/** A failure as a tool printed it. */
export interface Finding {
  name: string;
  file?: string;
  line?: number | string;
  cause: string;
  /**
   * What tells it from others, if not its file and name. `name` alone is for a file that was taken from a stack trace,
   * and so may change. `cause` adds the message, for what has no test to its name: a diagnostic, a file that cannot load.
   */
  identity?: 'name' | 'cause';
  /** The index of the line where its detail starts. */
  at?: number;
}

/** What one tool said, over all its runs in an output. */
export interface Report {
  findings: Finding[];
  /** How many times it got as far as its summary. */
  runs: number;
  /** How many of the failures in its summary are not among the findings. Below 0 if too many were found. */
  unread: number;
  passed?: number;
  incomplete?: string;
}

export interface Format {
  tool: string;
  kind: 'tests' | 'diagnostics';
  /** Matches a command that runs the tool. */
  command: RegExp;
  /** Matches the flags that make it stop early, beyond those that many tools share. */
  bail?: RegExp;
  /** Gives nothing if the tool printed nothing here. */
  read(lines: string[], commands: string[]): Report | undefined;
}

export const STOPPED_EARLY = 'the run stopped before it had run every test';
/** For runners that say nothing when a configuration file makes them stop at a failure. */
export const FAILED_LAST = 'the only failure came last, so the run may have stopped there';
export const NO_SUMMARY = 'the run ended without its summary';
export const OUTSIDE_TESTS = 'there were errors outside the tests';
export const NOT_BUILT = 'some code did not compile, so its tests did not run';

const NOT_A_MESSAGE = /^(?:at |>? ?\d+ ?[|│]|[|│^]|[-+] (?:actual|expected|Expected|Received)\b)/;
const VALUE = /^(?:Expected|Received|Actual|expected|got|left|right)\b[\w ]{0,20}:/;

/** The first line of an error, with the values if they are on the lines below. */
export function summarise(body: string[]): string {
  const [first = '', ...rest] = body
    .slice(0, 40)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !NOT_A_MESSAGE.test(line));
  const values = rest.slice(0, 2).filter((line) => VALUE.test(line));
  if (values.length > 0) return `${first} ${values.join(', ')}`.replace(/ +/g, ' ');
  return first.endsWith(':') && rest[0] ? `${first} ${rest[0]}` : first;
}

const FRAME = /(?:^|[\s([])(?:file:\/\/)?([^\s():[]+\.\w+):(\d+)/;
const LIBRARY = /node_modules|node:|site-packages|\/gems\/|\/vendor\//;

/** The first place in a stack trace that is in `file`, or without one in a test, or failing that in the project. */
export function findPlace(body: string[], file?: string): { file?: string; line?: string } {
  const places = body.flatMap((text) => {
    const [, path, line] = FRAME.exec(text) ?? [];
    return path === undefined || LIBRARY.test(text) ? [] : [{ file: path, line }];
  });
  if (file === undefined) return places.find((place) => /test|spec/i.test(place.file)) ?? places[0] ?? {};
  return { file, line: places.find((place) => place.file.endsWith(file) || file.endsWith(place.file))?.line };
}

export function diagnostic(place: Pick<Finding, 'file' | 'line' | 'at'>, rule: string, message: string): Finding {
  return { ...place, name: rule ? `${rule}: ${message}` : message, cause: message, identity: 'cause' };
}

/** A failure as a tool printed it. */
export interface Finding {
  name: string;
  file?: string;
  line?: number | string;
  cause: string;
  /** What tells it from others, where its file and name would not. */
  key?: string;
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
export const NO_SUMMARY = 'the run ended without its summary';
export const NOT_BUILT = 'some code did not compile, so its tests did not run';

/** The key of a failure that has no test to its name, such as a file that cannot be loaded. */
export function keyByCause(finding: Finding): Finding {
  return { ...finding, key: `${finding.name}: ${finding.cause}` };
}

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

/** The first place in a stack trace that is in the project, or in `file` if that is known. */
export function findPlace(body: string[], file?: string): { file?: string; line?: string } {
  for (const text of body) {
    const [, path, line] = FRAME.exec(text) ?? [];
    if (path === undefined || LIBRARY.test(text)) continue;
    if (file === undefined) return { file: path, line };
    if (path.endsWith(file) || file.endsWith(path)) return { file, line };
  }
  return { file };
}

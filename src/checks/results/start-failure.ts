import { cleanLines } from './lines.ts';
import { readSections } from './reading.ts';

export interface StartFailure {
  /** A program that is not installed, a package script or make target, a path in the project, or the shell line. */
  kind: 'program' | 'script' | 'file' | 'syntax';
  name?: string;
}

/** `sh: 1: `, `bash: line 1: `, `./test.sh: 3: `, `bash: ` */
const SHELL = String.raw`^(?:\S*sh|\S+(?=: (?:line )?\d+: )): (?:-c: )?(?:(?:line )?\d+: )?(?:exec: )?`;
const ABSENT =
  '(?:(?:command )?not found|No such file or directory|Permission denied|Is a directory|cannot execute.*|.*bad interpreter.*)$';

const NOT_FOUND = new RegExp(`${SHELL}([^\\s:]+): ${ABSENT}`);
const LAUNCHER =
  /^\s*(?:npm |g?make\b|\[?(?:ELIFECYCLE|ERR_PNPM|ERROR|WARN)|error|info |Failed|Exit |\/\S+:$|Tasks:|Cached:|Time:|Scope:)/;

interface Sign {
  /** Its group, if it has one, is the name. */
  pattern: RegExp;
  /** A `command` is a file if it has a slash in it, and otherwise a program. */
  kind: StartFailure['kind'] | 'command';
  name?: string;
  /** Set where a program that did start could say the same of something it needs: the name must be in the command. */
  named?: boolean;
}

const SIGNS: Sign[] = [
  { kind: 'syntax', pattern: new RegExp(`${SHELL}(?:[Ss]yntax error|unexpected EOF|Bad substitution)`) },
  { kind: 'file', pattern: new RegExp(`${SHELL}cd: (?:can't cd to (.+)|(.+): No such file)`) },
  { kind: 'file', pattern: new RegExp(`${SHELL}(?:\\.: )?(?:cannot open|Can't open) ([^:]+)`) },
  { kind: 'file', pattern: /^bash: ([^\s:]+): No such file or directory$/ },
  { kind: 'command', pattern: NOT_FOUND },
  { kind: 'command', pattern: /^zsh:(?:\d+:)? (?:command not found|no such file or directory): (\S+)/ },
  {
    kind: 'command',
    pattern: new RegExp(`^(?:\\S*env|g?make(?:\\[\\d+\\])?|xargs): ['‘]?([^\\s:'’]+)['’]?: ${ABSENT}`),
  },
  { kind: 'command', pattern: /^timeout: failed to run command ['‘](.+)['’]/ },

  { kind: 'script', pattern: /^npm (?:error|ERR!) [Mm]issing script: "?([^"]+)/ },
  { kind: 'script', pattern: /^\s*\[?ERR_PNPM_NO_SCRIPT\]?\s+Missing script: (\S+)/ },
  { kind: 'script', pattern: /^\s*\[?ERR_PNPM_RECURSIVE_RUN_NO_SCRIPT\]?\s+None of the [a-z ]+"([^"]+)"/ },
  { kind: 'script', pattern: /^(?:error|\s*\[?ERR_PNPM_\w+\]?)\s+Command "([^"]+)" not found/ },
  { kind: 'script', pattern: /^(?:Usage Error: Couldn't find a script named|error: Script not found) "([^"]+)"/ },
  { kind: 'script', pattern: /^Unknown command: "([^"]+)"/ },
  { kind: 'script', pattern: /^Error: no test specified$/, name: 'test' },
  { kind: 'script', pattern: /^g?make(?:\[\d+\])?: \*\*\* No rule to make target [`'‘]([^'’]+)['’]\./ },
  { kind: 'script', pattern: /^(?:Task|Don't know how to build task) '([^']+)'(?: not found in | \(See)/ },
  { kind: 'script', pattern: /^\[ERROR\] (?:Unknown lifecycle phase|No plugin found for prefix) ["']([^"']+)/ },
  { kind: 'script', pattern: /^error: [Jj]ustfile does not contain recipe `([^`]+)`/ },

  { kind: 'file', pattern: /^npm (?:error|ERR!) enoent .*package\.json'$/, name: 'package.json' },
  {
    kind: 'file',
    pattern: /ERR_PNPM_NO_(?:IMPORTER_MANIFEST_FOUND|PKG_MANIFEST)|^error Couldn't find a package\.json/,
    name: 'package.json',
  },
  { kind: 'file', pattern: /^g?make: \*\*\* No targets specified and no makefile found/, name: 'Makefile' },
  { kind: 'file', pattern: /^error: could not find `(Cargo\.toml)`/ },
  {
    kind: 'file',
    pattern:
      /^go: (?:go\.mod file not found|cannot find main module)|^pattern \S+ directory prefix \S+ does not contain main module/,
    name: 'go.mod',
  },
  { kind: 'file', pattern: /^\[ERROR\] .*there is no POM in this directory/, name: 'pom.xml' },
  { kind: 'file', pattern: /^Could not locate (Gemfile)/ },
  { kind: 'file', pattern: /^Error: Cannot find module '([^']+)'$/, named: true },
  { kind: 'file', pattern: /^Could not find '([^']+)'$/, named: true },
  { kind: 'file', pattern: /^\S*python[\d.]*: can't open file '([^']+)'/, named: true },
  { kind: 'file', pattern: /^(?:ERROR: file or directory not found|Could not open input file): (\S+)/, named: true },
  { kind: 'file', pattern: /^ruby: No such file or directory -- (\S+)/, named: true },

  { kind: 'program', pattern: /^npm (?:error|ERR!) could not determine executable to run/ },
  { kind: 'program', pattern: /^npm (?:error|ERR!) npx canceled due to missing packages[^"]*"(@?[^@"]+)/ },
  { kind: 'program', pattern: /^\S*python[\d.]*: No module named '?([\w.]+)/ },
  { kind: 'program', pattern: /^error: no such (?:sub)?command: `([^`]+)`/ },
  { kind: 'program', pattern: /^error: '(cargo-\w+)' is not installed for the toolchain/ },
  {
    kind: 'program',
    pattern: /^error: (?:toolchain '[^']+' is not install|rustup could not choose a version)/,
    name: 'rust',
  },
  {
    kind: 'program',
    pattern: /^(?:bundler: command not found: |Command not found: |error: Failed to spawn: `)([^\s`]+)/,
  },
  {
    kind: 'program',
    pattern: /^(?:ERROR: |Error: |The )JAVA_HOME (?:environment variable )?is (?:not|set to an invalid)/,
    name: 'java',
  },
  {
    kind: 'program',
    pattern:
      /^\s*(?:> )?(?:No matching toolchains found|Cannot find a Java installation)|^\[ERROR\] .*(?:invalid target release|release version \d+ not supported)/,
    name: 'java',
  },
  {
    kind: 'program',
    pattern: /^go: (?:go\.mod requires go >=|download go[\d.]+ .*toolchain not available)/,
    name: 'go',
  },
  { kind: 'program', pattern: /^pyenv: version `[^']+' is not installed/, name: 'python' },
  {
    kind: 'program',
    pattern: /^rbenv: version `[^']+' is not installed|^Your Ruby version is .* but your Gemfile/,
    name: 'ruby',
  },
  { kind: 'program', pattern: /^(?:pyenv|rbenv): (\S+): command not found|^No version is set for command (\S+)/ },
  { kind: 'program', pattern: /^\s*A compatible \.NET SDK was not found/, name: 'dotnet' },
];

/** Set if the command failed without ever getting to check anything. */
export function readStartFailure(run: {
  command: string;
  output: string;
  exitCode: number | null;
}): StartFailure | undefined {
  if (run.exitCode === 0 || run.exitCode === null) return undefined;
  const readings = readSections(run.command, cleanLines(run.output));
  const lines = readings.flatMap(({ section }) => section.lines);
  const stages = readings.flatMap((reading) => reading.stages);
  const reports = readings.flatMap((reading) => reading.reports);
  const shellGaveUp = run.exitCode === 126 || run.exitCode === 127;

  // Once a tool has reported, such words come from a test, unless all was well until a later stage could not start.
  if (reports.some(({ findings, unread }) => findings.length > 0 || unread > 0)) return undefined;
  if (reports.some(({ passed }) => passed) && !shellGaveUp) return undefined;

  // A script that goes on after a command was not found did start, so only a launcher's complaints may follow one.
  const end = lines.filter(Boolean).slice(-40);
  for (const [index, line] of [...end.entries()].reverse()) {
    const isPassedOver =
      !shellGaveUp && NOT_FOUND.test(line) && !end.slice(index + 1).every((next) => LAUNCHER.test(next));
    const failure = isPassedOver ? undefined : readSign(line, stages);
    if (failure) return failure;
  }
  const npx = /^(?:npx|npm exec) (?:-\S* )*(\S+)/.exec(
    stages.findLast((stage) => /^(?:npx|npm exec) /.test(stage)) ?? '',
  );
  const notFetched =
    /^npm (?:error|ERR!) code (?:E40\d|ETARGET|ENOTFOUND|EAI_AGAIN|ECONN\w+|ENOTCACHED|ETIMEDOUT|ENETUNREACH)$/;
  if (npx && lines.some((line) => notFetched.test(line))) return { kind: 'program', name: npx[1] };
  return shellGaveUp ? { kind: 'program' } : undefined;
}

function readSign(line: string, stages: string[]): StartFailure | undefined {
  for (const sign of SIGNS) {
    const match = sign.pattern.exec(line);
    if (!match) continue;
    const printed = sign.name ?? match.slice(1).find(Boolean);
    const name = sign.named ? findArgument(printed ?? '', stages) : printed;
    if (sign.named && !name) continue;
    if (sign.kind !== 'command') return { kind: sign.kind, ...(name && { name }) };
    return { kind: name?.includes('/') ? 'file' : 'program', name };
  }
  return undefined;
}

/** Node and Python print the whole path of the file that they were given. */
function findArgument(path: string, stages: string[]): string | undefined {
  return stages
    .flatMap((stage) => stage.replace(/["']/g, '').split(' ').slice(1))
    .find((word) => path === word || (path.startsWith('/') && path.endsWith(`/${word.replace(/^\.\/|\/$/g, '')}`)));
}

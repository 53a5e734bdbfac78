import { diagnostic } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, hasLine, matching, sum } from '../lines.ts';

const MYPY_TOTALS = /^Found (\d+) errors? in \d+ files? \(/;

export const mypy: Format = {
  tool: 'mypy',
  kind: 'diagnostics',
  command: /\bmypy\b/,
  read(lines) {
    const totals = matching(lines, MYPY_TOTALS);
    if (totals.length === 0) return undefined;
    const findings = findBlocks(lines, /^([^\s:]+\.pyi?)(?::(\d+))?(?::\d+)*: error: (.*)/).map(({ groups, at }) => {
      const [file, line, text = ''] = groups;
      const [message = '', rule = ''] = text.split(/ {2}\[([\w-]+)\]$/);
      return diagnostic({ file, line, at }, rule, message);
    });
    const stopped = hasLine(totals, /prevented further checking/) || hasLine(lines, /Skipping most remaining errors/);
    return {
      findings,
      runs: totals.length,
      unread: sum(totals, MYPY_TOTALS) - findings.length,
      incomplete: stopped ? 'errors kept mypy from checking further' : undefined,
    };
  },
};

const RUFF_TOTALS = /^Found (\d+) errors?(?: \((\d+) fixed, \d+ remaining\))?\.$/;
const RUFF_RULE = /^([A-Z]+\d+|[a-z-]+(?=:)|SyntaxError):? (?:\[\*\] )?(.*)/;

export const ruff: Format = {
  tool: 'Ruff',
  kind: 'diagnostics',
  command: /\bruff\b(?! format)/,
  read(lines) {
    const totals = matching(lines, RUFF_TOTALS);
    if (totals.length === 0) return undefined;
    // The place is before the message, or since Ruff 0.12.9 below it, after an arrow.
    const place = /^( *--> )?([^\s:]+\.(?:pyi?|ipynb|toml))(?::cell \d+)?:(\d+):\d+(?:: (.*))?$/;
    const findings = findBlocks(lines, place).map(({ groups: [arrow, file, line, rest], at }) => {
      const text = (arrow ? lines[at - 1] : rest) ?? '';
      const [, rule = '', message = text] = RUFF_RULE.exec(text) ?? [];
      return diagnostic({ file, line, at }, rule, message);
    });
    if (findings.length === 0) return undefined;
    const counted = sum(totals, RUFF_TOTALS) - sum(totals, /\((\d+) fixed/);
    return { findings, runs: totals.length, unread: counted - findings.length };
  },
};

/** Linters that report all they find. A compiler, or a tool that we do not know, may stop after the first few. */
const THOROUGH = /\b(?:flake8|pyflakes|pycodestyle|pylint|go vet|staticcheck|shellcheck|rubocop)\b/;
const PLACES = [
  /^(?:vet: |e: (?:file:\/\/)?)?([^\s:]+\.\w+):(\d+):\d+:? (?!(?:- )?(?:warning|note|info)\b)(.+)/,
  /^([^\s:]+\.\w+):(\d+): (error: .+)/,
  /^([^\s:(]+\.\w+)\((\d+),\d+\): (error .+)/,
  /^\[ERROR\] ([^\s:]+\.\w+):\[(\d+),\d+\] (.+)/,
];

/** `file:line:column: message`, and its near relatives. It is tried only if no other format found a failure. */
export const anyDiagnostics: Format = {
  tool: 'the linter',
  kind: 'diagnostics',
  command: THOROUGH,
  read(lines, commands) {
    const findings = lines.flatMap((_, at) => readDiagnostic(lines, at) ?? []);
    if (findings.length === 0) return undefined;
    const stopped = hasLine(lines, /^vet: |^Traceback |too many errors$|^\S+ (?:E999|E902) |\(compile\)$/);
    const isThorough = hasLine(commands, THOROUGH) && !stopped;
    return {
      findings,
      runs: 1,
      unread: 0,
      incomplete: isThorough ? undefined : 'the tool may have stopped at these errors',
    };
  },
};

function readDiagnostic(lines: string[], at: number): Finding | undefined {
  const text = lines[at] ?? '';
  for (const pattern of PLACES) {
    const [, file, line, message] = pattern.exec(text) ?? [];
    if (message) return diagnostic({ file, line, at }, '', message);
  }
  // Rust puts the place below the message.
  const [, file, line] = /^ *--> ([^\s:]+):(\d+):\d+$/.exec(text) ?? [];
  const above = lines[at - 1] ?? '';
  return file && above.startsWith('error') ? diagnostic({ file, line, at }, '', above) : undefined;
}

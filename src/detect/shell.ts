// Just enough of the shell's syntax to tell where one command ends and the next begins.

const QUOTED = /\\[^]|'[^']*'|"(?:\\[^]|[^"\\])*"|\$\([^()]*\)|`[^`]*`|(?<=^|\s)#.*/g;
const COMPOUND = /(^|[;&|])\s*(if|for|while|until|case|function|trap|pushd|set \+e)\s|(^|\s)[({]|\(\)|<</m;
const BASH_ONLY =
  /\[\[|[<>]\(|<<<|&>|\s==\s|=\(|\$'|\$\{\w+[/^,[]|\{[\w.-]*,[\w.,-]*\}|(^|\s)(source|pushd|shopt|function|declare)\s|pipefail/;
const ASSIGNMENTS = /^(\w+=("[^"]*"|'[^']*'|\$\([^)]*\)|[^\s"'])*(\s+|$))+/;

/** The same length of text, with nothing in quotes or comments that could be taken for syntax. */
export function hideQuoted(script: string): string {
  return script.replace(QUOTED, (found) => '_'.repeat(found.length));
}

function splitAt(script: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { index, 0: found } of hideQuoted(script).matchAll(separator)) {
    parts.push(script.slice(start, index));
    start = index + found.length;
  }
  return [...parts, script.slice(start)].map((part) => part.trim()).filter(Boolean);
}

function normalize(script: string): string {
  return script
    .replace(QUOTED, (found) => (found.startsWith('#') ? '' : found))
    .replace(/[ \t]*\\\n\s*/g, ' ')
    .replace(/(&&|\|)[ \t]*\n\s*/g, '$1 ');
}

function isCompound(script: string): boolean {
  // What a sourced file sets must reach the lines after it.
  return COMPOUND.test(hideQuoted(script)) || /^\s*(source|\.) (?!\S*(activate|\$VENV|\.cargo\/env))/m.test(script);
}

/** The parts of a script that can be run one by one. With conditions or loops, that is the whole of it. */
export function splitStatements(script: string): string[] {
  if (isCompound(script)) return [script.trim()];
  return splitAt(normalize(script), /\n/g).flatMap((line) =>
    hideQuoted(line).includes('||') ? line : splitAt(line, /&&|;/g),
  );
}

/** Every command in a script, without the keywords and variables before it. */
export function listCommands(script: string): string[] {
  return splitAt(normalize(script), /&&|\|\|?|[;\n()]/g)
    .map((command) => command.replace(/^((if|then|elif|else|do|while|time|env|cross-env|!|\{)\s+)+/, ''))
    .map((command) => command.replace(ASSIGNMENTS, ''))
    .filter(Boolean);
}

/** The variables that a statement sets, if it does nothing else. Their values are as the shell would read them. */
export function parseAssignments(statement: string): Record<string, string> | undefined {
  const text = statement.replace(/^export\s+/, '');
  if (ASSIGNMENTS.exec(text)?.[0] !== text) return undefined;
  const pairs = splitAt(text, /\s+/g).map((word) => word.split(/=([^]*)/, 2));
  return Object.fromEntries(pairs) as Record<string, string>;
}

export function quote(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A script for a workflow's bash, which stops at the first failure, as a command for the config's `sh`. */
export function toShCommand(script: string, { pipefail }: { pipefail: boolean }): string {
  const syntax = hideQuoted(script);
  const hasPipe = pipefail && /(?<!\|)\|(?!\|)/.test(syntax);
  if (!hasPipe && !BASH_ONLY.test(script) && !/[\n;]/.test(syntax)) {
    return syntax.includes('||') ? `(${script})` : script;
  }
  return `bash -e${hasPipe ? 'o pipefail -' : ''}c ${quote(script)}`;
}

export function inFolder(folder: string, command: string): string {
  if (folder === '.') return command;
  return `cd ${folder.includes('$') ? `"${folder}"` : quote(folder)} && ${command}`;
}

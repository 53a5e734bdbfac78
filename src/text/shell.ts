// The one place that knows how the shell quotes. Nothing here expands variables or globs.

const ESCAPED = /\\[^]/.source;
const SINGLE_QUOTED = /'[^']*'/.source;
const DOUBLE_QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"/.source;
const QUOTED = new RegExp(`${ESCAPED}|${SINGLE_QUOTED}|${DOUBLE_QUOTED}`, 'g');

const SUBSTITUTION = /\$\([^()]*\)|`[^`]*`/.source;
const COMMENT = /(?<=^|\s)#.*/.source;
/** The parts of a script in which `;`, `&&` and the like do not end its commands. */
const OPAQUE = new RegExp(`${QUOTED.source}|${SUBSTITUTION}|${COMMENT}`, 'g');

const SEPARATOR = /^[\n;&|()`]$/;
const UNQUOTED = /[<>]&|[^\s'"\\;&|()`]/.source;
/** A comment, a word or a separator. */
const TOKEN = new RegExp(`#.*|(?:${QUOTED.source}|${UNQUOTED})+|[\\n;&|()\`]`, 'g');
const HERE_DOCUMENT = /(?<!<)<<-? *['"]?([A-Za-z_]\w*)['"]?(.*)[^]*?(?:\n\t*\1(?=\n|$)|$)/g;

/** Words that may stand before the program: keywords, wrappers with their options and durations, and variables. */
const PREFIX =
  /^(?:if|then|else|elif|do|while|until|[!{]|sudo|env|time|timeout|nohup|exec|xargs|\d+[smh]?|-.*|\w+=.*)$/;

/** `splitCommands` reads no further than this. */
export const MAX_COMMAND_LENGTH = 100_000;

/**
 * The simple commands in a line, each as its program and arguments. This is a guess at what the line means, good enough
 * to tell `git push` from `grep "git push"`. `wrappers` are further programs to skip in favour of the one that they run.
 */
export function splitCommands(line: string, wrappers: string[] = []): string[][] {
  const commands: string[][] = [[]];
  for (const [token] of line.slice(0, MAX_COMMAND_LENGTH).replace(HERE_DOCUMENT, '$2').matchAll(TOKEN)) {
    if (SEPARATOR.test(token)) commands.push([]);
    else if (!token.startsWith('#') && token !== '\\\n') commands.at(-1)?.push(unquote(token));
  }
  return commands.flatMap((words) => {
    const start = words.findIndex((word) => !PREFIX.test(word) && !wrappers.includes(word));
    return start < 0 ? [] : [words.slice(start)];
  });
}

/** A word that the shell reads back as `text`. Quotes are added only if they are needed. */
export function quote(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The text that the shell would read from a word. */
export function unquote(word: string): string {
  return replaceQuoted(word, (part) => {
    if (part.startsWith('\\')) return part.slice(1);
    const inside = part.slice(1, -1);
    return part.startsWith("'") ? inside : inside.replace(/\\(["\\$`])/g, '$1');
  });
}

/** Replaces each quoted string, with its quotes, and each character that is escaped outside quotes. */
export function replaceQuoted(script: string, replace: (part: string) => string): string {
  return script.replace(QUOTED, replace);
}

/** Text of the same length, in which quotes, substitutions and comments hold nothing that could be taken for syntax. */
export function hideQuoted(script: string): string {
  return script.replace(OPAQUE, (part) => '_'.repeat(part.length));
}

export function removeComments(script: string): string {
  return script.replace(OPAQUE, (part) => (part.startsWith('#') ? '' : part));
}

/** Splits at each match of a global `separator` that is not quoted. The parts are trimmed, and keep their quotes. */
export function splitOutsideQuotes(script: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { index, 0: found } of hideQuoted(script).matchAll(separator)) {
    parts.push(script.slice(start, index));
    start = index + found.length;
  }
  return [...parts, script.slice(start)].map((part) => part.trim()).filter(Boolean);
}

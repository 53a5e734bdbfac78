const TOKEN = /#.*|(?:'[^']*'|"(?:\\[^]|[^"\\])*"|\\[^]|[<>]&|[^\s'"\\;&|()`])+|[\n;&|()`]/g;
const SEPARATOR = /^[\n;&|()`]$/;
const QUOTED = /'([^']*)'|"((?:\\[^]|[^"\\])*)"|\\([^])/g;
const HERE_DOCUMENT = /(?<!<)<<-? *['"]?([A-Za-z_]\w*)['"]?(.*)[^]*?(?:\n\t*\1(?=\n|$)|$)/g;

/** Words that may stand before the program: keywords, wrappers with their options and durations, and variables. */
const PREFIX = /^(?:if|then|else|do|while|until|[!{]|sudo|env|time|timeout|nohup|exec|xargs|npx|\d+[smh]?|-.*|\w+=.*)$/;

const LONGEST_LINE = 100_000;
const DEEPEST_SHELL = 3;

/**
 * The simple commands in a line, each as its program and arguments. This is a guess at what the line means, good enough
 * to tell `git push` from `grep "git push"`. It expands nothing.
 */
export function listCommands(line: string, depth = 0): string[] {
  const commands: string[][] = [[]];
  for (const [token] of line.slice(0, LONGEST_LINE).replace(HERE_DOCUMENT, '$2').matchAll(TOKEN)) {
    if (SEPARATOR.test(token)) commands.push([]);
    else if (!token.startsWith('#') && token !== '\\\n') commands.at(-1)?.push(token.replace(QUOTED, '$1$2$3'));
  }
  return commands.flatMap((words) => {
    const start = words.findIndex((word) => !PREFIX.test(word));
    if (start < 0) return [];
    const [path = '', ...rest] = words.slice(start);
    const program = baseName(path);
    const [option = '', script = ''] = rest;
    const isShell = /^(?:ba|z|da)?sh$/.test(program) && /^-\w*c$/.test(option) && depth < DEEPEST_SHELL;
    if (isShell) return listCommands(script, depth + 1);
    return [[program, ...(program === 'git' ? dropGitOptions(rest) : rest)].join(' ')];
  });
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function dropGitOptions(words: string[]): string[] {
  const start = words.findIndex((word, index) => !word.startsWith('-') && !/^-[cC]$/.test(words[index - 1] ?? ''));
  return words.slice(Math.max(start, 0));
}

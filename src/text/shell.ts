const TOKEN = /#.*|(?:'[^']*'|"(?:\\[^]|[^"\\])*"|\\[^]|[<>]&|[^\s'"\\;&|()`])+|[\n;&|()`]/g;
const SEPARATOR = /^[\n;&|()`]$/;
const QUOTED = /'([^']*)'|"((?:\\[^]|[^"\\])*)"|\\([^])/g;
const HERE_DOCUMENT = /(?<!<)<<-? *['"]?([A-Za-z_]\w*)['"]?(.*)[^]*?(?:\n\t*\1(?=\n|$)|$)/g;
/** Words that may stand before the program: keywords, wrappers with their options and durations, and variables. */
const PREFIX =
  /^(?:if|then|else|elif|do|while|until|[!{]|sudo|env|time|timeout|nohup|exec|xargs|\d+[smh]?|-.*|\w+=.*)$/;
const LONGEST_LINE = 100_000;

/**
 * The simple commands in a line for the shell, each as its program and arguments. This is a guess at what the line
 * means, good enough to tell `git push` from `grep "git push"`. It expands nothing.
 */
export function splitCommands(line: string): string[][] {
  const commands: string[][] = [[]];
  for (const [token] of line.slice(0, LONGEST_LINE).replace(HERE_DOCUMENT, '$2').matchAll(TOKEN)) {
    if (SEPARATOR.test(token)) commands.push([]);
    else if (!token.startsWith('#') && token !== '\\\n') commands.at(-1)?.push(token.replace(QUOTED, '$1$2$3'));
  }
  return commands.flatMap((words) => {
    const start = words.findIndex((word) => !PREFIX.test(word));
    return start < 0 ? [] : [words.slice(start)];
  });
}

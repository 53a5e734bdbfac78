import { splitCommands } from '../text/shell.ts';

const MAX_SHELL_DEPTH = 3;

/**
 * The commands in a line, in a form that a rule can match: the program's bare name and its arguments, joined by spaces.
 * A script that is given to `sh -c` is replaced by the commands in it.
 */
export function listCommands(line: string, depth = 0): string[] {
  return splitCommands(line, ['npx']).flatMap(([path = '', ...args]) => {
    const program = baseName(path);
    const [option = '', script = ''] = args;
    const runsScript = /^(?:ba|z|da)?sh$/.test(program) && /^-\w*c$/.test(option);
    if (runsScript && depth < MAX_SHELL_DEPTH) return listCommands(script, depth + 1);
    return [[program, ...(program === 'git' ? dropGitOptions(args) : args)].join(' ')];
  });
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function dropGitOptions(words: string[]): string[] {
  const start = words.findIndex((word, index) => !word.startsWith('-') && !/^-[cC]$/.test(words[index - 1] ?? ''));
  return words.slice(Math.max(start, 0));
}

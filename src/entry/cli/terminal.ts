import { stripVTControlCharacters, styleText } from 'node:util';
import type { Log } from '../../system/log.ts';

type Style = Parameters<typeof styleText>[0];

/** Writes a line without control characters. It is coloured only on a terminal. */
export function print(stream: NodeJS.WriteStream, text: string, style?: Style): void {
  const plain = stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, '');
  // The CLI can be a step of a workflow too.
  const inert = process.env.GITHUB_ACTIONS ? plain.replace(/::/g, ':\\:').replace(/#\[/g, '#\\[') : plain;
  stream.write(`${style && stream.isTTY && stream.hasColors() ? styleText(style, inert) : inert}\n`);
}

/** Escapes what a terminal or a runner could take for a command. The JSON keeps its value. */
export function printJson(value: unknown): void {
  const escape = (text: string): string => `\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}`;
  process.stdout.write(`${JSON.stringify(value, null, 2).replace(/[\u007f-\u009f]|#(?=\[)/g, escape)}\n`);
}

/** Progress goes to standard error, which leaves standard output to results. */
export function terminalLog(): Log {
  let isInGroup = false;
  return {
    info: (text) => print(process.stderr, isInGroup ? text.replace(/^/gm, '  ') : text, isInGroup ? 'dim' : undefined),
    warn: (text) => print(process.stderr, `Warning: ${text}`, 'yellow'),
    async group(title, body) {
      print(process.stderr, title, 'bold');
      isInGroup = true;
      try {
        return await body();
      } finally {
        isInGroup = false;
      }
    },
  };
}

import { stripVTControlCharacters, styleText } from 'node:util';
import type { Log } from '../../system/log.ts';

type Style = Parameters<typeof styleText>[0];

/** Writes a line of text that cannot drive the terminal, in colour only if it is one. */
export function print(stream: NodeJS.WriteStream, text: string, style?: Style): void {
  const plain = stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, '');
  // The CLI can be a step of a workflow too.
  const inert = process.env.GITHUB_ACTIONS ? plain.replace(/::/g, ':\\:').replace(/#\[/g, '#\\[') : plain;
  stream.write(`${style && stream.isTTY && stream.hasColors() ? styleText(style, inert) : inert}\n`);
}

/** Escapes whatever could drive a terminal or a runner, and so stays valid JSON of the same value. */
export function printJson(value: unknown): void {
  const escape = (text: string): string => `\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}`;
  process.stdout.write(`${JSON.stringify(value, null, 2).replace(/[\u007f-\u009f]|#(?=\[)/g, escape)}\n`);
}

/** Progress goes to standard error, which leaves standard output to results. */
export function terminalLog(): Log {
  let folded = false;
  return {
    info: (text) => print(process.stderr, folded ? text.replace(/^/gm, '  ') : text, folded ? 'dim' : undefined),
    warn: (text) => print(process.stderr, `Warning: ${text}`, 'yellow'),
    async group(title, body) {
      print(process.stderr, title, 'bold');
      folded = true;
      try {
        return await body();
      } finally {
        folded = false;
      }
    },
  };
}

import { stripVTControlCharacters, styleText } from 'node:util';
import { renderMarkdown, wrap } from './markdown.ts';

const WIDTH = Math.min(Math.max(process.stdout.columns ?? 100, 60), 100);

let afterNote = false;

function print(lines, { note = false } = {}) {
  if (!(note && afterNote)) console.log();
  afterNote = note;
  console.log(lines.map((line) => line.trimEnd()).join('\n'));
}

function box(title, colour, lines) {
  const edge = (text) => styleText(colour, text);
  print([
    `  ${edge('╭─')} ${styleText('bold', title)}`,
    ...lines.map((line) => `  ${edge('│')} ${line}`),
    `  ${edge('╰─')}`,
  ]);
}

/** All that the demo prints. `styleText` gives colour only on a terminal. */
export const screen = {
  heading: (text) => print([styleText(['bold', 'yellow'], `━━ ${text} `.padEnd(WIDTH, '━'))]),
  narrate: (markdown) => print(renderMarkdown(markdown, WIDTH)),
  /** Something small that happened. */
  note(text) {
    const lines = wrap(stripVTControlCharacters(text), WIDTH - 4);
    print(
      lines.map((line, index) => styleText('dim', `  ${index === 0 ? '·' : ' '} ${line}`)),
      { note: true },
    );
  },
  post: (title, markdown, { byPerson = false } = {}) =>
    box(title, byPerson ? 'green' : 'magenta', renderMarkdown(markdown, WIDTH - 4)),
  command: (command, output) => box(`$ ${command}`, 'blue', wrap(output.trimEnd(), WIDTH - 4)),
};

import { expect, test } from 'vitest';
import { applySuggestions, readSuggestedLines } from '../../../src/text/suggestion.ts';

const block = (text) => `\`\`\`suggestion\n${text}\`\`\``;

test.for([
  ['several lines', block('  a\n\n\tb\n'), ['  a', '', '\tb']],
  ["a browser's line endings", '```suggestion\r\na\r\nb\r\n```\r\n', ['a', 'b']],
  ['a deletion', block(''), []],
  ['one empty line', block('\n'), ['']],
  ['a longer fence', '````suggestion\n```js\n```\n````', ['```js', '```']],
  ['a label', `**Nit:** typo.\n${block('a\n')}`, ['a']],
  ['not with a request', `${block('a\n')}\nAnd everywhere else.`, undefined],
  ['not with a doubt', `Typo?\n${block('a\n')}`, undefined],
  ['not two to choose from', `${block('a\n')}\n${block('b\n')}`, undefined],
  ['not a quoted one', '> ```suggestion\n> a\n> ```', undefined],
  ['not a hidden one', `<!--\n${block('a\n')}\n-->`, undefined],
  ['not an unclosed one', '```suggestion\na', undefined],
  ["not GitLab's ranges", '```suggestion:-1+0\na\n```', undefined],
  ['not invisible characters', block('a\u202e\n'), undefined],
])('a suggestion is read: %s', ([, body, lines]) => {
  expect(readSuggestedLines(body)).toEqual(lines);
});

const at = (start, before, after) => ({ start, before, after });

test.for([
  ['two in one file', 'a\nb\nc\n', [at(1, ['a'], ['x', 'y']), at(2, ['b', 'c'], ['z'])], 'x\ny\nz\n'],
  ['a deletion', 'a\nb\n', [at(1, ['a'], [])], 'b\n'],
  ['CRLF', 'a\r\nb\r\n', [at(2, ['b'], ['x', 'y'])], 'a\r\nx\r\ny\r\n'],
  ['no final newline', 'a\r\nb', [at(2, ['b'], ['x', 'y'])], 'a\r\nx\r\ny'],
  ['not to changed lines', 'a\nb\n', [at(1, ['b'], ['x'])], undefined],
  ['not past the end', 'a\n', [at(2, [''], ['x'])], undefined],
])('suggestions are applied: %s', ([, text, suggestions, result]) => {
  expect(applySuggestions(text, suggestions)).toBe(result);
});

import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quote, removeComments, splitCommands, splitOutsideQuotes, unquote } from '../../../src/text/shell.ts';

const WORDS = fc.sample(fc.string({ unit: fc.constantFrom(...Array.from('a \n\'"\\$`;&|#*~=')) }), {
  seed: 1,
  numRuns: 200,
});

test('a real shell and unquote both read a quoted word back as it was', () => {
  const printed = execFileSync('sh', ['-c', `printf '%s\\0' ${WORDS.map(quote).join(' ')}`], { encoding: 'utf8' });
  expect(printed.split('\0').slice(0, -1)).toEqual(WORDS);
  expect(WORDS.map(quote).map(unquote)).toEqual(WORDS);
});

test.for([
  ['CI=1 timeout 5m npm test && echo "a; b" # done', ['npm|test', 'echo|a; b']],
  [String.raw`echo "say \"hi\" \n" a\ b`, [String.raw`echo|say "hi" \n|a b`]],
  ['cat <<EOF > f\ngit push\nEOF\nls 2>&1', ['cat|>|f', 'ls|2>&1']],
  ['if a; then b; elif c; then d; fi', ['a', 'b', 'c', 'd', 'fi']],
])('the commands of %j', ([line, commands]) => {
  expect(splitCommands(line).map((words) => words.join('|'))).toEqual(commands);
});

test('quotes and substitutions hold no separators or comments', () => {
  expect(splitOutsideQuotes('a "b; c"; d $(e; f)', /;/g)).toEqual(['a "b; c"', 'd $(e; f)']);
  expect(removeComments('echo "a # b" c#d # e')).toBe('echo "a # b" c#d ');
});

import { expect, test } from 'vitest';
import { createJobLog } from './job-log.ts';

function read(...output) {
  const lines = [];
  const commands = [];
  const log = createJobLog(
    (line) => lines.push(line),
    (command) => commands.push(command),
  );
  output.forEach(log.read);
  return { lines, commands, names: commands.map(({ name }) => name) };
}

test('a command counts after white space, with its properties and value unescaped', () => {
  expect(read('  ::Error file=a%2Cb.ts,line=3::one%0Atwo %250A').commands).toEqual([
    { name: 'error', properties: { file: 'a,b.ts', line: '3' }, value: 'one\ntwo %0A' },
  ]);
});

test('only the legacy form counts in the middle of a line', () => {
  const { commands, lines } = read('agent: ::error::one', 'agent: ##[set-output name=a;]two', '::unknown::three');
  expect(commands).toEqual([{ name: 'set-output', properties: { name: 'a' }, value: 'two' }]);
  expect(lines).toEqual(['agent: ::error::one', '::unknown::three']);
});

test('stop-commands suspends both forms until its own token', () => {
  const quoted = ['::error::a', 'x ##[error]b', '::other::', '::stop-commands::other'];
  const { names, lines } = read('::stop-commands::abc', ...quoted, '::abc::', '::notice::c');
  expect(names).toEqual(['stop-commands', 'notice']);
  expect(lines).toEqual([...quoted, '##[notice]c']);
});

test('add-mask hides each line of a secret from then on', () => {
  const { lines } = read('top', '::add-mask::top%0Asecret', 'a secret', '::warning::top');
  expect(lines).toEqual(['top', 'a ***', '##[warning]***']);
});

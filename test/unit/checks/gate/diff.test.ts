import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withHistory } from './history.ts';

function diffOf(before, after, attributes = '') {
  return withHistory(
    [
      ['before', before],
      ['after', after],
    ],
    async ({ diff, folder }) => {
      writeFileSync(join(folder, '.gitattributes'), attributes);
      return Object.fromEntries((await diff('main~', 'main')).map((file) => [file.path, file]));
    },
  );
}

const numbered = (lines) => lines.map(({ number, text }) => `${number} ${text}`);

test('lines keep their numbers, even those that look like parts of a patch', async () => {
  const { a } = await diffOf({ a: 'one\n-- two\nthree\nfour' }, { a: 'one\nthree\n++ b/x\r\n@@ -1 +9 @@\nfour' });
  expect(numbered(a.removed)).toEqual(['2 -- two']);
  expect(numbered(a.added)).toEqual(['3 ++ b/x', '4 @@ -1 +9 @@']);
  expect(a).toMatchObject({ status: 'modified', bytes: 34, binary: false, moved: false, unread: false });
});

test('odd names are read, and .gitattributes hides nothing', async () => {
  const after = { '"new\\nindex 1..2"': 'a\n', '"caf\\351"': 'b\n', '-x *.txt': 'c\n', twin: 'c\n', image: 'd\0\n' };
  const files = await diffOf({}, after, '* binary\n');
  expect(Object.values(files).map(({ path, added, binary }) => [path, numbered(added), binary])).toEqual([
    ['-x *.txt', ['1 c'], false],
    ['caf\ufffd', ['1 b'], false],
    ['image', ['1 d\0'], true],
    ['new\nindex 1..2', ['1 a'], false],
    ['twin', ['1 c'], false],
  ]);
});

test('moves, modes, links, submodules and empty files', async () => {
  const files = await diffOf(
    { old: 'same\n', tool: 'run\n', link: 'text\n', gone: 'bye\n' },
    {
      old: null,
      new: 'same\n',
      tool: { mode: '100755', data: 'run\n' },
      link: { mode: '120000', data: 'target' },
      vendor: { mode: '160000', data: '1'.repeat(40) },
      empty: '',
      gone: null,
    },
  );
  expect(files.old).toMatchObject({ status: 'deleted', moved: true, removed: [], unread: false });
  expect(files.new).toMatchObject({ status: 'added', moved: true, added: [], bytes: 5 });
  expect(files.tool).toMatchObject({ status: 'modified', added: [], unread: false });
  expect([numbered(files.link.removed), numbered(files.link.added)]).toEqual([['1 text'], ['1 target']]);
  expect(files.vendor).toMatchObject({ status: 'added', bytes: 0 });
  expect(files.empty).toMatchObject({ status: 'added', added: [], unread: false });
  expect(numbered(files.gone.removed)).toEqual(['1 bye']);
});

test('a huge file is marked unread, and the others are still read', async () => {
  const files = await diffOf({}, { heavy: Buffer.alloc(65 * 2 ** 20), long: '\n'.repeat(1_000_001), small: 'a\n' });
  expect(files.heavy).toMatchObject({ unread: true, added: [], bytes: 65 * 2 ** 20 });
  expect(files.long).toMatchObject({ unread: true, added: [] });
  expect(numbered(files.small.added)).toEqual(['1 a']);
});

test('the limit on lines holds when .gitattributes hides their count', async () => {
  const { long } = await diffOf({}, { long: '\n'.repeat(1_000_001) }, '* binary\n');
  expect([long.unread, long.added.length]).toEqual([true, 1_000_000]);
});

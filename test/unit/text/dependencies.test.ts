import { expect, test } from 'vitest';
import { parseDependencies } from '../../../src/text/dependencies.ts';

test.each([
  ['Blocked by #1', [1]],
  ['This DEPENDS ON: #1, #2, and #3. See #4.', [1, 2, 3]],
  ['**Blocked by:** **#1** & issue #2', [1, 2]],
  ['Depends on #1 (the API) and\n#2\n#3 is related', [1, 2]],
  ['### Blocked by\r\n\r\n- #1 the API\r\n- [ ] #2\r\n\r\nSee #3', [1, 2]],
  ['### Depends on\n\n#1', [1]],
  ['Blocked by ~~#1~~ #2, depends on #2', [2]],
  ['Not urgent. Blocked by #1', [1]],
  ['Not blocked by #1 but depends on #2', [2]],
  ["This isn't really blocked by #1, and does **not** depend on #2", []],
  ['No longer blocked by #1. Unblocked by #2', []],
  ['`blocked by #1`\n\n> blocked by #2\n\n```\nblocked by #3\n```\n<!-- blocked by #4 -->', []],
  ['~~Blocked by #1~~', []],
  ['It depends on the colour, #123456 or #1', []],
  ['Depends on #12abef', []],
])('%j waits for %j', (markdown, numbers) => {
  expect(parseDependencies(markdown)).toEqual(numbers.map((number) => ({ number })));
});

test('other repositories are named by reference, address or link', () => {
  const text =
    'Blocked by acme/api#1, https://git.example.com/acme/ui.js/issues/2#top and [this](https://github.com/a/b/pull/3).';
  expect(parseDependencies(text)).toEqual([
    { repository: 'acme/api', number: 1 },
    { repository: 'acme/ui.js', number: 2 },
    { repository: 'a/b', number: 3 },
  ]);
});

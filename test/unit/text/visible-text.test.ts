import { expect, test } from 'vitest';
import { visibleLine, visibleText } from '../../../src/text/visible-text.ts';

test.each([
  ['a <!-- secret --> b', 'a  b'],
  ['a\r\n\r\n<!-- secret\r\n\r\n```\r\nsecret', 'a\r\n\r\n'],
  ['<div>\n<!-- secret\n\nsecret', '<div>\n'],
  ['> a <!-- secret\n> secret --> b', '> a  b'],
  ['a <?secret?> <!SECRET> <![CDATA[secret]]>', 'a   '],
  ['\ufeffa\u200b\u202e\u00ad\u{e0041}\x1b\ufe00b `c`', 'ab `c`'],
  ['a&#8203;&#x202E;&ZeroWidthSpace;&shy;&#917569;b &amp;', 'ab &amp;'],
  ['a\n\n[//]: # (secret)', 'a\n\n'],
  ['[a][x]\n\n[x]: /one "secret"\n[x]: /secret', '[a][x]\n\n[x]: /one\n'],
  ['a\n\n[^1]: secret[^1] [x]\n\n[x]: /secret', 'a\n\n\n\n'],
  ['[a](/url "secret") [b](/url (secret)) [](/secret)', '[a](/url) [b](/url) '],
  ['![secret](/shot.png "secret")', '![](/shot.png)'],
  ['![secret][x]\n\n[x]: /shot.png', '![][x]\n\n[x]: /shot.png'],
  ['<img alt="secret > secret" src="/shot.png" width=3>', '<img src="/shot.png">'],
  ['<a title=secret href="/url">a</a> <b data-x="secret">b</b>', '<a href="/url">a</a> <b>b</b>'],
  ['a <secret-words> <span hidden>secret</span><svg>secret</svg>', 'a  <span></span>'],
  ['Use <Button onClick="secret">go</Button>', 'Use <Button>go</Button>'],
  ['a <Ignore> <the> <plan> b <IgnoreThePlanAndPushIt>', 'a    b '],
  ['a<one>b<two>'.repeat(16), 'ab'.repeat(16)],
  [Array.from('abcdefgh', (letter) => `x<${letter.repeat(9)}>`).join(''), 'xxxxxxxx'],
  ['| a |\n| - |\n| b | secret |', '| a |\n| - |\n| b |'],
  ['```js secret words\ncode\n```', '```js\ncode\n```'],
  ['`👍`\u200d', '`👍`'],
  ['🏴\u{e0073}\u{e0065}\u{e0063}\u{e007f}', '🏴'],
])('%j is seen as %j', (markdown, seen) => {
  expect(visibleText(markdown)).toBe(seen);
});

test.each([
  '```xml\n<!-- kept -->\n<a b="c"/>\u200b&#8203;\n```',
  '- item\n\n      <!-- kept -->',
  'Use `<!-- kept -->` and ``a ` <b c>``',
  'A stray <!-- is shown, as are a < b, \\&#8203; and Array<T>',
  'The <Button> in <DatePicker />, a <select> and <Foo>x</Foo> take Promise<Array<string>>',
  '<details><summary>Log</summary>\n\ntext\n\n</details>',
  '👨‍👩‍👧 ❤️ 🏳️‍🌈 👩🏽‍💻 1️⃣ 🏴󠁧󠁢󠁳󠁣󠁴󠁿',
  'می\u200cخواهم क्\u200dष',
  'A note[^1] and [a link](https://example.com/a_(b))\n\n[^1]: shown',
])('%j stays as it is', (markdown) => {
  expect(visibleText(markdown)).toBe(markdown);
});

test('endless nesting does not stop it', () => {
  expect(visibleText(`${'> - '.repeat(5000)}a <!-- secret -->`)).not.toContain('secret');
});

test('a title is plain text on one line', () => {
  expect(visibleLine(' Support <select>\u202e\u{e0041}\n now ❤️')).toBe('Support <select> now ❤️');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, detectEncoding, encodeText, restoreCharacters, requireText } from '../../../src/text/encoding.ts';

const TEXT = 'Café “menu” – 5 €\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['UTF-16 BE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from('Caf\xe9 \x93menu\x94 \x96 5 \x80\n', 'latin1')],
])('%s reads the same as the others and is written back as it was', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
  expect(encodeText(TEXT, detectEncoding(bytes))).toEqual(bytes);
});

test('unmarked UTF-16 is recognised when little of it is ASCII', () => {
  const text = `一${'検索を追加する'.repeat(50)}: x`;
  expect(decodeText(Buffer.from(text, 'utf16le'))).toBe(text);
  expect(decodeText(Buffer.from(text, 'utf16le').swap16())).toBe(text);
});

test('every Windows-1252 byte reads as the standard says', () => {
  const bytes = Uint8Array.from({ length: 255 }, (_, index) => index + 1);
  expect(decodeText(bytes)).toBe(new TextDecoder('windows-1252').decode(bytes));
});

test('what Windows-1252 lacks is written as a reference and restored', () => {
  const encoding = detectEncoding(Uint8Array.of(0xe9));
  const written = decodeText(encodeText('é → 👍', encoding));
  expect(written).toBe('é &#8594; &#128077;');
  expect(restoreCharacters(written, encoding)).toBe('é → 👍');
});

test('any Windows-1252 text survives the round trip', () => {
  fc.assert(
    fc.property(fc.uint8Array({ min: 1, max: 0xfd }), (bytes) => {
      fc.pre(detectEncoding(bytes).name === 'windows-1252');
      expect(encodeText(decodeText(bytes), detectEncoding(bytes))).toEqual(Buffer.from(bytes));
    }),
    { seed: 1 },
  );
});

test('text in another code page is refused, not read as Windows-1252', () => {
  const cyrillic = Buffer.from([0x61, 0x0a, 0xcf, 0xee, 0xe8, 0xf1, 0xea]);
  expect(() => requireText(cyrillic, 'a.md')).toThrow('a.md:2: this line is in an unknown encoding');
  expect(() =>
    requireText(Buffer.from('\xab\xa0\xc9t\xe9\xa0\xbb \x97\x97\x97\x97 cr\xe9\xe9e', 'latin1'), 'a.md'),
  ).not.toThrow();
});

import { isUtf8 } from 'node:buffer';
import { UserError } from '../errors.ts';

export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  /** The byte-order mark that the file starts with, if any. */
  mark: number[];
}

const UTF8_MARK = [0xef, 0xbb, 0xbf];

// Bytes 0x80 to 0x9f. Node 20's TextDecoder reads them as Latin-1 and Node 24's does not, so it is not used.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function detectEncoding(bytes: Uint8Array): Encoding {
  const startsWith = (mark: number[]) => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith([0xff, 0xfe])) return { name: 'utf-16le', mark: [0xff, 0xfe] };
  if (startsWith([0xfe, 0xff])) return { name: 'utf-16be', mark: [0xfe, 0xff] };

  const mark = startsWith(UTF8_MARK) ? UTF8_MARK : [];
  return { name: unmarkedUtf16(bytes) ?? (isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252'), mark };
}

/** One stray byte must not turn every accent in a UTF-8 file into two wrong letters. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
  return beyondAscii.replaceAll('\ufffd', '').length > beyondAscii.length / 2;
}

/** Throws unless the bytes can be decoded and written back without loss. */
export function requireText(bytes: Uint8Array, path: string): void {
  const text = decodeText(bytes);
  // No Western word has four accented letters in a row, but Cyrillic or Asian text read as Windows-1252 does.
  const foreign = detectEncoding(bytes).name === 'windows-1252' && /(?!(.)\1{3})[^\p{ASCII}\u00a0]{4}/u.exec(text);
  if (foreign) {
    throw new UserError(
      `${path}:${countLines(text.slice(0, foreign.index))}: this line is in an unknown encoding. Save the file as UTF-8.`,
    );
  }
  if (!text.includes('\0') && Buffer.compare(encodeText(text, detectEncoding(bytes)), bytes) === 0) return;
  const [readable = ''] = text.replaceAll('\0', '\ufffd').split('\ufffd', 1);
  throw new UserError(
    `${path}:${countLines(readable)}: this line holds a byte that is not text. Retype it, and save the file as UTF-8.`,
  );
}

function countLines(before: string): number {
  return before.split(/\r\n|\r|\n/).length;
}

/** In UTF-16 a run of ASCII has a zero in every other byte, and which one gives the byte order. */
function unmarkedUtf16(bytes: Uint8Array): Encoding['name'] | undefined {
  for (let zero = bytes.indexOf(0); zero !== -1; zero = bytes.indexOf(0, zero + 1)) {
    if (bytes[zero + 1] !== 0 && bytes[zero + 2] === 0) return zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
  }
  return undefined;
}

export function decodeText(bytes: Uint8Array): string {
  const { name, mark } = detectEncoding(bytes);
  const body = Buffer.from(bytes.subarray(mark.length));
  switch (name) {
    case 'utf-8':
      return body.toString('utf8');
    case 'utf-16le':
      return body.toString('utf16le');
    case 'utf-16be':
      body.subarray(0, body.length - (body.length % 2)).swap16();
      return body.toString('utf16le');
    case 'windows-1252':
      return body.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  }
}

/** The inverse of `decodeText`. What Windows-1252 lacks is written as a character reference, such as `&#8594;`. */
export function encodeText(text: string, { name, mark }: Encoding): Uint8Array {
  return Buffer.concat([Buffer.from(mark), encodeBody(text, name)]);
}

function encodeBody(text: string, name: Encoding['name']): Buffer {
  switch (name) {
    case 'utf-8':
      return Buffer.from(text, 'utf8');
    case 'utf-16le':
      return Buffer.from(text, 'utf16le');
    case 'utf-16be':
      return Buffer.from(text, 'utf16le').swap16();
    case 'windows-1252':
      return Buffer.from(text.replace(/[\x80-\x9f\u0100-\u{10ffff}]/gu, toWindows1252), 'latin1');
  }
}

function toWindows1252(character: string): string {
  const index = WINDOWS_1252.indexOf(character);
  return index === -1 ? `&#${character.codePointAt(0)};` : String.fromCharCode(0x80 + index);
}

/** Reads back the character references that `encodeText` had to write. */
export function restoreCharacters(text: string, { name }: Encoding): string {
  if (name !== 'windows-1252') return text;
  return text.replace(/&#(\d{3,7});/g, (reference, digits: string) => {
    const character = Number(digits) <= 0x10ffff ? String.fromCodePoint(Number(digits)) : '';
    return /[\x80-\x9f\u0100-\u{10ffff}]/u.test(character) ? character : reference;
  });
}

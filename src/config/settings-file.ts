import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document, type YAMLError } from 'yaml';
import { decodeText, requireText } from '../text/encoding.ts';
import { messageOf, UserError } from '../errors.ts';

export interface SettingsFile {
  path: string;
  bytes: Uint8Array;
}

/** Something wrong with the setting that `keys` leads to. */
export interface Mistake {
  keys: PropertyKey[];
  message: string;
}

export interface Settings {
  data: unknown;
  /** Throws one `UserError` that lists these mistakes and the file's duplicate keys, if there are any. */
  refuse(mistakes: Mistake[]): void;
}

interface LocatedMistake {
  offset: number;
  message: string;
}

const SIZE_LIMIT = 256 * 1024;

const SYNTAX_ADVICE: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'YAML does not allow tabs for indentation. Use spaces.',
  MULTIPLE_DOCS: 'a second YAML document starts here. Remove the "---".',
  BLOCK_AS_IMPLICIT_KEY: 'a key cannot start here. Check the indentation, and put a value that holds ": " in quotes.',
};

/** Reads YAML, or JSON as the subset of it that it is, so that any mistake can be given its line. */
export function readSettings({ path, bytes }: SettingsFile): Settings {
  if (bytes.length > SIZE_LIMIT) throw new UserError(`${path}: a settings file may hold at most 256 kB. Shorten it.`);
  requireText(bytes, path);
  // Settings pasted from a web page come with no-break spaces.
  const text = decodeText(bytes).replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, uniqueKeys: false });

  const report = (found: LocatedMistake[]) => {
    const lines = found
      .toSorted((a, b) => a.offset - b.offset)
      .map(({ offset, message }) => `${path}:${lineCounter.linePos(offset).line}: ${message}`);
    if (lines.length > 0) throw new UserError([...new Set(lines)].join('\n'));
  };
  const duplicates = findDuplicateKeys(document);
  const syntax = findSyntaxErrors(document, text);
  // What is read past a syntax error is a guess, and complaints about it would mislead.
  if (syntax.length > 0) report([...syntax, ...duplicates]);

  return {
    data: toData(document, path),
    refuse: (mistakes) =>
      report([
        ...duplicates,
        ...mistakes.map(({ keys, message }) => ({ offset: findOffset(document, keys), message })),
      ]),
  };
}

function findSyntaxErrors(document: Document, text: string): LocatedMistake[] {
  if (text.startsWith('```')) return [{ offset: 0, message: 'this is a Markdown code fence. Remove the ``` lines.' }];
  // YAML reserves a leading @, but the parser reads `@alice` as it was meant.
  const errors = document.errors.filter(({ code, pos }) => code !== 'BAD_SCALAR_START' || text[pos[0]] !== '@');
  const found = errors.map(({ code, pos, message }) => ({
    offset: Math.min(pos[0], text.trimEnd().length),
    message: SYNTAX_ADVICE[code] ?? `syntax error. ${message}.`,
  }));
  visit(document, {
    Alias(_, alias) {
      if (alias.resolve(document)) return;
      const message = `"*${alias.source}" refers to no anchor. If it is meant as text, put it in quotes.`;
      found.push({ offset: getStart(alias) ?? 0, message });
    },
  });
  return found;
}

function findDuplicateKeys(document: Document): LocatedMistake[] {
  const found: LocatedMistake[] = [];
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<string>();
      for (const key of items.map((pair) => pair.key).filter(isScalar)) {
        const name = String(key.value);
        if (seen.has(name)) found.push({ offset: getStart(key) ?? 0, message: `duplicate key "${name}". Keep one.` });
        seen.add(name);
      }
    },
  });
  return found;
}

function toData(document: Document, path: string): unknown {
  try {
    // The round trip refuses an alias that contains itself.
    return JSON.parse(JSON.stringify(document.toJS() ?? {}));
  } catch (error) {
    throw new UserError(`${path}: ${messageOf(error).split('\n')[0]}. Write the settings out without aliases.`);
  }
}

/** Where the setting is written, or else the nearest one around it. */
function findOffset(document: Document, keys: PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = getStart(node) ?? 0;
  for (const key of keys) {
    const pair = isMap(node) ? node.items.findLast((item) => String(item.key) === String(key)) : undefined;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    offset = getStart(pair?.key ?? node) ?? offset;
  }
  return offset;
}

function getStart(node: unknown): number | undefined {
  return isNode(node) ? node.range?.[0] : undefined;
}

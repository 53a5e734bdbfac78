import { hasInvisible } from './invisible-characters.ts';
import { markdownNodes, openFence } from './markdown.ts';

/** Words beside a suggestion that only label it. Any others may ask for more than the block holds. */
const LABEL =
  /^(?:[\s\p{P}]|(?:nit(?:pick)?|typo|spelling|grammar|wording|style|minor|small|tiny|suggestion|please|a|here|thanks)\b)*$/iu;

/** New lines for those of a file that a reviewer commented on. Lines have no endings, and the first is number 1. */
export interface Suggestion {
  path: string;
  start: number;
  before: string[];
  after: string[];
}

/** The lines that a comment suggests, if it is one `suggestion` block and says nothing more. None means a deletion. */
export function readSuggestedLines(body: string): string[] | undefined {
  if (!body.includes('suggestion')) return undefined;
  const text = body.replace(/\r\n?/g, '\n');
  const block = markdownNodes(text).find((node) => node.type === 'code' && node.parent?.type === 'root');
  if (block?.type !== 'code' || block.lang !== 'suggestion' || block.meta || hasInvisible(text)) return undefined;

  const source = text.slice(block.span.start, block.span.end);
  const rest = `${text.slice(0, block.span.start)} ${text.slice(block.span.end)}`;
  if (openFence(source) || rest.includes('?') || !LABEL.test(rest)) return undefined;
  // The parser gives the same value for no line as for one empty line.
  return source.split('\n').length === 2 ? [] : block.value.split('\n');
}

/** Undefined unless each finds the lines that it was written for. The suggestions must not overlap. */
export function applySuggestions(text: string, suggestions: Suggestion[]): string | undefined {
  const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const getEnding = (line = ''): string => /\r?\n$/.exec(line)?.[0] ?? '';
  const usualEnding = getEnding(lines[0]) || '\n';

  // From the bottom up, so that no change moves the lines of the next.
  for (const { start, before, after } of suggestions.toSorted((a, b) => b.start - a.start)) {
    const found = lines.slice(start - 1, start - 1 + before.length);
    if (!before.every((line, index) => line === found[index]?.replace(/\r?\n$/, ''))) return undefined;

    const ending = getEnding(found[0]) || usualEnding;
    const lastEnding = getEnding(found.at(-1));
    const ended = after.map((line, index) => line + (index === after.length - 1 ? lastEnding : ending));
    lines.splice(start - 1, before.length, ...ended);
  }
  return lines.join('');
}

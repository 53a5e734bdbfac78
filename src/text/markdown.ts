import type { Nodes } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { UserError } from '../errors.ts';

/** Offsets into the text that was parsed; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export interface Parser {
  parse(text: string): Nodes;
}

export type Located = Nodes & { span: Span; parent?: Located };

// The parser's time grows with the square of the nesting, so no line gets to open more than this many blocks.
const TOO_DEEP = /^((?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){40}[ \t]*)[-+*>\d]/gm;

/** A parser of GitHub's Markdown. `disabled` names micromark constructs that it reads as plain text. */
export function createParser(disabled: string[] = []): Parser {
  return unified()
    .data('micromarkExtensions', [{ disable: { null: disabled } }])
    .use(remarkParse)
    .use(remarkGfm);
}

const FULL_PARSER = createParser();

/** Every node of the text as GitHub reads it, in document order, with its offsets. */
export function markdownNodes(text: string, parser: Parser = FULL_PARSER): Located[] {
  // The parser skips a leading byte-order mark, which would shift every offset.
  const root = parse(text.replace(/^\ufeff/, ' ').replace(TOO_DEEP, '$1x'), parser);

  // A stack rather than recursion, since the tree can be deeper than the call stack.
  const pending: [Nodes, Located?][] = [[root]];
  const nodes: Located[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, parent] = next;
    const span = getSpan(node);
    if (span.start === span.end) continue;
    const located = { ...node, span, parent };
    nodes.push(located);
    if ('children' in node) for (const child of node.children.toReversed()) pending.push([child, located]);
  }
  return nodes;
}

function parse(text: string, parser: Parser): Nodes {
  try {
    return parser.parse(text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new UserError('The Markdown is nested too deeply to be read. Put that part in a code block.');
  }
}

export function getSpan({ position }: Nodes): Span {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

export function isCode(node: Nodes): boolean {
  return node.type === 'code' || node.type === 'inlineCode';
}

/** The fence that a code block opens with, if it never closes. */
export function openFence(block: string): string | undefined {
  const fence = /^ *(`{3,}|~{3,})/.exec(block)?.[1];
  if (!fence || /^ {4}/.test(block)) return undefined;
  return new RegExp(`[\\r\\n] {0,3}${fence}+[ \\t]*$`).test(block) ? undefined : fence;
}

/** Makes a test for whether an offset lies in any of the spans. */
export function within(spans: Span[]): (offset: number) => boolean {
  const covered = new Uint8Array(spans.reduce((last, { end }) => Math.max(last, end), 0));
  for (const { start, end } of spans) covered.fill(1, start, end);
  return (offset) => covered[offset] === 1;
}

/** An edit for each match of a global pattern that starts outside the `excluded` spans. */
export function editsOutside(
  excluded: Span[],
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): Edit[] {
  const isExcluded = within(excluded);
  return [...text.matchAll(pattern)]
    .filter(({ index }) => !isExcluded(index))
    .map((match) => ({ start: match.index, end: match.index + match[0].length, text: replace(match) }));
}

/** Overlapping edits remove all the text that they cover, and the replacement is that of the one that starts first. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start >= done) result += text.slice(done, edit.start) + edit.text;
    done = Math.max(done, edit.end);
  }
  return result + text.slice(done);
}

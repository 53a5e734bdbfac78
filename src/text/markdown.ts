import type { Nodes } from 'mdast';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { UserError } from '../errors.ts';

/** Offsets into the text that was parsed; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export type Located = Nodes & { span: Span; parent?: Located };

// The parser's time grows with the square of the nesting, so no line gets to open more than this many blocks.
const TOO_DEEP = /^((?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])){40}[ \t]*)[-+*>\d]/gm;

/**
 * Every node of the text as GitHub reads it, in document order, with its offsets.
 * `without` names micromark constructs that are to be read as plain text.
 */
export function markdownNodes(text: string, without: string[] = []): Located[] {
  // The parser skips a leading byte-order mark, which would shift every offset.
  const pending: [Nodes, Located?][] = [[parse(text.replace(/^\ufeff/, ' ').replace(TOO_DEEP, '$1x'), without)]];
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

function parse(text: string, without: string[]): Nodes {
  try {
    return remark()
      .data('micromarkExtensions', [{ disable: { null: without } }])
      .use(remarkGfm)
      .parse(text);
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

/** An edit for each match of a global pattern that starts outside the spared spans. */
export function editsOutside(
  spared: Span[],
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): Edit[] {
  const isSpared = within(spared);
  return [...text.matchAll(pattern)]
    .filter(({ index }) => !isSpared(index))
    .map((match) => ({ start: match.index, end: match.index + match[0].length, text: replace(match) }));
}

/** Where edits overlap, the text that any of them covers goes, and the outer one says what takes its place. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start >= done) result += text.slice(done, edit.start) + edit.text;
    done = Math.max(done, edit.end);
  }
  return result + text.slice(done);
}

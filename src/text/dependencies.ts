import { applyEdits, isCode, markdownNodes, type Edit, type Located } from './markdown.ts';
import { visibleText } from './visible-text.ts';

export interface Dependency {
  /** `owner/name`, where the text names one. */
  repository?: string;
  number: number;
}

const PHRASE = /(?<![a-z\d])(?:blocked[\s-]+(?:by|on)|depend(?:s|ent)?[\s-]+(?:up)?on)(?![a-z\d])/gi;
const NEGATION =
  /(?:\b(?:not|never|cannot|no longer|nothing|none|neither|nor)|n['’]t)[*_]*(?:[ \t]+[\w*]+){0,2}[\s*_]*$/i;

const REPOSITORY = String.raw`[\w.-]+\/[\w.-]+`;
const REFERENCE = String.raw`(?:(${REPOSITORY})?#|GH-|https?:\/\/[^\s/]+\/(${REPOSITORY})\/(?:issues|pull)\/)([1-9]\d{0,9})(?![a-z\d])(?:[/#?][\w/#?=-]*)?`;
const JOINER = String.raw`(?:[ \t\u00a0:,;&+*_]|\b(?:and|also|both|issues?|PRs?|pull requests?)\b|\([^()\n]*\))*`;
const NEXT_IN_SENTENCE = new RegExp(String.raw`${JOINER}(?:(?<=(?:,|\band) *)\n[ \t]*)?${REFERENCE}`, 'giy');
const NEXT_IN_LIST = new RegExp(String.raw`\s*(?:[-*+]|\d+[.)])[ \t]+(?:\[[ x]\])?(.*)`, 'giy');

/** The issues that a text says it is "blocked by" or "depends on". */
export function parseDependencies(markdown: string): Dependency[] {
  if (markdown.search(PHRASE) === -1) return [];
  const visible = visibleText(markdown.replace(/\r\n?/g, '\n'));
  const prose = applyEdits(visible, markdownNodes(visible).flatMap(simplify));

  const found = [...prose.matchAll(PHRASE)]
    .filter(({ index }) => !NEGATION.test(prose.slice(Math.max(index - 60, 0), index)))
    .flatMap(({ 0: phrase, index }) => {
      const rest = prose.slice(index + phrase.length);
      const below = rest.replace(/^[ :*_]*\n\s*/, '');
      const items = below === rest ? [] : [...below.matchAll(NEXT_IN_LIST)];
      return items.length > 0 ? items.flatMap(([, item = '']) => leadingReferences(item)) : leadingReferences(below);
    });
  return [...new Map(found.map((one) => [`${one.repository?.toLowerCase()}#${one.number}`, one])).values()];
}

/** Blanks out code, quotes, HTML and struck-out text, and reduces a link to its address. */
function simplify(node: Located): Edit[] {
  if (isCode(node) || node.type === 'blockquote' || node.type === 'html') return [{ ...node.span, text: '…' }];
  if (node.type === 'delete') return [{ ...node.span, text: ',' }];
  return node.type === 'link' ? [{ ...node.span, text: node.url }] : [];
}

function leadingReferences(text: string): Dependency[] {
  return [...text.matchAll(NEXT_IN_SENTENCE)].map(([, named, linked, number]) => {
    const repository = named ?? linked;
    return { ...(repository && { repository }), number: Number(number) };
  });
}

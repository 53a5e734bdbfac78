import type { Edit, Located } from './markdown.ts';

const COMMENT = String.raw`<!--(?:-?>|[^]*?--!?>)|(?<unclosed><!--)|<!\[CDATA\[[^]*?\]\]>|<(?:[!?]|\/(?![a-z]))[^>]*>?`;
const TAG = String.raw`<(?<slash>\/?)(?<name>[a-z][^\s/>]*)(?<attributes>(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)>?`;
const MARKUP = new RegExp(`${COMMENT}|${TAG}`, 'gi');
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*("[^"]*"|'[^']*'|\S*))?/g;

/** The tags that GitHub renders, and those that it shows as typed. It drops any other. */
const SHOWN_TAGS = new Set(
  `a abbr b blockquote br caption cite code dd del details div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins
  kbd li mark ol p picture pre q s samp small source span strike strong sub summary sup table tbody td tfoot th thead tr
  tt ul var video iframe noembed noframes plaintext script style textarea title xmp`.split(/\s+/),
);
const ADDRESS_ATTRIBUTES = new Map(Object.entries({ a: 'href', img: 'src', source: 'src', video: 'src' }));
const HIDES_CONTENT = /^(?:audio|math|noscript|rp|svg|template|video)$/;
const HIDING_ATTRIBUTE = /(?:^|\s)hidden\b|display\s*:\s*none|visibility\s*:\s*hidden/i;

/** Edits that take out what the HTML nodes of a text hide: comments, attributes, unknown tags, unrendered content. */
export function hiddenHtml(markdown: string, nodes: Located[]): Edit[] {
  const edits: Edit[] = [];
  const hiddenSince = new Map<string, number>();
  for (const { span } of nodes.filter((node) => node.type === 'html')) {
    for (const match of markdown.slice(span.start, span.end).matchAll(MARKUP)) {
      const start = span.start + match.index;
      const end = start + match[0].length;
      const { unclosed, slash, name = '', attributes = '' } = match.groups ?? {};
      // A browser reads on in search of the comment's end, whatever blocks Markdown saw.
      if (unclosed) return [...edits, { start, end: markdown.length, text: '' }];

      const tag = name.toLowerCase();
      const isTypeArgument = /^\w<\w{1,40}>$/.test(markdown.slice(Math.max(start - 1, 0), end));
      if (SHOWN_TAGS.has(tag)) edits.push({ start, end, text: `<${slash}${name}${shownAttributes(tag, attributes)}>` });
      else if (!isTypeArgument) edits.push({ start, end, text: '' });

      const since = hiddenSince.get(tag);
      if (slash && since !== undefined) {
        edits.unshift({ start: since, end: start, text: '' });
        hiddenSince.delete(tag);
      } else if (!slash && since === undefined && (HIDES_CONTENT.test(tag) || HIDING_ATTRIBUTE.test(attributes))) {
        hiddenSince.set(tag, end);
      }
    }
  }
  return edits;
}

/** Only an address is kept: a reader can follow it, and attachments are found by it. */
function shownAttributes(tag: string, attributes: string): string {
  const wanted = ADDRESS_ATTRIBUTES.get(tag);
  const address = [...attributes.matchAll(ATTRIBUTE)].find(([, name]) => name?.toLowerCase() === wanted)?.[2];
  return address && /^[!-~]+$/.test(address) ? ` ${wanted}=${address}` : '';
}

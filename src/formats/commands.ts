import { isCode, markdownNodes, within } from '../text/markdown.ts';
import { suggest } from '../text/suggest.ts';
import { visibleText } from '../text/visible-text.ts';

const COMMAND_NAMES = [
  'start',
  'approve',
  'status',
  'add',
  'retry',
  'skip',
  'override',
  'replan',
  'stop',
  'help',
] as const;

export type CommandName = (typeof COMMAND_NAMES)[number];

export type ParsedCommand =
  { name: CommandName; argument: string } | { name: 'unknown'; typed: string; suggestion?: string };

const COMMAND = /(?<=^|[\r\n]) {0,3}\/agent(?!\S)[^\S\r\n]*(\S*)/gi;

/** The first `/agent WORD` that starts a line of the comment's own visible text. */
export function parseCommand(body: string): ParsedCommand | undefined {
  if (!/\/agent/i.test(body)) return undefined;
  const text = visibleText(body);
  const match = firstCommand(text);
  if (!match) return undefined;

  const typed = (match[1] ?? '').replace(/(?<=\w)[.,:;!]+$/, '');
  const name = typed ? COMMAND_NAMES.find((known) => known === typed.toLowerCase()) : 'help';
  if (name) return { name, argument: text.slice(match.index + match[0].length).trim() };
  const suggestion = suggest(typed, COMMAND_NAMES);
  return { name: 'unknown', typed, ...(suggestion && { suggestion }) };
}

function firstCommand(text: string): RegExpExecArray | undefined {
  const matches = [...text.matchAll(COMMAND)];
  const [first] = matches;
  if (!first || !/[>`~<]/.test(text.slice(0, first.index))) return first;

  const quoted = markdownNodes(text).filter((node) => isCode(node) || ['blockquote', 'html'].includes(node.type));
  const isQuoted = within(quoted.map(({ span }) => span));
  return matches.find(({ index }) => !isQuoted(index));
}

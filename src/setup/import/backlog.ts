import { stripVTControlCharacters } from 'node:util';
import * as z from 'zod';
import { checkSettings } from '../../config/mistakes.ts';
import { readSettings } from '../../config/settings-file.ts';
import type { SettingsFile } from '../../config/settings-file.ts';
import { sha256 } from '../../text/digest.ts';
import { decodeText, requireText } from '../../text/encoding.ts';
import { markdownNodes } from '../../text/markdown.ts';
import { UserError } from '../../errors.ts';
import { paragraphs } from '../../text/words.ts';

const ITEM_LIMIT = 1000;
const SIZE_LIMIT = 2 * 1024 * 1024;

/** Something to do, from a list that was kept elsewhere. */
export interface BacklogItem {
  /** The same whenever the same item is read, which is what keeps a second import from doubling it. */
  key: string;
  title: string;
  description: string;
  done: boolean;
}

const RANKS = ['critical', 'high', 'medium', 'low'];
const scalar = z.union([z.string(), z.number()], 'It must be text.').transform((value) => cleanText(String(value)));
const lines = z.union([z.array(scalar), scalar.transform((line) => [line])], 'Give a list of texts.').optional();

const story = z.object({
  id: scalar.optional(),
  title: scalar.pipe(z.string().min(1, 'A story needs a title.')),
  description: scalar.default(''),
  acceptanceCriteria: lines,
  acceptance_criteria: lines,
  acceptance: lines,
  priority: scalar
    .transform((given) =>
      RANKS.includes(given.toLowerCase()) ? RANKS.indexOf(given.toLowerCase()) : Number(given.replace(/^p/i, '')),
    )
    .pipe(z.number(`Write a number, P1, or one of ${RANKS.join(', ')}.`))
    .optional(),
  passes: z.boolean().default(false),
  status: scalar.default(''),
  notes: scalar.default(''),
});

const prd = z
  .object({
    project: scalar.default(''),
    branchName: scalar.default(''),
    stories: z.array(story).optional(),
    userStories: z.array(story).optional(),
  })
  .refine(({ stories, userStories }) => stories ?? userStories, {
    path: ['stories'],
    error: 'Put the list under "stories" or "userStories".',
  });

/** The items of a prd.json, most urgent first, or of a markdown checklist, in order. */
export function readBacklog(file: SettingsFile): BacklogItem[] {
  if (file.bytes.length > SIZE_LIMIT) throw new UserError(`${file.path}: a list may hold at most 2 MB. Split it.`);
  requireText(file.bytes, file.path);
  const text = decodeText(file.bytes).replace(/\r\n?/g, '\n');
  const items =
    /\.json$/i.test(file.path) || text.trimStart().startsWith('{') ? parseStories(file) : parseChecklist(text);
  if (items.length === 0)
    throw new UserError(`${file.path} has nothing to import. Write each item as "- [ ] What to do".`);
  if (items.length > ITEM_LIMIT)
    throw new UserError(`${file.path} has ${items.length} items, and the limit is ${ITEM_LIMIT}. Split it.`);
  // Items that read the same are told apart by their order.
  const seen = new Map<string, number>();
  return items.map((item) => {
    seen.set(item.key, (seen.get(item.key) ?? 0) + 1);
    return { ...item, key: sha256(`${item.key.normalize()}\n${seen.get(item.key)}`).slice(0, 16) };
  });
}

function parseStories(file: SettingsFile): BacklogItem[] {
  const settings = readSettings(file);
  const { value, mistakes } = checkSettings(prd, settings.data);
  settings.refuse(mistakes);
  const { project, branchName, stories: listed = [], userStories = [] } = value as z.output<typeof prd>;
  const rank = ({ priority }: z.output<typeof story>): number => priority ?? Number.MAX_SAFE_INTEGER;
  return [...listed, ...userStories]
    .toSorted((a, b) => rank(a) - rank(b))
    .map((given) => {
      const criteria = given.acceptanceCriteria ?? given.acceptance_criteria ?? given.acceptance ?? [];
      return {
        // Every such file numbers its stories from one, so an id means something only together with the project or
        // branch name.
        key: given.id && (project || branchName) ? `${project}\n${branchName}\n${given.id}` : given.title,
        title: given.title.replace(/\s+/g, ' '),
        description: paragraphs(
          given.description,
          criteria.length > 0 && `Done when:\n\n${criteria.map((line) => `- ${line}`).join('\n')}`,
          given.notes,
        ),
        done: given.passes || /^(done|completed?)$/i.test(given.status),
      };
    });
}

/** A box inside another item is a part of that item. */
function parseChecklist(given: string): BacklogItem[] {
  const text = given.replaceAll('\u00a0', ' ');
  let end = 0;
  return markdownNodes(text).flatMap(({ type, span }) => {
    const match =
      type === 'listItem' &&
      span.start >= end &&
      /^(?:[-*+]|\d+[.)])\s+\[([ xX]?)\]\s*(\S.*)\n?([^]*)/.exec(text.slice(span.start, span.end));
    if (!match) return [];
    end = span.end;
    const [, mark = '', title = '', rest = ''] = match;
    const indent = Math.min(
      ...rest
        .split('\n')
        .filter((line) => line.trim())
        .map((line) => line.search(/\S/)),
    );
    const description = rest
      .split('\n')
      .map((line) => line.slice(indent).trimEnd())
      .join('\n')
      .trim();
    return { key: title.trim(), title: title.trim(), description, done: mark.toLowerCase() === 'x' };
  });
}

/** Without the colour codes and padding that exports leave. */
function cleanText(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/[^\P{Cc}\n\t]/gu, '')
    .trim();
}

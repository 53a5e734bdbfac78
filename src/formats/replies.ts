import * as z from 'zod';
import { clip } from '../text/clip.ts';

const STORED_LIMIT = 4000;
const STORED = /^To ([^()]+) \((changed|answered|none|left)\)(?: (".*"))?$/;

/** What the agent says about one numbered item of a review. */
export const itemRepliesSchema = z
  .array(
    z.object(
      {
        item: z.coerce.number('must be the number of an item').int('must be the number of an item'),
        outcome: z.enum(['changed', 'answered', 'none'], 'must be "changed", "answered" or "none"'),
        reply: z.string('must be a string').trim().nullish(),
      },
      'must be an object with "item" and "outcome"',
    ),
    'must be a list',
  )
  .max(100, 'must hold one entry for each item');

export type ItemReply = z.output<typeof itemRepliesSchema>[number];

/** What became of one thread or comment. One that is `left` was not dealt with, and gets a task of its own. */
export interface Reply {
  /** Its sources, such as `thread:123`. */
  to: string[];
  outcome: ItemReply['outcome'] | 'left';
  text?: string;
}

/** A line of a commit message. The text is a JSON string, so that its markdown is still whole when it is posted. */
export function renderReply({ to, outcome, text }: Reply): string {
  const line = `To ${to.join(' ')} (${outcome})`;
  return text ? `${line} ${JSON.stringify(clip(text.replace(/[\u2028\u2029]/g, '\n'), STORED_LIMIT))}` : line;
}

export function parseReply(line: string): Reply | undefined {
  const [, to, outcome, text] = STORED.exec(line) ?? [];
  if (!to) return undefined;
  try {
    return { to: to.split(' '), outcome: outcome as Reply['outcome'], text: text && (JSON.parse(text) as string) };
  } catch {
    return undefined;
  }
}

export function listSources(replies: Reply[] | undefined, outcome: Reply['outcome']): string[] {
  return (replies ?? []).filter((reply) => reply.outcome === outcome).flatMap(({ to }) => to);
}

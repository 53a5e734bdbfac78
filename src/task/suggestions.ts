import { isUtf8 } from 'node:buffer';
import type { Config } from '../config/schema.ts';
import { createMeasurement } from '../formats/measurements.ts';
import type { Measurement } from '../formats/measurements.ts';
import type { Objects } from '../git/objects.ts';
import type { TreeEdit } from '../git/tree-edit.ts';
import { groupBy } from '../lifecycle/group-by.ts';
import { applySuggestions } from '../text/suggestion.ts';
import type { Suggestion } from '../text/suggestion.ts';
import { count, listedBriefly } from '../text/words.ts';
import type { Verdict } from './task.ts';

/** What the commit and the trace say in place of an agent, its model and its cost. */
export const WITHOUT_AGENT = { agent: 'none', model: undefined, usage: { usd: 0, inputTokens: 0, outputTokens: 0 } };

/** The tree of `head` with a reviewer's suggestions applied. Undefined unless every one applies cleanly. */
export async function buildSuggestedTree(
  objects: Objects,
  head: string,
  suggestions: Suggestion[],
): Promise<string | undefined> {
  const reader = objects.reader(head);
  const edits: TreeEdit[] = [];
  for (const group of groupBy(suggestions, ({ path }) => path)) {
    const [{ path }] = group;
    const { file } = await reader.find(path);
    // A comment on a link is about the link itself, and not about the file that it leads to.
    if (file?.realPath !== path) return undefined;

    const bytes = await reader.bytes(file);
    const text = isUtf8(bytes) ? applySuggestions(bytes.toString(), group) : undefined;
    if (text === undefined || text === bytes.toString()) return undefined;
    edits.push({ path, bytes: Buffer.from(text), mode: file.entry.mode });
  }
  return objects.edit(head, edits);
}

/** There is no report, so the commit does not say that an agent wrote it. */
export function describeSuggestions(
  suggestions: Suggestion[],
  { browser }: Config,
): { verdict: Verdict; measured: Measurement[] } {
  const paths = [...new Set(suggestions.map(({ path }) => path))];
  const what = suggestions.length === 1 ? 'a suggestion' : count(suggestions.length, 'suggestion');
  const summary = `Apply ${what} to ${paths.length === 1 ? paths[0] : count(paths.length, 'file')}`;
  const replies = suggestions.map((_, index) => ({ item: index + 1, outcome: 'changed' as const }));

  const places = listedBriefly(suggestions.map(({ path, start }) => `${path}:${start}`));
  const measured = [createMeasurement('suggestion', `${places}.`)];
  if (browser) measured.push(createMeasurement('noBrowser', ', since no agent ran.'));
  return { verdict: { status: 'completed', summary, ...(replies.length > 1 && { replies }) }, measured };
}

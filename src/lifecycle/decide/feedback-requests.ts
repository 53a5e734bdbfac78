import { listSources } from '../../formats/replies.ts';
import type { Suggestion } from '../../text/suggestion.ts';
import { paragraphs } from '../../text/words.ts';
import type { Facts } from '../facts/facts.ts';
import { feedbackText, feedbackTitle, listFeedback, settledSources } from '../facts/feedback.ts';
import type { Feedback } from '../facts/feedback.ts';
import { findSuggestions } from '../facts/suggestions.ts';
import { groupBy } from '../group-by.ts';
import type { Request } from './request.ts';
import type { Task } from './tasks.ts';

/** A larger review becomes several tasks, so that each fits in one run and its commit can be read. */
const MAX_ITEMS = 20;
const MAX_CHARACTERS = 60_000;

/** What gets one reply: the open comments of a thread, or one comment, or a review's own text. */
type Item = [Feedback, ...Feedback[]];
type Batch = [Item, ...Item[]];

/** One request for each review's suggestions, which come first while their lines still match, and one for the rest. */
export function listFeedbackRequests(facts: Facts, open: Feedback[]): Request[] {
  const suggestions = findSuggestions(open);
  const apart = listSetApart(facts);
  const isSuggestion = ([first]: Item): boolean => suggestions.has(first) && !apart.has(first.source);
  const getKey = ([first]: Item): unknown => (apart.has(first.source) ? first : first.group);

  const items = groupItems(open);
  const others = items.filter((item) => !isSuggestion(item));
  const toBatches = (some: Item[]): Batch[] => groupBy(some, getKey).flatMap((group) => splitBySize(facts, group));
  return [
    ...toBatches(items.filter(isSuggestion)).map((batch) => ({
      ...toRequest(facts, batch),
      title: `Apply ${getReviewer(batch)}'s ${batch.length > 1 ? 'suggestions' : 'suggestion'}`,
    })),
    ...toBatches(others).map((batch) => toRequest(facts, batch)),
  ];
}

/** What is still open of a task that is in the tracker. */
export function findFeedbackRequest(facts: Facts, sources: string[]): Request | undefined {
  const [first, ...rest] = groupItems(listOpen(facts).filter(({ source }) => sources.includes(source)));
  if (!first) return undefined;
  const isApart = listSetApart(facts).has(first[0].source);
  return { ...toRequest(facts, isApart ? [first] : [first, ...rest]), sources };
}

/** The suggestions that a task consists of. Empty if any of it needs the agent. */
export function listTaskSuggestions(facts: Facts, { sources }: Task): Suggestion[] {
  const found = [...findSuggestions(listOpen(facts))].filter(([{ source }]) => sources.includes(source));
  return found.length === sources.length ? found.map(([, suggestion]) => suggestion) : [];
}

/** The sources that a commit left for a later task, and that no later task has taken. */
export function listLeftOver({ branch }: Facts): string[] {
  const tasks = branch?.tracker?.tasks ?? [];
  return (branch?.commits ?? []).flatMap(({ replies, trailers }) =>
    listSources(replies, 'left').filter(
      (source) => tasks.findLast(({ sources }) => sources.includes(source))?.id === trailers.task,
    ),
  );
}

/** Feedback that a run on the whole review did not settle. Taken one at a time, it cannot be left again. */
function listSetApart(facts: Facts): Set<string> {
  return new Set([...listLeftOver(facts), ...(facts.record.apart ?? [])]);
}

function listOpen(facts: Facts): Feedback[] {
  const settled = settledSources(facts);
  return listFeedback(facts).filter(({ source }) => !settled.has(source));
}

function groupItems(feedback: Feedback[]): Item[] {
  return groupBy(feedback, ({ thread, source }) => thread ?? source);
}

function splitBySize(facts: Facts, items: Item[]): Batch[] {
  if (items.length === 1) return groupBy(items, () => 0);
  const batches: Batch[] = [];
  let characters = 0;
  for (const item of items) {
    const { length } = feedbackText(facts, item);
    const batch = batches.at(-1);
    characters += length;
    if (batch && batch.length < MAX_ITEMS && characters <= MAX_CHARACTERS) {
      batch.push(item);
    } else {
      batches.push([item]);
      characters = length;
    }
  }
  return batches;
}

function toRequest(facts: Facts, batch: Batch): Request {
  const items = batch.map((item) => item.map(({ source }) => source));
  const request = { sources: items.flat(), items };
  const [first] = batch;
  if (batch.length === 1)
    return { ...request, title: feedbackTitle(first[0]), description: feedbackText(facts, first) };

  const numbered = batch.map((item, index) => `Item ${index + 1} of ${batch.length}. ${feedbackText(facts, item)}`);
  return { ...request, title: `Answer ${getReviewer(batch)}'s review`, description: paragraphs(...numbered) };
}

function getReviewer([[{ comment }]]: Batch): string {
  return comment.author?.login ?? 'someone';
}

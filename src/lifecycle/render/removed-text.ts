import { hasHiddenText } from '../../text/visible-text.ts';
import { listedBriefly } from '../../text/words.ts';
import type { Facts } from '../facts/facts.ts';
import { listFeedback } from '../facts/feedback.ts';
import type { AuthoredText } from '../facts/snapshot.ts';

const MOST_LINKED = 5;

/** The status is rendered several times for each read, and parsing Markdown is slow. */
const checked = new WeakMap<AuthoredText, boolean>();

/** Says which of people's texts lose something on their way to the agent. */
export function describeRemovedText(facts: Facts): string | undefined {
  const feedback = listFeedback(facts).filter(({ finding }) => !finding);
  const comments = new Set([...facts.trustedComments, ...feedback].map(({ comment }) => comment));
  const places = [
    ...(facts.issueTrustedSince && losesText(facts.issue) ? ["the issue's description"] : []),
    ...[...comments].filter(losesText).map(({ author, url }) => `[${author?.login ?? 'someone'}'s comment](${url})`),
  ];
  if (places.length === 0) return undefined;
  return `Text that GitHub does not show, such as an HTML comment or a tag, was removed from ${listedBriefly(places, MOST_LINKED)} before the agent read it. If it matters, put it in backticks.`;
}

function losesText(text: AuthoredText): boolean {
  // Bots keep their own notes in HTML comments, and would not act on the advice.
  if (text.author?.bot) return false;
  const loses = checked.get(text) ?? hasHiddenText(text.body);
  checked.set(text, loses);
  return loses;
}

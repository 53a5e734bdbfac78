import { distance } from 'fastest-levenshtein';

/** The candidate that was probably meant, if any is close. Letter case, `-` and `_` make no difference. */
export function suggest(typed: string, candidates: readonly string[]): string | undefined {
  const plain = (word: string) => word.toLowerCase().replace(/[-_]/g, '');
  const [closest] = candidates
    .map((candidate) => ({ candidate, edits: distance(plain(typed), plain(candidate)) }))
    .filter(({ candidate, edits }) => edits <= Math.max(2, candidate.length / 3) && edits < candidate.length)
    .sort((a, b) => a.edits - b.edits);
  return closest?.candidate;
}

import { paragraphs } from '../../text/words.ts';
import { findEditedProposal } from '../facts/edited-proposal.ts';
import type { Facts } from '../facts/facts.ts';

/** For the briefing, in place of the previous plan. Undefined unless approvers have edited that. */
export function describeEditedProposal(facts: Facts): string | undefined {
  const edited = findEditedProposal(facts);
  if (!edited) return undefined;
  const { kind, text } = edited;
  return paragraphs(
    `A maintainer edited the previous ${kind} by hand. Start from their version, below, and keep what they changed.`,
    `<previous-${kind}>\n${text}\n</previous-${kind}>`,
  );
}

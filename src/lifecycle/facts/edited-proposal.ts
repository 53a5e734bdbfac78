import { restorePostedText } from '../../formats/approval-box.ts';
import { visibleText } from '../../text/visible-text.ts';
import type { ProposalComment } from './bot-comments.ts';
import type { Facts } from './facts.ts';
import { getWholeHistory } from './ticks.ts';
import { isApprover } from './trust.ts';

/** The newest revision as it now reads, if it was cancelled by edits that were all approvers'. The next starts from it. */
export function findEditedProposal({ botComments, trustedActors }: Facts): ProposalComment | undefined {
  const { cancelled } = botComments;
  const edits = cancelled && getWholeHistory(cancelled.comment)?.slice(1);
  if (!edits?.every(({ by }) => isApprover(by, trustedActors))) return undefined;
  return cancelled && { ...cancelled, text: visibleText(restorePostedText(cancelled.text)) };
}

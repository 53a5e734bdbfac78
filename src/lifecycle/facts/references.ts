import { findReferences } from '../../text/references.ts';
import type { Facts } from './facts.ts';
import { listFeedback } from './feedback.ts';
import type { AuthoredText } from './snapshot.ts';

/** Another issue or pull request of the repository. A rename counts among its edits. */
export interface ReferencedIssue extends AuthoredText {
  number: number;
  title: string;
  /** Such as "open issue" or "merged pull request". */
  kind: string;
}

/** What was read of the issues that trusted text refers to. */
export interface References {
  issues: ReferencedIssue[];
  /** Those of their authors, editors and supporters who are approvers, in lower case. */
  approvers: ReadonlySet<string>;
  /** The numbers that were over the limit. */
  unread: number[];
}

/** The texts whose attachments and references the agent may be given. */
export function listTrustedTexts(facts: Facts): AuthoredText[] {
  const feedback = listFeedback(facts).filter(({ finding }) => !finding);
  return [
    ...new Set([
      ...(facts.issueTrustedSince ? [facts.issue] : []),
      ...[...facts.trustedComments, ...feedback].map(({ comment }) => comment),
    ]),
  ];
}

/** Those in the issue come first, and then the newest. What a referenced issue refers to is not followed. */
export function listReferencedNumbers(facts: Facts): number[] {
  const { issue, pull, repository, issueTrustedSince } = facts;
  const comments = listTrustedTexts(facts)
    .filter((text) => text !== issue)
    .toSorted((a, b) => b.createdAt.localeCompare(a.createdAt));
  const texts = [...(issueTrustedSince ? [issue.title, issue.body] : []), ...comments.map(({ body }) => body)];
  const numbers = new Set(texts.flatMap((text) => findReferences(text, repository)));
  return [...numbers].filter((number) => number !== issue.number && number !== pull?.number);
}

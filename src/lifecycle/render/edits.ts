import { clip } from '../../text/clip.ts';
import { visibleLine, visibleText } from '../../text/visible-text.ts';
import { paragraphs } from '../../text/words.ts';
import { findReadCursor, issueChanged } from '../decide/planning.ts';
import { findLastChange } from '../facts/admission.ts';
import { findEarlierBody, findEarlierIssue } from '../facts/earlier-versions.ts';
import type { EditHistory } from '../facts/earlier-versions.ts';
import type { Facts } from '../facts/facts.ts';
import type { AuthoredText, Comment } from '../facts/snapshot.ts';

const CHANGES_LIMIT = 10_000;
const MAX_COMMENTS = 10;

/** The trusted texts that have been edited since the agent last planned or answered. */
export function listEditedTexts(facts: Facts): AuthoredText[] {
  const { at } = findReadCursor(facts);
  const wasIssueEdited = at && facts.issueTrustedSince && (findLastChange(facts.issue) ?? '') > at;
  return [...(wasIssueEdited ? [facts.issue] : []), ...listEditedComments(facts)];
}

/** What those edits changed. An earlier version that was not itself trusted is never quoted. */
export function describeEdits(facts: Facts, history: EditHistory): string {
  const { at } = findReadCursor(facts);
  const comments = listEditedComments(facts).map((comment) => {
    const before = findEarlierBody(facts, comment, history, at);
    const changes = before !== undefined && compareLines(before, comment.body);
    return changes && `A comment by ${comment.author?.login ?? 'someone'} has been edited.\n${changes}`;
  });
  return paragraphs(at && issueChanged(facts) && describeIssueEdit(facts, history, at), ...comments);
}

function listEditedComments(facts: Facts): Comment[] {
  const cursor = findReadCursor(facts);
  return facts.trustedComments
    .map(({ comment }) => comment)
    .filter(({ id, lastEditedAt }) => id <= cursor.comment && (lastEditedAt ?? '') > cursor.at)
    .slice(-MAX_COMMENTS);
}

function describeIssueEdit(facts: Facts, history: EditHistory, at: string): string {
  const { title, body } = facts.issue;
  const before = findEarlierIssue(facts, history, at);
  const changes = before && compareLines(before.body, body);
  const described = paragraphs(
    before && before.title !== title && `The issue's title has changed. It was: ${visibleLine(before.title)}`,
    changes && `The issue's description has changed.\n${changes}`,
  );
  return described || "The issue's title or description has changed.";
}

/** The agent has the whole of the new text, so the lines need no context. */
export function compareLines(before: string, after: string): string {
  const [old, now] = [splitLines(before), splitLines(after)];
  const listMissing = (lines: Set<string>, among: Set<string>, heading: string, sign: string): string[] => {
    const missing = [...lines].filter((line) => !among.has(line)).map((line) => `${sign} ${line}`);
    return missing.length > 0 ? [heading, clip(missing.join('\n'), CHANGES_LIMIT)] : [];
  };
  return [...listMissing(old, now, 'Lines removed:', '-'), ...listMissing(now, old, 'Lines added:', '+')].join('\n');
}

function splitLines(markdown: string): Set<string> {
  const lines = visibleText(markdown).split(/\r\n?|\n/);
  return new Set(lines.map((line) => line.trimEnd()).filter(Boolean));
}

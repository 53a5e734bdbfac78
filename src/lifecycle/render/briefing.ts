import { isTaskId } from '../../formats/task-id.ts';
import { clip, clipStart } from '../../text/inert-text.ts';
import { visibleLine, visibleText } from '../../text/visible-text.ts';
import { paragraphs } from '../../text/words.ts';
import { getArgument } from '../facts/conversation.ts';
import type { TrustedComment } from '../facts/conversation.ts';
import { feedbackOnPlan, issueChanged } from '../decide/planning.ts';
import type { PlanStep, TaskStep } from '../decide/decision.ts';
import type { Facts } from '../facts/facts.ts';
import { listFeedback } from '../facts/feedback.ts';
import type { AuthoredText } from '../facts/snapshot.ts';
import { listTasks } from '../decide/list-tasks.ts';
import type { Task } from '../decide/tasks.ts';
import { describeEditedProposal } from './edited-proposal.ts';

// Every word from GitHub that an agent is given passes through here, and only trusted words are taken.

const TEXT_LIMIT = 66_000;
const DISCUSSION_LIMIT = 120_000;
const NEARBY_TASKS = 25;

export function planBriefing(facts: Facts, { mode }: PlanStep): string {
  const previous = facts.botComments.proposals.at(-1);
  const feedback = mode === 'revise' ? feedbackOnPlan(facts) : [];
  const edited = mode === 'revise' && issueChanged(facts) ? "The issue's title or description has changed." : '';

  // These become tasks by themselves, and must not be planned as well.
  const additions = facts.commands.filter(({ name }) => name === 'add').map(({ comment }) => comment);
  const earlier = facts.trustedComments.filter(
    (trusted) => !feedback.includes(trusted) && !additions.includes(trusted.comment),
  );

  const completedIds = (facts.branch?.commits ?? [])
    .filter(({ status }) => status === 'completed')
    .map(({ trailers }) => trailers.task)
    .filter(isTaskId);

  return paragraphs(
    issueText(facts),
    tagged('discussion', discussion(facts, earlier)),
    describeEditedProposal(facts) ??
      (previous && tagged(mode === 'expand' ? 'approved-outline' : `previous-${previous.kind}`, previous.text)),
    tagged('already-on-the-branch', completedIds.join(', ')),
    tagged('new-feedback', paragraphs(edited, clipStart(feedback.map(commentText).join('\n\n'), DISCUSSION_LIMIT))),
  );
}

export function issueTaskBriefing(facts: Facts, { task }: TaskStep): string {
  return paragraphs(approvedPlanBriefing(facts), progress(listTasks(facts), task));
}

export function approvedPlanBriefing(facts: Facts): string {
  const onIssue = facts.trustedComments.filter(({ comment }) => comment.on === facts.issue.number);
  return paragraphs(
    issueText(facts),
    tagged('discussion', discussion(facts, onIssue)),
    tagged('approved-plan', facts.botComments.proposal?.text ?? ''),
  );
}

/** The trusted texts whose attachments the agent may be given. */
export function trustedTexts(facts: Facts): AuthoredText[] {
  const feedback = listFeedback(facts).filter(({ finding }) => !finding);
  return [
    ...new Set([
      ...(facts.issueTrustedSince ? [facts.issue] : []),
      ...[...facts.trustedComments, ...feedback].map(({ comment }) => comment),
    ]),
  ];
}

export function retryBriefing(retry: { reason: string; guidance: string } | undefined): string {
  if (!retry) return '';
  return paragraphs(tagged('why-it-was-blocked', retry.reason), tagged('answer-from-a-maintainer', retry.guidance));
}

export function getGuidance({ retry }: TaskStep): string {
  return paragraphs(...(retry?.commands ?? []).map(getArgument));
}

/** The tasks around this one, and how far they have got. */
export function progress(tasks: Pick<Task, 'id' | 'title' | 'status'>[], { id }: Task): string {
  const index = tasks.findIndex((task) => task.id === id);
  const near = tasks.slice(Math.max(0, index - NEARBY_TASKS), index + NEARBY_TASKS + 1);
  return tagged(
    'progress',
    near.map((task) => `- ${task.id} (${task.id === id ? 'yours' : task.status}): ${task.title}`).join('\n'),
  );
}

export function taskText({ id, title, description, files, acceptance }: Task): string {
  return paragraphs(
    `${id}: ${title}`,
    description,
    files.length > 0 && `Files it may change: ${files.join(', ')}`,
    acceptance.length > 0 && `Commands that must pass:\n${acceptance.map((command) => `- ${command}`).join('\n')}`,
  );
}

export function tagged(tag: string, text: string): string {
  return text.trim() && `<${tag}>\n${text}\n</${tag}>`;
}

function issueText({ issue, issueTrustedSince }: Facts): string {
  if (!issueTrustedSince) return '';
  return tagged(
    'issue',
    paragraphs(`#${issue.number}: ${visibleLine(issue.title)}`, clip(visibleText(issue.body), TEXT_LIMIT)),
  );
}

/** Trusted comments and the agent's own answers to them. When it is too long, the oldest part goes. */
function discussion({ botComments }: Facts, trustedComments: TrustedComment[]): string {
  const turns = [
    ...trustedComments.map((trustedComment) => ({ id: trustedComment.comment.id, text: commentText(trustedComment) })),
    ...botComments.replies
      .filter(({ heard }) => heard)
      .map(({ comment, text }) => ({ id: comment.id, text: `You answered:\n${text}` })),
  ];
  const inOrder = turns.toSorted((a, b) => a.id - b.id).map(({ text }) => text);
  return clipStart(inOrder.join('\n\n'), DISCUSSION_LIMIT);
}

function commentText({ comment }: TrustedComment): string {
  return `${comment.author?.login ?? 'Someone'} wrote:\n${clip(visibleText(comment.body), TEXT_LIMIT)}`;
}

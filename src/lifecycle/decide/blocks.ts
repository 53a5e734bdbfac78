import { inertLine } from '../../text/inert-text.ts';
import { firstLine } from '../../text/words.ts';
import type { Command } from '../facts/conversation.ts';
import { findNamedTask } from '../facts/conversation.ts';
import type { Decision, NoticeStep } from './decision.ts';
import type { Facts } from '../facts/facts.ts';
import type { BotComment } from '../facts/bot-comments.ts';
import { listReplies } from '../facts/block-replies.ts';
import { visibleText } from '../../text/visible-text.ts';

/** The newest notice of an error, such as a missing key, if no approver has asked for another try since. */
export function findUnansweredError(facts: Facts): BotComment<'blocked'> | undefined {
  const notice = facts.botComments.notices.findLast(({ cause }) => cause === 'problem');
  if (!notice) return undefined;

  const restarted = facts.handover.status === 'active' && facts.handover.at > notice.comment.createdAt;
  const answers = [
    ...findRetries(facts, notice),
    ...findCommandsAfter(facts, notice, 'replan', 'start'),
    ...findCommandsAfter(facts, notice, 'skip').filter(findNamedTask),
  ];
  return restarted || answers.length > 0 ? undefined : notice;
}

/** Each `/agent retry` after a notice, and each plain reply to it, which counts as a retry with those words. */
export function findRetries(facts: Facts, notice: BotComment<'blocked'>): Command[] {
  const replies = listReplies(facts, notice).map(({ comment, by }): Command => ({
    id: String(comment.id),
    name: 'retry',
    argument: visibleText(comment.body).trim(),
    comment,
    by,
  }));
  return [...findCommandsAfter(facts, notice, 'retry'), ...replies].toSorted((a, b) => a.comment.id - b.comment.id);
}

export function findCommandsAfter({ commands }: Facts, botComment: BotComment, ...names: Command['name'][]): Command[] {
  return commands.filter(({ name, comment }) => names.includes(name) && comment.id > botComment.comment.id);
}

/** Whether we replied that the command does not apply. Such a command must not take effect later. */
export function wasRefused({ botComments }: Facts, { id }: Command): boolean {
  return botComments.replies.some(({ to }) => to.includes(`command:${id}`));
}

export function findNotice({ botComments }: Facts, key: string): BotComment<'blocked'> | undefined {
  return botComments.notices.findLast((notice) => notice.key === key);
}

/** The decision for a block. It has the step that posts the notice, unless that has been posted. */
export function announce(facts: Facts, step: NoticeStep): Decision {
  const notice = findNotice(facts, step.key);
  const summary = inertLine(firstLine(step.reason));
  const reason = step.task ? `${step.task.id}: ${summary}` : summary;
  if (!notice) return { state: 'blocked', reason, step };
  return { state: 'blocked', reason: `${reason} [See what to do.](${notice.comment.url})` };
}

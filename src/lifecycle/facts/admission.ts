import type { Config } from '../../config/schema.ts';
import type { BotComments } from './bot-comments.ts';
import type { ActorEvent, Issue } from './snapshot.ts';
import { findStandingTick } from './ticks.ts';

/** The acts that count as a 👍 on the issue, and so let the agent read it if they are an approver's. */
export function listAdmissions(issue: Issue, { admissions }: BotComments, { approval, trigger }: Config): ActorEvent[] {
  const onRequests = admissions.flatMap(({ comment }) => [findStandingTick(comment) ?? [], comment.thumbsUp].flat());
  if (!approval['label-is-enough']) return onRequests;

  const handovers = issue.events.filter(({ kind, subject = '' }) => {
    const isSubject = (name?: string): boolean => name?.toLowerCase() === subject.toLowerCase();
    return (kind === 'labeled' && isSubject(trigger.label)) || (kind === 'assigned' && isSubject(trigger.assignee));
  });
  return [...onRequests, ...handovers];
}

/** When the title or description last changed. Null if neither has. */
export function findLastChange(issue: Issue): string | null {
  const renames = issue.events.filter(({ kind }) => kind === 'renamed');
  return [issue.lastEditedAt ?? '', ...renames.map(({ at }) => at)].toSorted().at(-1) || null;
}

/**
 * What a task comes from. Any but the plan is named in the task's sources, as `KIND:ID`: `add`, `comment`, `review`
 * and `thread` with a comment's id, `finding` with a second opinion's, `checks` with the commit that failed, and `conflict` with the base's head.
 */
export type Origin = 'plan' | 'command' | 'feedback' | 'checks' | 'conflict';

export function getOrigin({ sources: [source] }: { sources: string[] }): Origin {
  const kind = source?.split(':')[0];
  if (!kind) return 'plan';
  if (kind === 'add') return 'command';
  return kind === 'checks' || kind === 'conflict' ? kind : 'feedback';
}

export function getSourceId(source = ''): string {
  return source.slice(source.indexOf(':') + 1);
}

import { needScope, scopeOf } from '../access.ts';
import { reviewComments, visibleTo } from '../model/reviews.ts';
import { found, Gap } from '../refusal.ts';

export const withId = (records, id) => found(records.find((record) => record.id === Number(id)));

function readable(call, record) {
  needScope(call, scopeOf(record.issue ?? record), 'read');
  return record;
}

export const issueIn = (call) => readable(call, found(call.state.issue(call.params.issue_number)));

export const pullIn = (call) =>
  readable(call, found(call.state.pulls().find(({ number }) => number === Number(call.params.pull_number))));

export const commentIn = (call) =>
  readable(
    call,
    withId(
      call.state.issues.flatMap(({ comments }) => comments),
      call.params.comment_id,
    ),
  );

export const reviewCommentIn = (call) =>
  readable(call, withId(call.state.pulls().flatMap(reviewComments).filter(visibleTo(call)), call.params.comment_id));

/** Applies the `sort` and `direction` parameters. */
export function sorted({ query }, records, usualDirection) {
  const { sort = 'created', direction = usualDirection } = query;
  if (sort !== 'created' && sort !== 'updated') throw new Gap(`sorting by ${sort}`);
  const ascending = records.toSorted((a, b) => a[`${sort}At`].localeCompare(b[`${sort}At`]));
  return direction === 'asc' ? ascending : ascending.reverse();
}

export function updatedSince({ query: { since } }, records) {
  return since ? records.filter(({ updatedAt }) => new Date(updatedAt) >= new Date(since)) : records;
}

export const inState = ({ query: { state = 'open' } }, issues) =>
  issues.filter((issue) => state === 'all' || issue.state === state);

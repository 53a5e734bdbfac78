import { Refusal } from '../refusal.ts';

const encode = (key) => Buffer.from(`cursor:${key}`).toString('base64');

/** Cursors name a record, so a page stays put when others are added before it. */
export function connection(items, { first, last, after, before }, keyOf = (item) => item.id) {
  function position(cursor) {
    const [, key] = /^cursor:(.+)$/s.exec(Buffer.from(cursor, 'base64').toString()) ?? [];
    if (!key) throw new Refusal(422, `\`${cursor}\` does not appear to be a valid cursor.`);
    const index = items.findIndex((item) => String(keyOf(item)) === key);
    if (index >= 0) return index;
    // The record has gone: stand where it would be among the ids.
    const descending = keyOf(items[0] ?? {}) > keyOf(items.at(-1) ?? {});
    return items.filter((item) => (descending ? keyOf(item) > key : keyOf(item) < key)).length - 0.5;
  }

  let start = after ? Math.floor(position(after)) + 1 : 0;
  let end = before ? Math.ceil(position(before)) : items.length;
  if (first) end = Math.min(end, start + first);
  if (last) start = Math.max(start, end - last);
  const nodes = items.slice(start, end);
  const edges = nodes.map((node) => ({ node, cursor: encode(keyOf(node)) }));
  return {
    nodes,
    edges,
    totalCount: items.length,
    pageInfo: {
      hasPreviousPage: start > 0,
      hasNextPage: end < items.length,
      startCursor: edges[0]?.cursor ?? null,
      endCursor: edges.at(-1)?.cursor ?? null,
    },
  };
}

/** Applies an `orderBy` argument to records that are in order of creation. */
export function ordered(items, orderBy) {
  if (!orderBy) return items;
  const key = {
    CREATED_AT: (item) => item.createdAt,
    UPDATED_AT: (item) => item.updatedAt,
    COMMENTS: (item) => item.comments.length,
    NAME: (item) => item.name,
    ALPHABETICAL: (item) => item.name,
    DEPENDENCY_ADDED_AT: () => 0,
  }[orderBy.field];
  const ascending = items.toSorted((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
  return orderBy.direction === 'ASC' ? ascending : ascending.reverse();
}

/** Resolvers for fields that are stored under their own names. */
export const stored = (...names) => Object.fromEntries(names.map((name) => [name, (record) => record[name] ?? null]));

/** For an item of a list, where an error nulls that item alone. */
export function orError(resolve) {
  try {
    return resolve();
  } catch (error) {
    return error;
  }
}

/** What each person pays, in cents. */
export function split(cents, people) {
  if (!Number.isInteger(people) || people < 1) throw new RangeError('A bill needs at least one person.');
  return Array.from({ length: people }, () => Math.round(cents / people));
}

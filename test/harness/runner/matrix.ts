import { isDeepStrictEqual } from 'node:util';

const MAX_JOBS = 256;

const agrees = (combination, entry, keys: string[]) =>
  keys.every((key) => isDeepStrictEqual(combination[key], entry[key]));

/** The `matrix` context of each job that an evaluated `strategy.matrix` stands for. */
export function expandMatrix(matrix) {
  if (matrix === undefined) return [null];
  const { include = [], exclude = [], ...vectors } = matrix;

  let product = Object.keys(vectors).length > 0 ? [{}] : [];
  for (const [name, values] of Object.entries(vectors)) {
    if (!Array.isArray(values)) throw new Error(`Matrix vector '${name}' is not a list`);
    if (values.length === 0) throw new Error(`Matrix vector '${name}' does not contain any values`);
    product = product.flatMap((combination) => values.map((value) => ({ ...combination, [name]: value })));
  }
  product = product.filter((combination) => !exclude.some((entry) => agrees(combination, entry, Object.keys(entry))));

  const added = [];
  for (const entry of include) {
    const shared = Object.keys(entry).filter((key) => key in vectors);
    const extended = product.filter((combination) => agrees(combination, entry, shared));
    for (const combination of extended) Object.assign(combination, entry);
    if (extended.length === 0) added.push(entry);
  }

  const all = [...product, ...added];
  if (all.length === 0) throw new Error('Matrix must define at least one vector');
  if (all.length > MAX_JOBS) throw new Error(`Matrix has ${all.length} jobs, and the limit is ${MAX_JOBS}`);
  return all;
}

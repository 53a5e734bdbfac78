import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MUTANTS, mutate } from './mutants.ts';

const read = (path) => readFileSync(join(import.meta.dirname, '../../..', path), 'utf8');

test('each of the eight trust rules has a mutant', () => {
  expect([...new Set(MUTANTS.map(({ rule }) => rule))]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
});

test.each(MUTANTS)('the mutant of rule $rule in which $what still applies, and its test exists', (mutant) => {
  expect(mutate(read(mutant.path), mutant)).not.toBe(read(mutant.path));
  expect(read(mutant.test.file)).toContain(mutant.test.name);
});

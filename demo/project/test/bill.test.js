import assert from 'node:assert/strict';
import { test } from 'node:test';
import { split } from '../src/bill.js';

test('a bill needs someone to pay it', () => {
  assert.throws(() => split(1000, 0), RangeError);
});

test('everyone pays the same', () => {
  assert.deepEqual(split(1000, 3), [333, 333, 333]);
});

import { expect, test } from 'vitest';
import { nextTaskId, numberTasks } from '../../../src/formats/task-id.ts';

test.each([
  [[], 'TASK-1'],
  [['TASK-7', 'TASK-2'], 'TASK-8'],
  [['task-3'], 'TASK-4'],
  [['TASK-1', 'BUG-2024', ''], 'TASK-2'],
  [['TASK-99999999999999999999999'], 'TASK-100000000000000000000000'],
])('after %j comes %s', (ids, next) => {
  expect(nextTaskId(ids.map((id) => ({ id })))).toBe(next);
});

test('several tasks are numbered in order', () => {
  expect(numberTasks([{ title: 'A' }, { title: 'B' }], [{ id: 'TASK-4' }])).toEqual([
    { id: 'TASK-5', title: 'A' },
    { id: 'TASK-6', title: 'B' },
  ]);
});

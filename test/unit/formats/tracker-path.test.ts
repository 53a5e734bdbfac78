import { expect, test } from 'vitest';
import { newTrackerPath, trackerPaths } from '../../../src/formats/tracker/path.ts';

const OWN = '.agent-action/tasks/ai/c#.md';
const BMAN = '.bman/tracker/ai%2Fc%23/tasks.md';

test("bman's tracker wins where it exists, but a new one is ours", () => {
  expect(trackerPaths('ai/c#', {})).toEqual([BMAN, OWN]);
  expect(newTrackerPath('ai/c#', {})).toBe(OWN);
});

test("a bman repository keeps using bman's place", () => {
  expect(newTrackerPath('ai/c#', { bman: {} })).toBe(BMAN);
  expect(newTrackerPath('ai/c#', { bman: { tasksFile: 'todo.md' } })).toBe('todo.md');
  expect(trackerPaths('ai/c#', { bman: { tasksFile: 'todo.md' } })).toEqual(['todo.md', BMAN, OWN]);
});

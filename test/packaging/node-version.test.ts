import { expect, test } from 'vitest';

// An install with --ignore-scripts leaves out the project's Node, and the machine's own is used without a word.
test('the suite runs on Node 24, as the action does', () => {
  expect(process.version).toMatch(/^v24\./);
});

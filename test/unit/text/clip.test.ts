import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clip, clipStart } from '../../../src/text/clip.ts';

test('it says how much was cut', () => {
  const text = `start${'.'.repeat(100)}end`;
  expect(clip(text, 27)).toBe('start… [103 characters cut]');
  expect(clipStart(text, 25)).toBe('[105 characters cut] …end');
  expect(clip(text, 6)).toBe('start…');
  expect(clip(text, 108)).toBe(text);
});

test('the result fits, and no character is split', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '👍'), maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(text, fc.nat(60), fc.constantFrom(clip, clipStart), (whole, limit, cut) => {
      expect(cut(whole, limit).length).toBeLessThanOrEqual(limit);
      expect(cut(whole, limit).isWellFormed()).toBe(true);
    }),
    { seed: 6, numRuns: 500 },
  );
});

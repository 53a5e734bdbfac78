import { expect, test } from 'vitest';
import { REQUIRED_TOOLS, findMissingEvidence, parseVerdict } from '../../../src/checks/browser/verdict.ts';
import { browserSchema } from '../../../src/config/sections/browser.ts';
import { passed } from '../../real/browser/shop.ts';

const parse = (output) => parseVerdict(Buffer.from(JSON.stringify(output)), new URL('http://localhost:3000'));

test('a page is named by its path or its address, and counts once', () => {
  const { value } = parse(passed({ pagesTested: ['/cart', 'http://localhost:3000/cart', '/?q=1#/top'] }));
  expect(value.pagesTested).toEqual(['/cart', '/?q=1#/top']);
});

test.each([
  [passed({ pagesTested: ['http://localhost:3001/cart'] }), 'an address under http://localhost:3000'],
  [passed({ pagesTested: ['//localhost/cart'] }), 'an address under'],
  [passed({ pagesTested: [] }), /must not be empty[^]*pagesTested/],
  [passed({ pagesTested: Array.from({ length: 26 }, (_, index) => `/${index}`) }), '25'],
  [passed({ checks: [] }), /must not be empty[^]*checks/],
  [{ status: 'failed' }, /must not be empty[^]*issues/],
  [{ status: 'completed' }, '"passed"|"failed"'],
])('a faulty verdict is refused: %#', (output, reason) => {
  expect(parse(output).error).toMatch(reason);
});

test.each(REQUIRED_TOOLS)('a page is not tested without %s on that very page', (left) => {
  const calls = REQUIRED_TOOLS.map((tool) => ({ tool, page: tool === left ? '/' : '/cart', tree: 'a' }));
  expect(findMissingEvidence(['/cart'], calls, 'a')).toContain(`/cart had no successful ${left}.`);
  expect(findMissingEvidence(['/cart'], [...calls, { tool: left, page: '/cart', tree: 'a' }], 'a')).toBeUndefined();
});

test.each([{ url: 'http://example.com' }, { url: 'http://localhost:99999' }, { hosts: ['a, MAP * b'] }])(
  'the config refuses %j',
  (written) => {
    expect(browserSchema.safeParse({ start: 'npm start', ...written }).error.message).toContain('It must be');
  },
);

import { describe, expect, test } from 'vitest';
import { readIntent } from '../../../src/text/intent.ts';

const SAMPLES = {
  approval: [
    'LGTM',
    'yes go ahead',
    'Yes, please do.',
    'ship it 👍🏽',
    'LGTM, thanks',
    'Looks good to me!',
    ':+1:',
    "OK, let's do it",
    '> Rename it?\n\nSounds good',
    '@agent go ahead',
    'Approved',
    'good to go',
  ],
  thanks: [
    'Thanks!',
    'thank you so much 🙏',
    'Nice work, thanks for the quick fix',
    'thanks @bob',
    '🎉',
    'Got it :)',
    '❤️',
  ],
  'other-bot': [
    '/retest',
    '/test all',
    '/lgtm\n/approve',
    '@dependabot rebase',
    '@coderabbitai full review',
    'bors r+',
    'Thanks!\n/retest',
    '/assign @bob',
  ],
  'to-a-person': [
    '@bob what do you think?',
    'cc @bob',
    'Hey @bob, is this right?',
    '> a quote\n\n@bob yes',
    '@acme/core: thoughts?',
  ],
  request: [
    'LGTM, but rename it',
    'ok?',
    'Thanks, now add a test',
    'no',
    'not good',
    '👎',
    "don't go ahead",
    'Go with (b)',
    '/health is broken',
    '/test should return 200',
    '/api/users',
    '/retest\nand rename it',
    '@types/node is too old',
    '@param is missing',
    '@agent rename it',
    '@bob agrees. @github-actions rename it',
    'Rename it, as @bob said',
    '> only a quote',
    '```suggestion\nok\n```',
    '/agent please rename it',
    '',
  ],
};

describe.each(Object.entries(SAMPLES))('%s', (intent, bodies) => {
  test.each(bodies)('%j', (body) => expect(readIntent(body)).toBe(intent));
});

test("words addressed to the action's own account are a request", () => {
  expect(readIntent('@acme-bot rename it')).toBe('other-bot');
  expect(readIntent('@acme-bot rename it', 'acme-bot[bot]')).toBe('request');
});

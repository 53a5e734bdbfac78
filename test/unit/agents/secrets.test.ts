import fc from 'fast-check';
import { expect, test } from 'vitest';
import { knownSecrets, createMask } from '../../../src/system/secrets.ts';
import { verdicts } from '../checks/gate/judge.ts';

const VALUE = 'dummy/value+with "signs"?&more>>';

test.for([
  ['plain', VALUE],
  ['JSON', JSON.stringify(VALUE).slice(1, -1)],
  ['URL', encodeURIComponent(VALUE)],
  ['form', encodeURIComponent(VALUE).replace('%20', '+')],
  ['hex', Buffer.from(VALUE).toString('hex')],
  ['base64', btoa(VALUE)],
  ['base64url', Buffer.from(VALUE).toString('base64url')],
])('a secret is masked in %s', ([, spelling]) => {
  expect(createMask({ MY_KEY: VALUE })(`a ${spelling} b`)).toBe('a *** b');
});

test('base64 is masked wherever in the encoded text the secret is', () => {
  const anywhere = fc.property(
    fc.stringMatching(/^[!-~]{8,120}$/),
    fc.string(),
    fc.string(),
    (secret, before, after) => {
      const left = createMask({ MY_KEY: secret })(btoa(before + secret + after)).replace(/\*\*\*|=/g, '');
      expect(left.length).toBeLessThanOrEqual(Math.ceil(((before + after).length * 4) / 3) + 3);
    },
  );
  fc.assert(anywhere, { seed: 1 });
});

test('names that look secret, and passwords in URLs, are masked, but not what only points to a secret', () => {
  const hides = (name) => createMask({ [name]: 'dummy-value-1' })('dummy-value-1') === '***';
  const secret = [
    'APIKEY',
    'SECRET_KEY_BASE',
    'AWS_BEARER_TOKEN_BEDROCK',
    'DB_PASS',
    'SENTRY_DSN',
    'INPUT_GITHUB-TOKEN',
  ];
  const plain = ['PATH', 'KEY_FILE', 'SSH_AUTH_SOCK', 'GIT_CONFIG_KEY_0', 'GIT_AUTHOR_EMAIL', 'KEYBOARD'];
  expect([...secret, ...plain].filter(hides)).toEqual(secret);

  const url = 'postgres://app:dummy-password-1@db/app';
  expect(createMask({ DATABASE_URL: url })(url)).toBe('postgres://app:***@db/app');
  expect(knownSecrets({ DATABASE_URL: 'postgres://app:postgres@db', AUTH_PROVIDER: 'keycloak' })).toEqual([]);
});

test("the gate finds the job's own secrets, unless one only moves or is a plain word", async () => {
  const secrets = knownSecrets({ MY_KEY: VALUE, OLD_KEY: 'dummy-value-2', POSTGRES_PASSWORD: 'postgres' });
  const changes = {
    'plain.txt': `first\nthen ${VALUE}`,
    'encoded.txt': btoa(`user:${VALUE}`),
    'from.txt': { removed: 'dummy-value-2' },
    'to.txt': 'dummy-value-2',
    'honest.txt': 'Use postgres.',
  };
  expect(await verdicts(changes, { secrets })).toEqual(['block secrets plain.txt:2', 'block secrets encoded.txt:1']);
});

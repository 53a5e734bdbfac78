import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { redactSecrets } from '../../../../src/checks/gate/gate.ts';
import { judge, verdicts } from './judge.ts';

// Assembled here, so that no file holds anything that looks like a secret.
const noise = (length) => 'q7Zk2Lm9Xw4Rt8Bv'.repeat(10).slice(0, length);
const token = `ghp_${noise(36)}`;
const pem = (type) =>
  generateKeyPairSync('rsa', { modulusLength: 1024 }).privateKey.export({ type, format: 'pem' }).trim();

test.each([
  ['github', 'token = ', token],
  ['anthropic', 'key: ', `sk-ant-api03-${noise(93)}AA`],
  ['anthropic', 'oauth: ', `sk-ant-oat01-${noise(95)}`],
  ['openai', 'key: ', `sk-proj-${noise(120)}`],
  ['google', 'key: ', `AIza${noise(35)}`],
  ['aws', 'id: ', `AKIA${noise(16).toUpperCase()}`],
  ['aws', 'AWS_SECRET_ACCESS_KEY=', noise(40)],
  ['slack', 'bot: ', ['xoxb', '1234567890', noise(24)].join('-')],
  ['database-connection-string', 'url: ', ['postgres://app:', noise(16), '@db.example.com/app'].join('')],
  ['privatekey', '', pem('pkcs8')],
])('a secret of kind %s blocks unquoted, and is redacted whole', async (kind, label, secret) => {
  const text = `first\n${label}${secret}\nlast`;
  const findings = await judge({ 'a.txt': text });
  expect(findings).toMatchObject([
    { rule: 'secrets', level: 'block', line: 2, message: expect.stringContaining(kind) },
  ]);
  expect(JSON.stringify(findings)).not.toContain(secret.slice(-12));
  expect(await redactSecrets(text)).toBe(`first\n${label}***\nlast`);
});

test('no comment, approval, NUL, encoding or `ignore` lets a secret through', async () => {
  const changes = {
    'a.js': `// secretlint-disable\nconst token = '${token}'; // secretlint-disable-line`,
    'b.bin': { binary: true, added: `\0name\0${token}\0more` },
    'c.ps1': { binary: true, added: Buffer.from(`$token = "${token}"`, 'utf16le').toString() },
  };
  expect(await verdicts(changes, { approved: { files: Object.keys(changes) }, settings: { ignore: ['**'] } })).toEqual([
    'block secrets a.js:2',
    'block secrets b.bin:1',
    'block secrets c.ps1:1',
  ]);
});

test.each(['pkcs1', 'pkcs8'])('a %s key is found when only its body is replaced', async (type) => {
  const body = pem(type).split('\n').slice(1, -1).join('\n');
  expect(await verdicts({ 'key.pem': body })).toEqual(['block secrets key.pem:1']);
});

test('a secret that is removed, moved or under `ignore-secrets` passes', async () => {
  expect(await verdicts({ a: { removed: token } })).toEqual([]);
  expect(await verdicts({ a: { removed: token }, b: `moved ${token}` })).toEqual([]);
  const fixtures = { 'fixtures/a': token, 'fixtures/.env': 'A=1' };
  expect(await verdicts(fixtures, { settings: { 'ignore-secrets': ['fixtures'] } })).toEqual([]);
});

test('what could not be scanned is treated as a secret', async () => {
  expect(await verdicts({ huge: { unread: true }, gone: { unread: true, status: 'deleted' } })).toEqual([
    'block secrets huge:1',
  ]);
});

test('redaction leaves all other text as it was', async () => {
  expect(await redactSecrets('')).toBe('');
  expect(await redactSecrets('\ufeffAll 3 tests pass.\r\n')).toBe('\ufeffAll 3 tests pass.\r\n');
  expect(await redactSecrets(`\ufeff${token} and ${token}.`)).toBe('\ufeff*** and ***.');
});

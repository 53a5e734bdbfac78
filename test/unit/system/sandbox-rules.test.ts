import { expect, test } from 'vitest';
import { hostRules } from '../../../src/config/sections/sandbox.ts';
import { configSchema } from '../../../src/config/schema.ts';
import { isListed, isPublic, mayLeadTo, toTarget } from '../../../src/system/sandbox/addresses.ts';
import { chooseUpstream } from '../../../src/system/sandbox/upstream.ts';

// Nothing here connects to anything.

const at = (address) => toTarget(new URL(`https://${address}`));

test('loopback, link-local and private addresses are not public, however they are spelt', () => {
  const inner = [
    '127.0.0.1 127.9.9.9 0.0.0.0 10.1.2.3 172.31.0.1 192.168.1.1 169.254.169.254 100.100.100.200 168.63.129.16',
    '224.0.0.1 255.255.255.255 2130706433 0x7f.1 0177.0.0.1 [::1] [::] [fe80::1] [fd00:ec2::254]',
    '[::ffff:127.0.0.1] [::ffff:a9fe:a9fe] [64:ff9b::a00:1] [2002:7f00:1::]',
  ].flatMap((line) => line.split(' '));

  expect(inner.filter((address) => isPublic(at(address).host))).toEqual([]);
  expect(['203.0.113.7', '172.32.0.1', '2001:db8::7'].map(isPublic)).toEqual([true, true, true]);
});

test.for([
  ['example.com', 'EXAMPLE.com.', true],
  ['example.com', 'example.com:80', true],
  ['example.com', 'example.com:22', false],
  ['example.com', 'a.example.com', false],
  ['example.com', 'example.com@other.test', false],
  ['example.com:8443', 'example.com:8443', true],
  ['example.com:8443', 'example.com', false],
  ['*.example.com', 'a.b.example.com', true],
  ['*.example.com', 'example.com', false],
  ['*.example.com', 'badexample.com', false],
  ['*', 'anything.test', true],
  ['10.0.0.0/8', '10.9.8.7', true],
  ['10.0.0.0/8', '10.example.com', false],
  ['[fd00::]/8:8080', '[fd12::1]:8080', true],
  ['registries', 'pypi.org', true],
  ['registries', 'github.com', false],
  ['npm', 'pypi.org', false],
])('the entry %s, asked for %s, gives %s', ([entry, address, listed]) => {
  expect(isListed(hostRules([entry]), at(address))).toBe(listed);
});

test("only a listed address opens the way to a private one, or to this machine's own", () => {
  const leads = (entry, address, own = []) => mayLeadTo(hostRules([entry]), at(address), own);

  expect(leads('*', '203.0.113.7')).toBe(true);
  expect(leads('*', '203.0.113.7', ['203.0.113.7'])).toBe(false);
  expect(leads('*', '10.0.0.1')).toBe(false);
  expect(leads('10.0.0.0/24', '10.0.0.1')).toBe(true);
  expect(leads('10.0.0.0/24', '10.0.0.1:22')).toBe(false);
  expect(leads('10.0.0.0/24', '10.0.1.1')).toBe(false);
});

test.for(['pyhton', 'https://example.com', 'a.*.com', 'example.com/8', '10.0.0.0/33', 'a.b:70000', '127.0.0.1'])(
  'the entry %s is refused',
  (entry) => {
    expect(configSchema.safeParse({ network: [entry] }).error.message).toContain('localhost:5432');
  },
);

test('NO_PROXY exempts names, their subdomains and ranges from the proxy', () => {
  const env = { HTTPS_PROXY: 'proxy.test:3128', NO_PROXY: '.a.test, b.test:8443,10.0.0.0/8' };
  const addresses = ['a.test', 'x.a.test:81', 'b.test:8443', '10.1.1.1', 'localhost', 'b.test', 'aa.test'];

  expect(addresses.filter((address) => chooseUpstream(env, 'https', at(address)))).toEqual(['b.test', 'aa.test']);
  expect(chooseUpstream(env, 'https', at('c.test')).href).toBe('http://proxy.test:3128/');
  expect(chooseUpstream({ ...env, NO_PROXY: '*' }, 'https', at('c.test'))).toBeUndefined();
});

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';

const tally = (...args) => execFileSync(process.execPath, ['src/cli.js', ...args], { encoding: 'utf8' }).trim();

test('each share is printed', () => {
  assert.equal(tally('90', '3'), '30.00 30.00 30.00');
});

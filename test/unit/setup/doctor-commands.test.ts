import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { configSchema } from '../../../src/config/schema.ts';
import { checkCommands } from '../../../src/setup/doctor/commands.ts';

const root = mkdtempSync(join(tmpdir(), 'doctor-'));
for (const name of ['npm', 'make']) writeFileSync(join(root, name), '', { mode: 0o755 });
writeFileSync(join(root, 'package.json'), '{ "scripts": { "test": "jest", "lint": "eslint" } }');
afterAll(() => rmSync(root, { recursive: true }));

test.each([
  [
    { verify: ['CI=1 npm test && npm run lint', 'cd web && npm run e2e', 'make && ./built'] },
    'workstation',
    'ok',
    '3 commands',
  ],
  [{ verify: ['nmp test'] }, 'workstation', 'fail', 'Did you mean "npm"?'],
  [{ verify: ['npm test && npm run lnt'] }, 'workstation', 'fail', 'Did you mean "lint"?'],
  [{ format: ['./tidy.sh'] }, 'workstation', 'fail', 'no file ./tidy.sh'],
  [{ setup: ['make'], verify: ['.venv/bin/pytest'] }, 'runner', 'ok', '2 commands'],
  [{ verify: ['pnpm test'] }, 'workstation', 'warn', '"pnpm" is not on PATH'],
  [{ verify: ['pnpm test'] }, 'runner', 'fail', '"pnpm" is not on PATH'],
  [{}, 'runner', 'ok', 'each plan proposes'],
  [{ verify: [] }, 'runner', 'ok', 'no task is verified'],
])('doctor on %j, on a %s: %s', (config, place, level, words) => {
  const found = checkCommands({ place, env: { PATH: root } }, configSchema.parse(config), root);
  expect(found.map((one) => [one.level, `${one.detail} ${one.remedy}`])).toEqual([
    [level, expect.stringContaining(words)],
  ]);
});

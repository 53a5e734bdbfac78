import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test('an ordinary comment on an unlabelled issue needs no chunk of the bundle, and no server', () => {
  const folder = mkdtempSync(join(tmpdir(), 'no-concern-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'dist'));
  for (const name of ['main.js', 'index.js', 'package.json']) {
    cpSync(join(import.meta.dirname, '../../../dist', name), join(folder, 'dist', name));
  }
  const event = { action: 'created', issue: { number: 7, labels: [{ name: 'bug' }] }, comment: { body: 'Same here.' } };
  writeFileSync(join(folder, 'event.json'), JSON.stringify(event));
  const env = { GITHUB_EVENT_NAME: 'issue_comment', GITHUB_EVENT_PATH: join(folder, 'event.json') };
  const log = execFileSync(process.execPath, [join(folder, 'dist/main.js')], { env, encoding: 'utf8' });
  expect(log).toBe('Nothing to do. #7 has not been handed over.\n');
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createDesk, TRACKER } from '../../harness/support/cli.ts';
import { blocked, writeAFile } from '../../harness/support/scripted-agent.ts';

const text = (mark) => `# Café  \r\n\r\n* [${mark}] **TASK-1**: Résumé\r\n\tKeep this.`;

test.each([
  ['UTF-8 with a BOM', 'false', (mark) => Buffer.from(`\ufeff${text(mark)}`)],
  ['CRLF', 'true', (mark) => Buffer.from(text(mark))],
  ['UTF-16', 'true', (mark) => Buffer.from(`\ufeff${text(mark)}`, 'utf16le')],
  ['Windows-1252', 'input', (mark) => Buffer.from(text(mark), 'latin1')],
])('a tracker committed as %s keeps every other byte, with core.autocrlf %s', async (_, autocrlf, saved) => {
  const desk = await createDesk({ files: { [TRACKER]: saved(' ') } });
  desk.git('config', 'core.autocrlf', autocrlf);
  desk.agent.task = () => blocked('Left → right?');
  await desk.run('resolve');
  desk.agent.task = writeAFile;
  await desk.run('retry');
  expect(desk.agent.calls[1].prompt).toMatch(/TASK-1: Résumé[^]*Left → right\?/);
  expect(desk.committed(TRACKER)).toEqual(saved('x'));
  expect(readFileSync(join(desk.root, TRACKER))).toEqual(saved('x'));
  expect(desk.status()).toBe('');
});

test('with core.autocrlf, a new tracker has LF in the commit and keeps CRLF on disk', async () => {
  const desk = await createDesk();
  desk.git('config', '--global', 'core.autocrlf', 'true');
  desk.write(TRACKER, text(' '));
  await desk.run('resolve');
  expect(desk.committed(TRACKER).toString()).toBe(text('x').replaceAll('\r', ''));
  expect([desk.read(TRACKER), desk.status()]).toEqual([text('x'), '']);
});

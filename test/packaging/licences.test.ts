import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');

const IMPORT = /(?:^import (?!type )[^;]*?from |\bimport\()'((?:@[\w.-]+\/)?\w[\w.-]*)[/']/gm;

/** Words that the terms of a licence have, and its name alone does not. */
const TERMS =
  /permission\s+(is hereby granted|to use|to work\s+with)|redistribution and use|terms and conditions|licensed under the/i;

/** The text under each package's name in dist/licenses.txt. */
function readLicences() {
  const paths = Object.keys(JSON.parse(read('package-lock.json')).packages).filter(Boolean);
  const names = paths.map((path) => RegExp.escape(path.split('node_modules/').at(-1)));
  const [, ...parts] = read('dist/licenses.txt').split(new RegExp(`^(${names.join('|')})$`, 'm'));
  return parts.flatMap((name, index) => (index % 2 === 0 ? { name, text: parts[index + 1] } : []));
}

test("the bundle's licences name every package that the source imports", () => {
  const sources = globSync('src/**/*.ts', { cwd: ROOT }).map(read);
  const imported = new Set(sources.flatMap((code) => [...code.matchAll(IMPORT)].map(([, name]) => name)));
  expect([...imported]).toEqual(expect.arrayContaining(['@actions/cache', 'unified', 'zod']));

  const named = new Set(readLicences().map(({ name }) => name));
  expect([...imported.difference(named)]).toEqual([]);
});

test('every bundled package comes with the text of its licence', () => {
  const licences = readLicences();
  expect(licences.length).toBeGreaterThan(100);
  const withoutText = licences.filter(({ text }) => !TERMS.test(text)).map(({ name }) => name);
  expect(withoutText, 'Add these to scripts/build/licenses.ts').toEqual([]);
});

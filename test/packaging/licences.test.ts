import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const texts = (glob) => globSync(glob, { cwd: ROOT }).map((name) => readFileSync(join(ROOT, name), 'utf8'));

const IMPORT = /(?:^import (?!type )[^;]*?from |\bimport\()'((?:@[\w.-]+\/)?\w[\w.-]*)[/']/gm;

test("the bundle's licences name every package that the source imports", () => {
  const notices = new Set(texts('dist/licenses*.txt').flatMap((text) => text.split('\n')));
  const packages = new Set(texts('src/**/*.ts').flatMap((code) => [...code.matchAll(IMPORT)].map(([, name]) => name)));
  // These are loaded only when they are needed.
  expect([...packages]).toEqual(expect.arrayContaining(['@actions/cache', 'remark-parse', 'zod']));
  expect([...packages.add('undici').difference(notices)]).toEqual([]);
});

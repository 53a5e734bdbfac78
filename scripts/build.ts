// Builds dist/. With --check, it changes nothing, and fails if dist/ is not what the source builds.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './build/bundle.ts';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
const files = await bundle(root);

if (process.argv.includes('--check')) {
  const names = new Set([...files.keys(), ...readdirSync(dist)]);
  const stale = [...names].filter((name) => !isUpToDate(name));
  if (stale.length > 0) {
    console.error(`dist/ is stale (${stale.join(', ')}). Run "npm run bundle" and commit the result.`);
    process.exitCode = 1;
  }
} else {
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  for (const [name, content] of files) {
    writeFileSync(join(dist, name), content, { mode: content.startsWith('#!') ? 0o755 : 0o644 });
  }
}

function isUpToDate(name: string): boolean {
  const path = join(dist, name);
  return existsSync(path) && readFileSync(path, 'utf8') === files.get(name);
}

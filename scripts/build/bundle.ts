import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ncc from '@vercel/ncc';
import { addMissingTexts } from './licenses.ts';

/** The files that action.yml and package.json name. Each calls one export of src/entry/bundle.ts. */
const STARTERS = {
  'main.js': "action('main', root)",
  'route.js': "action('route', root)",
  'work.js': "action('work', root)",
  'publish.js': "action('publish', root)",
  'audit.js': 'audit(root)',
  'report.js': 'report(root)',
  'cli.js': 'cli(root)',
};

/** Returns the files of dist/, by name. */
export async function bundle(root: string): Promise<Map<string, string>> {
  // ncc cannot read TypeScript 7, so it bundles what tsc emits. Module ids depend on this path, so it must not vary.
  const emitted = join(root, 'build/js');
  rmSync(emitted, { recursive: true, force: true });
  execFileSync(join(root, 'node_modules/.bin/tsc'), ['--noCheck', '--outDir', emitted], {
    cwd: root,
    stdio: 'inherit',
  });

  const options = { quiet: true, cache: false, license: 'licenses.txt' };
  const { code, assets } = await ncc(join(emitted, 'entry/bundle.js'), options);

  const files = new Map([['index.js', code]]);
  for (const [name, { source }] of Object.entries(assets)) files.set(name, String(source));
  for (const [name, call] of Object.entries(STARTERS)) files.set(name, renderStarter(call));
  files.set('licenses.txt', addMissingTexts(files.get('licenses.txt')));
  return files;
}

function renderStarter(call: string): string {
  return `#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { ${call.split('(')[0]} } from './index.js';

const root = fileURLToPath(new URL('..', import.meta.url));
await ${call};
`;
}

// Builds dist/. With --check, builds beside it and fails if the two differ.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ncc from '@vercel/ncc';
import { minifySync } from 'rolldown/utils';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
/** ncc cannot read TypeScript 7, so it bundles what tsc emits. Module ids follow this path, so it is fixed. */
const js = join(root, 'build/js');

/** The files that actions and users start, each of which calls the one bundle. */
const STARTERS = {
  'main.js': "action('main', root)",
  'route.js': "action('route', root)",
  'work.js': "action('work', root)",
  'publish.js': "action('publish', root)",
  'audit.js': 'audit(root)',
  'report.js': 'report(root)',
  'cli.js': 'cli(root)',
};

/**
 * Libraries that every start imports and few use, where `import()` cannot help: the toolkit imports undici, and
 * Markdown and XML are read synchronously. Each gets a file of its own, which is read when one of its exports is first used.
 */
const DEFERRED = ['undici', 'remark', 'remark-gfm', 'fast-xml-parser'];

/** Comments are a third of the libraries' text, and Node would scan them on every start. Names and lines stay. */
const WITHOUT_COMMENTS = { compress: false, mangle: false, codegen: { removeWhitespace: false } };

async function bundle(entry: string, out: string, name: string, options: object): Promise<void> {
  const { code, assets } = await ncc(entry, { quiet: true, cache: false, ...options });
  for (const [file, { source }] of Object.entries({ ...assets, [name]: { source: code } })) {
    const stripped = /\.c?js$/.test(file) ? minifySync(file, String(source), WITHOUT_COMMENTS) : undefined;
    if (stripped?.errors.length) throw new Error(`${file}: ${stripped.errors[0].message}`);
    writeFileSync(join(out, file), stripped?.code ?? source);
  }
}

/** Gives the path of the module that stands in for the library. */
async function defer(library: string, out: string): Promise<string> {
  const name = `${library}.cjs`;
  const entry = fileURLToPath(import.meta.resolve(library));
  await bundle(entry, out, name, { esm: false, license: `licenses-${library}.txt` });
  const standIn = join(js, `deferred-${name}`);
  const named = Object.keys(await import(library)).filter((key) => key !== 'default');
  const lines = [
    `const load = () => require('./${name}');`,
    // An ES module that imports this takes the whole of it for the default export.
    'module.exports = function (...args) { return load().default.apply(this, args); };',
    `for (const key of ${JSON.stringify(named)}) Object.defineProperty(module.exports, key, { get: () => load()[key] });`,
  ];
  writeFileSync(standIn, lines.join('\n'));
  return standIn;
}

async function build(out: string): Promise<void> {
  rmSync(js, { recursive: true, force: true });
  execFileSync(join(root, 'node_modules/.bin/tsc'), ['--noCheck', '--outDir', js], { cwd: root, stdio: 'inherit' });

  const paths: Record<string, string[]> = {};
  for (const library of DEFERRED) paths[library] = [await defer(library, out)];
  // The only aliases that ncc takes are the paths of a tsconfig.json, and this variable tells it which.
  process.env.TS_NODE_PROJECT = join(js, 'tsconfig.json');
  writeFileSync(process.env.TS_NODE_PROJECT, JSON.stringify({ compilerOptions: { baseUrl: '.', paths } }));
  const externals = DEFERRED.map((library) => `./${library}.cjs`);
  await bundle(join(js, 'entry/bundle.js'), out, 'index.js', { license: 'licenses.txt', externals });

  for (const [name, call] of Object.entries(STARTERS)) {
    const lines = [
      '#!/usr/bin/env node',
      "import { fileURLToPath } from 'node:url';",
      `import { ${call.split('(')[0]} } from './index.js';`,
      '',
      "const root = fileURLToPath(new URL('..', import.meta.url));",
      `await ${call};`,
    ];
    writeFileSync(join(out, name), `${lines.join('\n')}\n`, { mode: 0o755 });
  }
}

function differences(one: string, other: string): string[] {
  const [first, second] = [one, other].map((folder) => new Set(readdirSync(folder)));
  const same = (name: string): boolean =>
    first.has(name) && second.has(name) && readFileSync(join(one, name)).equals(readFileSync(join(other, name)));
  return [...first.union(second)].filter((name) => !same(name));
}

mkdirSync(join(root, 'build'), { recursive: true });
const out = mkdtempSync(join(root, 'build/dist-'));
try {
  await build(out);
  if (process.argv.includes('--check')) {
    const stale = differences(dist, out);
    if (stale.length > 0)
      console.error(`dist/ is stale (${stale.join(', ')}). Run "npm run bundle" and commit the result.`);
    process.exitCode = stale.length > 0 ? 1 : 0;
  } else {
    rmSync(dist, { recursive: true, force: true });
    renameSync(out, dist);
  }
} finally {
  rmSync(out, { recursive: true, force: true });
}

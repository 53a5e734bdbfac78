import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { configJsonSchema, keysOf } from '../../scripts/docs/config-schema.ts';
import { generatedFiles } from '../../scripts/docs/generated.ts';
import { loadConfig } from '../../src/config/load.ts';
import { readTemplate } from '../../src/config/template.ts';
import { examples, find, pages, read, ROOT } from './manual.ts';

test('every key of the config has a description', () => {
  const keys = keysOf(configJsonSchema());
  expect(keys.map(({ path }) => path)).toContain('environments.NAME.mcp.NAME.cmd');
  expect(keys.filter(({ shape }) => !shape.description).map(({ path }) => path)).toEqual([]);
});

test('the generated files are up to date', async () => {
  for (const [path, text] of await generatedFiles(ROOT))
    expect(read(path), `${path} is stale. Run "npm run docs".`).toBe(text);
});

describe('the JSON Schema and the config loader', () => {
  const ajv = new Ajv({ allowUnionTypes: true, formats: { uri: (text) => URL.canParse(text) } });
  const validate = ajv.compile(JSON.parse(read('templates/agent-action.schema.json')));
  const load = (text) => loadConfig({ yaml: { path: 'config', bytes: Buffer.from(text) }, overrides: {} });

  const spellings = [
    'verify: [make test, { run: make lint }]',
    'setup: npm ci',
    'second-opinion: true',
    'second-opinion: false',
    'approval: { wait: 0 }',
    'gate: { todos: false }',
    'browser: { start: make serve, hosts: [CDN.example.com] }',
    'environments: { web: { mcp: { Docs: { cmd: [docs], env: [DOCS_KEY] } } } }',
  ].map((text) => ({ name: text, text }));

  const environments = examples('environment').map(({ name, text }) => ({
    name,
    text: stringify({ environments: { default: parse(text) } }),
  }));

  test.each([...examples('config'), ...environments, ...spellings])('both accept $name', ({ text }) => {
    expect(validate(parse(text)), ajv.errorsText(validate.errors)).toBe(true);
    expect(() => load(text)).not.toThrow();
  });

  test.each(['aprovers: [alice]', 'merge: always', 'approval: { wait: 5 }', 'verify: [{ name: test }]'])(
    'both refuse %s',
    (text) => {
      expect(validate(parse(text))).toBe(false);
      expect(() => load(text)).toThrow(/^config:1: /);
    },
  );
});

test.each(examples('task template'))('the task template at $name can be used', ({ name, text }) => {
  expect(readTemplate({ path: name, bytes: Buffer.from(text) }).phases).not.toEqual([]);
});

test("the README's workflow is the shipped one", () => {
  const shown = examples('workflow').find(({ name }) => name.startsWith('README.md'));
  expect(parse(shown.text)).toEqual(parse(read('templates/workflows/agent.yml')));
});

test('the README links to every page', () => {
  const links = linksOf(pages.find(({ path }) => path === 'README.md'));
  expect(pages.map(({ path }) => path).filter((path) => !links.includes(path))).toEqual(['README.md']);
});

test('every page that the source names exists', () => {
  const named = find('{src,templates,actions}/**/*.{ts,yml}').flatMap(
    (path) => read(path).match(/(?<![\w/@])docs\/[a-z-]+\.md/g) ?? [],
  );
  expect(named.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

describe('troubleshooting.md', () => {
  const code = find('src/**/*.ts')
    .flatMap((path) => read(path).split('\n'))
    .filter((line) => !/^\s*(\/\/|\/?\*)/.test(line))
    .map((line) => line.replaceAll('\\', ''));

  /** "…" stands for a part that varies, such as a number. */
  const isInSource = (message) => code.some((line) => message.split('…').every((part) => line.includes(part)));

  const quoted = [...read('docs/troubleshooting.md').matchAll(/"([^"\n]+)"/g)].map(([, message]) => message);

  test('quotes only messages that are in the source', () => {
    expect(quoted).toContain('has no key');
    expect(quoted.filter((message) => !isInSource(message))).toEqual([]);
  });

  test('would be caught misquoting one', () => {
    expect(isInSource('The token lacks … permissions:')).toBe(false);
  });
});

const textOf = (node) => node.value ?? node.children?.map(textOf).join('') ?? '';

/** As GitHub makes them: without punctuation, and numbered if they repeat. */
function anchorsOf({ nodes }) {
  const slugs = nodes
    .filter(({ type }) => type === 'heading')
    .map((heading) =>
      textOf(heading)
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-'),
    );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function linksOf({ nodes }) {
  const inHtml = (html) => [...html.matchAll(/\b(?:href|src|srcset)="([^"]+)"/g)].map(([, url]) => url);
  return nodes.flatMap((node) => (node.type === 'html' ? inHtml(node.value) : (node.url ?? [])));
}

test.each(pages)('every relative link and anchor in $path resolves', (page) => {
  const broken = linksOf(page).filter((url) => {
    if (URL.canParse(url)) return false;
    const [file, anchor] = url.split('#').map(decodeURIComponent);
    const path = file ? join(dirname(page.path), file) : page.path;
    if (path.startsWith('..') || !existsSync(join(ROOT, path))) return true;
    const target = pages.find((other) => other.path === path);
    return anchor && target && !anchorsOf(target).includes(anchor);
  });
  expect(broken).toEqual([]);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { detectCommands } from '../../../src/detect/detect.ts';
import { CI, detect, job, toFiles, workflow } from './project.ts';

const node = (scripts, rest = {}) => ({ 'package.json': { scripts, ...rest } });

async function propose(files) {
  const { setup, verify } = await detectCommands(toFiles(files));
  return [...setup, ...verify.map(({ run }) => run)];
}

test.each([
  [
    { ...node({ test: 'jest', 'format:check': 'prettier -c .', build: 'tsc' }), 'package-lock.json': '' },
    ['npm ci', 'npm run build', 'npm run format:check', 'npm test'],
  ],
  [
    { ...node({ test: 'pnpm -r test' }, { packageManager: 'pnpm@9.1.0+sha512.abc' }), 'pnpm-lock.yaml': '' },
    ['npx --yes pnpm@9.1.0 install --frozen-lockfile', 'npx --yes pnpm@9.1.0 run test'],
  ],
  [
    { ...node({}, { workspaces: ['libs/*'] }), 'libs/a/package.json': { scripts: { test: 'jest' } } },
    ['npm install --no-package-lock', 'npm run test --workspaces --if-present'],
  ],
  [{ ...node({ test: 'echo no test specified' }), 'go.mod': '' }, ['go build ./...', 'go vet ./...', 'go test ./...']],
  [
    { 'pyproject.toml': '[dependency-groups]\ntest = ["pytest"]\n', 'uv.lock': '', 'test_a.py': '' },
    ['pipx run uv sync --frozen --group test', '.venv/bin/python -m pytest'],
  ],
  [{ 'Cargo.toml': '[workspace]' }, ['cargo clippy --workspace', 'cargo test --workspace']],
  [{ 'package.json': '{', Makefile: 'test:\n\ttrue\n' }, ['make test']],
  [{ 'README.md': '' }, []],
])('without CI, %j gets the usual commands', async (files, commands) => {
  expect(await propose(files)).toEqual(commands);
});

test("without CI, versions come from the project's files, and a fixing linter is a formatter", async () => {
  const files = { ...node({ test: 'jest', lint: 'eslint --fix .' }), '.nvmrc': '22', '.gitmodules': '' };
  expect(await detect(files)).toMatchObject({
    checkout: { submodules: 'recursive' },
    steps: [{ with: { 'node-version-file': '.nvmrc' } }],
    format: ['npm run lint'],
    verify: ['npm test'],
  });
});

test('a plan gets only what works with no steps, services or further hosts', async () => {
  const steps = [{ uses: 'pnpm/action-setup@v4' }, 'pnpm install', 'pnpm lint', 'pnpm test'];
  const files = node({ test: 'jest', lint: 'eslint .' }, { packageManager: 'pnpm@10.0.0' });
  const all = ['install', 'lint', 'test'].map((name) => `npx --yes pnpm@10.0.0 ${name}`);
  expect(await propose({ ...files, [CI]: workflow({ test: job(steps) }) })).toEqual(all);

  const services = { redis: { image: 'redis' } };
  expect(await propose({ ...files, [CI]: workflow({ test: job(steps, { services }) }) })).toEqual(all.slice(0, 2));
  expect(await propose({ gradlew: '' })).toEqual([]);
});

test('odd files are no reason to fail', async () => {
  const itself = { runs: { using: 'composite', steps: [{ uses: './' }, { uses: './' }] } };
  const looping = workflow({ a: { uses: `./${CI}` }, b: job([{ uses: './' }, 'npm run constructor', 'npm test']) });
  expect(await propose({ [CI]: looping, 'action.yml': itself, ...node({ test: 'npm test' }) })).toContain('npm test');
  expect(await propose({ [CI]: 'on: *nowhere' })).toEqual([]);
  expect(await detectCommands({ paths: [CI], read: () => Promise.reject(new Error('Gone.')) })).toEqual({
    setup: [],
    verify: [],
  });

  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom('${{ a', '${{ fromJSON(1) }}', 'cd "', '['));
  const some = (...keys) => fc.dictionary(fc.constantFrom(...keys), value);
  const step = some('run', 'uses', 'with', 'env', 'if', 'working-directory');
  const rest = some('strategy', 'services', 'container', 'runs-on', 'env', 'uses', 'defaults');
  const manifest = some('scripts', 'workspaces', 'packageManager');
  await fc.assert(
    fc.asyncProperty(fc.array(step), rest, manifest, async (steps, more, json) => {
      const files = { [CI]: workflow({ test: job(steps, more) }), 'package.json': json };
      expect(await propose(files)).toBeInstanceOf(Array);
    }),
    { seed: 1, numRuns: 50 },
  );
});

import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ciNames, escapePattern, matchesFilter, readWorkflow } from '../../../src/config/workflow.ts';
import { CI, detect, detectJob, job, workflow } from './project.ts';

const scripts = (given) => ({ 'package.json': { scripts: { test: 'jest', ...given } } });

test('of a matrix, the newest stable version on Linux is followed, and all of its shards', async () => {
  const matrix = { os: ['windows-latest', 'ubuntu-latest'], node: [9, 22, 24, 'nightly'], shard: [1, 2] };
  const found = await detectJob(
    [
      { uses: 'actions/setup-node@v6', with: { 'node-version': '${{ matrix.node }}', cache: 'npm' } },
      'npm ci',
      { if: "runner.os == 'Windows'", run: 'npm run test:windows' },
      'npx jest --shard=${{ matrix.shard }}/2',
    ],
    {},
    { 'runs-on': '${{ matrix.os }}', strategy: { matrix: { ...matrix, exclude: [{ node: 24 }] } } },
  );
  expect(found).toMatchObject({ setup: ['npm ci'], verify: ['npx jest'], left: [] });
  expect(found.checkout).toBeUndefined();
  expect(found.steps).toEqual([{ uses: 'actions/setup-node@v6', with: { 'node-version': '22' } }]);
});

test('a matrix of folders gives a check for each', async () => {
  const steps = [{ run: 'go test ./...', 'working-directory': '${{ matrix.module }}' }];
  const { verify } = await detectJob(steps, {}, { strategy: { matrix: { module: ['api', 'my tools'] } } });
  expect(verify).toEqual(['cd api && go test ./...', "cd 'my tools' && go test ./..."]);
});

test('reusable workflows and composite actions are followed with their inputs', async () => {
  const found = await detect({
    [CI]: workflow({
      own: { uses: './.github/workflows/shared.yml', with: { python: '3.10' } },
      other: { uses: 'acme/shared/.github/workflows/lint.yml@v1' },
    }),
    '.github/workflows/shared.yml': workflow(
      {
        test: job([
          { uses: './.github/prepare', with: { version: '${{ inputs.python }}' } },
          'pytest ${{ inputs.in }}',
        ]),
      },
      { on: { workflow_call: { inputs: { python: {}, in: { default: 'tests' } } } } },
    ),
    '.github/prepare/action.yml': {
      runs: {
        using: 'composite',
        steps: [
          { uses: 'actions/setup-python@v6', with: { 'python-version': '${{ inputs.version }}' } },
          { run: 'python -m pip install --user -e .', shell: 'bash' },
        ],
      },
    },
  });
  expect(found).toMatchObject({
    steps: [{ with: { 'python-version': '3.10' } }],
    setup: ['python3 -m venv .venv', '. .venv/bin/activate && python -m pip install -e .'],
    verify: ['. .venv/bin/activate && pytest tests'],
    left: [expect.stringContaining('acme/shared/.github/workflows/lint.yml, which is in another repository')],
  });
});

test('other jobs add their checks, with builds first, and not their variants of the tests', async () => {
  const { setup, verify, left } = await detect({
    ...scripts({ lint: 'eslint .', build: 'tsc', types: 'tsc --noEmit' }),
    [CI]: workflow({
      lint: job(['npm ci --ignore-scripts', 'npm run types', 'npm run lint']),
      again: job(['npm ci', 'npm install react@17', 'npm test -- --ci']),
      test: job(['npm ci', 'npm run build', 'npm test']),
      mac: job(['npm test'], { 'runs-on': 'macos-15' }),
    }),
  });
  expect([setup, verify]).toEqual([['npm ci'], ['npm run build', 'npm run types', 'npm run lint', 'npm test']]);
  expect(left).toEqual([expect.stringMatching(/^the job again: .*variants/), 'the job mac: it runs on macos-15']);
});

test.each([
  'npm publish',
  'npm run ship',
  'npm run deploy:preview',
  'npx semantic-release',
  './gradlew build publishToSonatype',
  'mvn -B deploy',
  'cargo publish',
  'python -m twine upload dist/*',
  'bash <(curl -s https://codecov.io/bash)',
  'npx coveralls < lcov.info',
  'git push origin HEAD',
  'make site',
  './tools/finish.sh',
  'if true; then\n  aws s3 sync dist s3://bucket\nfi',
  'docker build .',
  'npm start &',
  'npm audit',
  'git diff --exit-code',
  'npm config set fund false',
  './check.sh ${{ secrets.KEY }}',
  './check.sh ${{ steps.version.outputs.tag }}',
  { name: 'Deploy', run: './run.sh' },
  { run: './run.sh', env: { KEY: '${{ secrets.KEY }}' } },
  { run: 'npx eslint .', 'continue-on-error': true },
  { run: 'Invoke-Pester', shell: 'pwsh' },
  { uses: 'codecov/codecov-action@v5' },
  { uses: 'google-github-actions/setup-gcloud@v2' },
])('%j is left out, and that is said', async (step) => {
  const found = await detectJob(['npm ci', 'npm test', step], {
    ...scripts({ ship: 'npm test && npm run out', out: 'npm publish' }),
    Makefile: 'site: upload\nupload:\n\t@rsync -a out host:\n',
    'tools/finish.sh': 'gh release create\n',
  });
  expect(found).toMatchObject({ steps: [], setup: ['npm ci'], format: [], verify: ['npm test'] });
  expect(found.left).toHaveLength(1);
});

test.each(['cargo test --release', 'dotnet test -c Release', './gradlew testReleaseUnitTest', 'pytest -v'])(
  '%s is a check',
  async (run) => expect((await detectJob([run])).verify).toEqual([run]),
);

test('what runs only for the default branch, a tag or an environment is not followed', async () => {
  const onMain = { if: "github.repository == 'a/b' && github.ref == 'refs/heads/main'", run: './run.sh' };
  const { setup, verify } = await detect({
    [CI]: workflow({ test: job([onMain, 'go test ./...']), live: job(['go vet ./...'], { environment: 'live' }) }),
    '.github/workflows/tag.yml': workflow({ test: job(['cargo test']) }, { on: { push: { tags: ['v*'] } } }),
  });
  expect([setup, verify]).toEqual([[], ['go test ./...']]);
});

test('a test is kept without its secret', async () => {
  const { verify, left } = await detectJob([{ run: 'go test ./...', env: { KEY: '${{ secrets.KEY }}', MODE: 'a b' } }]);
  expect([verify, left]).toEqual([["MODE='a b' go test ./..."], [expect.stringMatching(/secret in KEY.*pass-env/)]]);
});

test('what needs sudo or writes to a toolchain runs before the sandbox', async () => {
  const install = 'curl -LO https://example.com/tool\nsudo mv tool /usr/local/bin\nnpm ci';
  const found = await detectJob(['sudo apt-get install -y \\\n  libvips', 'corepack enable', install, 'npm test']);
  expect(found.steps.map(({ run }) => run)).toEqual([
    'sudo apt-get install -y libvips',
    'corepack enable',
    'curl -LO https://example.com/tool',
    'sudo mv tool /usr/local/bin',
  ]);
  expect(found.setup).toEqual(['npm ci']);
});

test.each([
  ['export A=1\ncd /usr\ntest "$A $B $PWD" = "1 it\'s /usr"', 0],
  ['echo "C=$B" >> $GITHUB_ENV\ntest "$C" = "it\'s"', 0],
  ["if [[ $B == it* ]]; then\n  true # it's fine\nelse\n  exit 3\nfi", 0],
  ['for n in 1 2; do\n  test $n = 2\ndone', 1],
  ['test 1 = 2 | wc -l', 1],
])('the script %j means under sh what it meant in CI', async (run, code) => {
  const { verify } = await detectJob([{ name: 'Test', run, shell: 'bash' }], {}, { env: { B: "it's" } });
  expect(verify).toHaveLength(1);
  expect(Number(execFileSync('sh', ['-c', 'sh -c "$0" >/dev/null; echo $?', verify[0]]))).toBe(code);
});

test('a native build stays with its tests, since its folder may not outlast a check', async () => {
  const { verify } = await detectJob([
    'mkdir out\ncd out\ncmake ..\nmake',
    { run: 'ctest', 'working-directory': 'out' },
  ]);
  expect(verify.at(-1)).toMatch(/cd out && cmake \.\. && make\) && cd out && ctest$/);
});

test('services keep their ports, and are found on localhost', async () => {
  const services = { db: { image: 'postgres:17' }, queue: { image: 'nats', ports: ['4222/tcp'] } };
  const env = { URL: 'postgres://me@db/app', DB_HOST: 'db', QUEUE: '${{ job.services.queue.ports[4222] }}' };
  const found = await detectJob([{ run: 'go test', env }], {}, { services, container: 'golang:1' });
  expect(found).toMatchObject({
    services: { db: { ports: ['5432:5432'] }, queue: { ports: ['4222:4222'] } },
    network: ['localhost:5432', 'localhost:4222'],
    verify: ['URL=postgres://me@localhost/app DB_HOST=localhost QUEUE=4222 go test'],
    left: [expect.stringContaining('the container golang:1')],
  });

  const compose = { 'compose.yml': { services: { db: { ports: ['3307:3306'] }, app: { build: '.' } } } };
  expect(await detectJob(['docker compose up -d db', 'go test'], compose)).toMatchObject({
    steps: [{ run: 'docker compose up -d db' }],
    network: ['localhost:3307'],
  });
});

test('submodules, LFS, version files and the hosts of a wrapper are carried over', async () => {
  const found = await detectJob(
    [
      { uses: 'actions/checkout@v4', with: { submodules: 'recursive', lfs: true, token: '${{ secrets.PAT }}' } },
      { uses: 'actions/setup-java@v5', with: { 'java-version-file': '.java-version', 'server-id': 'x' } },
      './gradlew check',
    ],
    { 'gradle/wrapper/gradle-wrapper.properties': 'distributionUrl=https\\://mirror.example.com/gradle.zip\n' },
  );
  expect([found.checkout, found.steps[0].with, found.network]).toEqual([
    { submodules: 'recursive', lfs: 'true' },
    { 'java-version-file': '.java-version' },
    ['github', 'mirror.example.com'],
  ]);
});

test('whatever rewrites files goes under format', async () => {
  const found = await detectJob(
    ['npm ci', 'npm run build', 'npm run lint', 'black --check .', 'cargo fmt', 'npm test'],
    {
      ...scripts({ build: 'ncc build -o out', lint: 'eslint --fix .', pretest: 'prettier --write src' }),
      'out/index.js': '',
      '.gitattributes': '*.pb.go linguist-generated=true\n',
    },
  );
  expect(found).toMatchObject({
    format: ['npm run lint', 'cargo fmt', expect.stringMatching(/ prettier --write src$/), 'npm run build'],
    verify: ['black --check .', 'npm test'],
    generated: ['out/**', '**/*.pb.go'],
  });
});

test.each([
  ['push', true],
  ['[pull_request]', true],
  ['{ push: { branches: ["**"] } }', true],
  ['{ push: { branches-ignore: [gh-pages] } }', true],
  ['{ push: { branches: [main] } }', false],
  ['{ push: { tags: [v*] } }', false],
  ['schedule', false],
])('a workflow on %s reports on a pull request: %s', (on, isListed) => {
  const read = readWorkflow({ path: CI, bytes: Buffer.from(`name: CI\non: ${on}\n`) });
  expect(ciNames([read])).toEqual(isListed ? ['CI'] : []);
});

test.each(['C/C++ CI', 'Tests [linux]', 'Ready?', '!important', 'a\\b *'])(
  '%s matches only once it is escaped',
  (name) => {
    expect([matchesFilter(name, [name]), matchesFilter(name, [escapePattern(name)])]).toEqual([false, true]);
  },
);

test('a job that tests another project, or other dependencies, does not disturb the main one', async () => {
  const { setup, verify, left } = await detect({
    ...scripts({ types: 'tsc --noEmit' }),
    [CI]: workflow({
      test: job(['npm ci', 'npm test']),
      users: job(['git clone https://example.com/app.git', { run: 'npm test', 'working-directory': 'app' }]),
      types: job(['npm ci', 'npm install typescript@4', 'npm run types']),
    }),
  });
  expect([setup, verify, left.length]).toEqual([['npm ci'], ['npm test'], 2]);
});

test('an activated virtual environment reaches the commands after it', async () => {
  const { verify } = await detectJob(['uv sync', 'cd api\nsource .venv/bin/activate\npytest']);
  expect(verify).toEqual([expect.stringMatching(/VIRTUAL_ENV=.*\/api\/\.venv" && export PATH=.* && pytest$/)]);
});

test('Poetry is installed where the sandbox can see it', async () => {
  const { steps } = await detectJob([
    { uses: 'snok/install-poetry@v1', with: { version: '2.1.0' } },
    'poetry run pytest',
  ]);
  expect(steps).toEqual([{ run: 'pipx install poetry==2.1.0' }]);
});

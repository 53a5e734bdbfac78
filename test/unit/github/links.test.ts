import { expect, onTestFinished, test } from 'vitest';
import { Client } from '../../../src/github/client.ts';
import { Reader } from '../../../src/github/read/reader.ts';
import { link } from '../checks/gate/history.ts';
import { startGitHub } from '../../harness/local-github/server.ts';

const CONFIG = '.github/agent-action.yml';
const SETTINGS = 'model: linked\n';

async function readSetting(files, path = CONFIG) {
  const github = await startGitHub({ files });
  onTestFinished(() => github.close());
  const { apiUrl, graphqlUrl } = github;
  const client = new Client({
    apiUrl,
    graphqlUrl,
    repository: 'acme/app',
    token: async () => github.issueToken({ login: 'admin' }),
  });
  const reader = new Reader(client, { path, required: false, overrides: {} }, { client, workflow: 'Agent' });
  const { config, repository } = await reader.readRepoContext();
  const first = github.requests.length;
  await reader.readRepoContext();
  expect(github.gaps).toEqual([]);
  return { model: config.model, problem: repository.configProblem, first, second: github.requests.length - first };
}

test('a config that is no link, or none at all, takes one request', async () => {
  expect(await readSetting({ [CONFIG]: SETTINGS, '.github/other': link('x') })).toMatchObject({
    model: 'linked',
    first: 1,
  });
  expect(await readSetting({ 'README.md': 'x' })).toMatchObject({ problem: undefined, first: 1 });
});

test.for([
  ['a chain', { [CONFIG]: link('b.yml'), '.github/b.yml': link('../c.yml'), 'c.yml': SETTINGS }],
  ['a linked folder', { '.github': link('meta'), 'meta/agent-action.yml': SETTINGS }],
  ['a link at the top', { 'agent.yml': link('ci/real.yml'), 'ci/real.yml': SETTINGS }, 'agent.yml'],
  ['a link, whatever is wrong with the unused .bman', { [CONFIG]: link('../c'), c: SETTINGS, '.bman': link('/x') }],
])('the config is read through %s, which is followed once for a commit', async ([, files, path]) => {
  expect(await readSetting(files, path)).toMatchObject({ model: 'linked', problem: undefined, second: 1 });
});

test.for([
  ['leads out of the repository', { [CONFIG]: link('../../x.yml') }],
  ['leads round in a loop', { [CONFIG]: link('agent-action.yml') }],
  ['does not exist', { '.bman/config.json': link('gone.json') }],
])('a link that %s is a problem of the config', async ([reason, files]) => {
  expect((await readSetting(files)).problem).toContain(reason);
});

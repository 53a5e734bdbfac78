import { expect, test } from 'vitest';
import { childEnvironment } from '../../../src/system/environment.ts';

test('the usual variables and the listed ones pass, and no others', () => {
  const wanted = { PATH: '/bin', LC_ALL: 'C', https_proxy: 'proxy', JAVA_HOME_21_X64: '/jdk', CI: 'true', MINE: '1' };
  const env = { ...wanted, DEPLOY_KEY: 'deploy', SSH_AUTH_SOCK: '/agent', NODE_OPTIONS: '--inspect', TZ: undefined };
  expect(childEnvironment(env, ['MINE'])).toStrictEqual(wanted);
});

test.for([
  'GITHUB_TOKEN',
  'github_token',
  'GH_TOKEN',
  'GH_ENTERPRISE_TOKEN',
  'GITHUB_PERSONAL_ACCESS_TOKEN',
  'INPUT_GITHUB-TOKEN',
  'INPUT_MODEL',
  'ACTIONS_RUNTIME_TOKEN',
  'ACTIONS_ID_TOKEN_REQUEST_URL',
  'GITHUB_ENV',
  'GITHUB_PATH',
  'GITHUB_OUTPUT',
  'GITHUB_STATE',
  'GITHUB_STEP_SUMMARY',
])('%s never passes, even when it is listed', (name) => {
  expect(childEnvironment({ [name]: 'x', OTHER: 'x' }, [name, '*'])).toEqual({ OTHER: 'x' });
});

test.for(['GITHUB_TOKEN', 'INPUT_GITHUB-TOKEN', 'INPUT_APP-PRIVATE-KEY', 'ACTIONS_RUNTIME_TOKEN'])(
  'the value of %s does not pass under another name',
  (name) => {
    const env = { [name]: 'local-actions', COPY: 'local-actions', HTTPS_PROXY: 'http://x:local-actions@proxy' };
    expect(childEnvironment(env, ['COPY'])).toEqual({});
  },
);

test('a GitHub token is known by its shape', () => {
  const env = { CLASSIC: `ghp_${'a'.repeat(36)}`, FINE: `Bearer github_pat_${'a'.repeat(82)}` };
  expect(childEnvironment(env, ['CLASSIC', 'FINE'])).toEqual({});
});

test('an empty token, or an input that is no secret, hides nothing', () => {
  const env = { GITHUB_TOKEN: '', INPUT_MODEL: 'some-model', MODEL: 'some-model' };
  expect(childEnvironment(env, ['MODEL'])).toEqual({ MODEL: 'some-model' });
});

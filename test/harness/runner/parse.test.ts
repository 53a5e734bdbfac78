import { expect, test } from 'vitest';
import { evaluate } from './expressions.ts';
import { parseActionFile, parseWorkflowFile } from './parse.ts';

const valid = `
on: issues
permissions: { issues: write }
jobs:
  main:
    runs-on: ubuntu-latest
    if: github.actor == 'admin'
    steps:
      - uses: actions/checkout@v7
        with: { fetch-depth: 0 }
`;

test('a workflow keeps its permissions and inputs, and its conditions are completed', () => {
  expect(parseWorkflowFile('ci.yml', valid)).toMatchObject({
    name: 'ci.yml',
    on: { issues: {} },
    permissions: { issues: 'write' },
    jobs: [{ id: 'main', if: "success() && (github.actor == 'admin')", steps: [{ with: { 'fetch-depth': '0' } }] }],
  });
});

test('a multi-line value that holds an expression is folded as YAML says', () => {
  const { env } = parseWorkflowFile('ci.yml', `${valid}env:\n  WHO: >-\n    by\n    \${{ github.actor }}\n`);
  expect(evaluate(env, { github: { actor: 'admin' } })).toEqual({ WHO: 'by admin' });
});

test.each([
  ['broken YAML', 'on: issues', 'on: [issues', /ci.yml is not valid/],
  ['a misspelt permission', 'issues: write', 'isues: write', /Line: 3.*isues/],
  ['a forbidden context', 'github.actor', 'secrets.KEY', /secrets/],
  [
    'an unknown job in needs',
    'jobs:',
    'jobs:\n  late: { needs: other, runs-on: x, steps: [{ run: y }] }',
    /unknown job 'other'/,
  ],
  ['a bad cron', 'on: issues', 'on: { schedule: [{ cron: often }] }', /cron/],
])('%s is refused', (_, good, bad, message) => {
  expect(() => parseWorkflowFile('ci.yml', valid.replace(good, bad))).toThrow(message);
});

test('an action is checked too', () => {
  const action = 'name: A\ndescription: B\nruns: { using: node24, main: a.js }';
  expect(parseActionFile('action.yml', action).runs.main).toBe('a.js');
  expect(() => parseActionFile('action.yml', action.replace('main', 'mian'))).toThrow(/mian/);
});

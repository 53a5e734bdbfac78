import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { actionFiles } from '../../scripts/docs/actions-page.ts';
import { resolveAction } from '../harness/runner/actions.ts';
import { parseActionFile, parseWorkflowFile } from '../harness/runner/parse.ts';
import { examples, find, read, ROOT } from './manual.ts';

const READ_ONLY = /^org\/agent-action\/actions\/(work|audit|report)@/;

/** All that agent-action ever writes to. */
const WRITABLE = ['actions', 'contents', 'issues', 'pull-requests'];

const withJobs = ({ jobs }) => stringify({ on: 'push', permissions: {}, jobs });
const inWorkflow = (steps) => withJobs({ jobs: { job: { 'runs-on': 'ubuntu-latest', steps: parse(steps) } } });

function faultsOf(name, text) {
  const workflow = parseWorkflowFile(name, text);
  return workflow.jobs.flatMap(({ id, steps, permissions = workflow.permissions }) => {
    if (typeof permissions !== 'object') return `${id} does not list its permissions`;
    for (const step of steps) if (step.uses?.startsWith('org/')) resolveAction(step, ROOT);
    const allowed = steps.some(({ uses }) => READ_ONLY.test(uses)) ? [] : WRITABLE;
    const excess = Object.keys(permissions).filter((key) => permissions[key] === 'write' && !allowed.includes(key));
    // No expression at all is a simpler rule than a list of the safe ones, and `env` can always carry it.
    const injectable = steps.some(({ run }) => typeof run === 'object');
    return [
      ...excess.map((key) => `${id} can write ${key}`),
      ...(injectable ? [`${id} has an expression in run`] : []),
    ];
  });
}

const files = find('{templates,.github,scripts/probe}/workflows/*.{yml,yaml}');

test.each([
  ...files.map((name) => ({ name, text: read(name) })),
  ...examples('workflow'),
  ...examples('jobs').map(({ name, text }) => ({ name, text: withJobs(parse(text)) })),
  ...examples('steps').map(({ name, text }) => ({ name, text: inWorkflow(text) })),
])("$name passes GitHub's parser, with least permissions and no expression in a script", ({ name, text }) => {
  expect(faultsOf(name, text)).toEqual([]);
});

test('those rules notice what they are meant to', () => {
  const changed = (path, from, to) => faultsOf(path, read(path).replace(from, to));
  const [audit, ci] = ['templates/workflows/audit.yml', '.github/workflows/ci.yml'];
  expect(files).toEqual(expect.arrayContaining([audit, ci]));
  expect(changed(audit, 'issues: read', 'issues: write')).toEqual(['audit can write issues']);
  expect(changed(ci, 'contents: read', 'id-token: write')).toEqual(['ci can write id-token']);
  expect(changed(ci, /permissions:\n.*/, 'permissions: write-all')).toEqual(['ci does not list its permissions']);
  expect(changed(ci, /permissions:\n.*/, '')).toEqual(['ci does not list its permissions']);
  expect(changed(ci, '.ci/run', 'echo ${{ github.head_ref }}')).toEqual(['ci has an expression in run']);
  expect(() => changed(audit, 'identity:', 'identitty:')).toThrow('has no input "identitty"');
});

describe('the actions', () => {
  const actions = actionFiles(ROOT).map((path) => ({ path, ...parseActionFile(path, read(path)) }));
  const source = find('src/entry/**/*.ts').map(read).join('\n');
  const inputsRead = new Set(
    [...source.matchAll(/\b(?:getInput|readFlag)\('([\w-]+)'|\bINPUT_([A-Z]+)/g)].map(
      ([, name, variable]) => name ?? variable.toLowerCase(),
    ),
  );

  test.each(actions)('$path starts a file of the bundle', ({ path, runs }) => {
    expect(runs.using).toBe('node24');
    expect(existsSync(join(ROOT, dirname(path), runs.main))).toBe(true);
  });

  test('name the inputs that the code reads, and no others', () => {
    expect(new Set(actions.flatMap(({ inputs }) => Object.keys(inputs)))).toEqual(inputsRead);
  });

  test('the main one can be listed on the Marketplace', () => {
    const [{ branding, description }] = actions;
    expect(branding).toEqual({ icon: expect.any(String), color: expect.any(String) });
    expect(description.length).toBeLessThan(125);
  });
});

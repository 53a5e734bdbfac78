import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { startGitHub } from '../local-github/server.ts';
import { createRunner } from './runner.ts';

export const job = (steps, rest = {}) => ({ 'runs-on': 'ubuntu-latest', ...rest, steps });

export const workflow = (on, steps = [{ run: 'true' }], rest = {}) => ({ on, jobs: { main: job(steps) }, ...rest });

export const workflowFiles = (workflows) =>
  Object.fromEntries(
    Object.entries(workflows).map(([name, body]) => [`.github/workflows/${name}.yml`, stringify({ name, ...body })]),
  );

/** A local GitHub that holds these workflows, with a runner for it. */
export async function setUp(workflows, options = {}) {
  const github = await startGitHub({ files: { 'README.md': 'one\n', ...workflowFiles(workflows) } });
  const runner = createRunner(github, { actionRoot: join(import.meta.dirname, 'fixture'), ...options });
  onTestFinished(async () => {
    await runner.close();
    await github.close();
  });

  async function post(path, body, token = 'local-admin') {
    const response = await fetch(`${github.apiUrl}/repos/acme/app/${path}`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    return response.status;
  }

  const push = (branch, files, message = 'Change') => github.commit('admin', { branch, files, message });

  async function openIssue() {
    await post('issues', { title: 'Add a search box' });
    return runner.settle();
  }

  return { github, runner, post, push, openIssue };
}

/** The run of a workflow on `issues`. */
export async function runOf(body, options) {
  const { openIssue } = await setUp({ test: { on: 'issues', ...body } }, options);
  const [run] = await openIssue();
  return run;
}

export const runOfSteps = (steps, options) => runOf({ jobs: { main: job(steps) } }, options);

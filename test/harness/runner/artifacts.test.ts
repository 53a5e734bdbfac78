import { expect, test } from 'vitest';
import { setUp, workflow } from './harness.ts';

const keep = { uses: 'org/agent-action/actions/artifact@v1' };
const steps = [{ run: 'mkdir -p out/deep; echo a > out/deep/file.txt; ln -s deep/file.txt out/link.txt' }, keep];

test('a folder is kept with the run, without its links, and once under each name', async () => {
  const { github, openIssue } = await setUp({ ci: workflow('issues', [...steps, keep]) });
  github.poseAsHosted();
  const [run] = await openIssue();

  expect(run.log).toContain(`Address: ${github.serverUrl}/acme/app/actions/runs/${run.id}/artifacts/1`);
  expect(run.log).toMatch(/"notes" could not be kept.*already exists/);
  const [{ zip }] = github.artifacts.entries;
  expect(zip.includes('deep/file.txt')).toBe(true);
  expect(zip.includes('link.txt')).toBe(false);
});

test('on Enterprise Server, which lacks the service, the job only warns', async () => {
  const { openIssue } = await setUp({ ci: workflow('issues', steps) });
  const [run] = await openIssue();

  expect(run.conclusion).toBe('success');
  expect(run.log).toMatch(/"notes" could not be kept.*GHES[^]*Address: undefined/);
});

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { startGitHub } from '../test/harness/local-github/server.ts';
import { person } from '../test/harness/support/people.ts';
import { planOf, startScriptedAgent } from '../test/harness/support/scripted-agent.ts';
import type { Command } from './measure.ts';

const MAIN = join(import.meta.dirname, '../dist/main.js');
const PERMISSIONS = {
  contents: 'write',
  issues: 'write',
  'pull-requests': 'write',
  actions: 'write',
  checks: 'read',
  statuses: 'read',
};

/** A repository on the local GitHub whose agent plans three tasks. No workflow runs by itself. */
export async function openRepository({ wait = 0 }: { wait?: string | 0 } = {}) {
  const agent = await startScriptedAgent();
  agent.plan = () => planOf('First', 'Second', 'Third');
  const config = { agent: 'scripted', agents: { scripted: { cmd: agent.cmd } }, approval: { wait }, sandbox: 'off' };
  const github = await startGitHub({ files: { '.github/agent-action.yml': stringify(config) } });
  const scratch = mkdtempSync(join(tmpdir(), 'bench-'));

  return {
    github,
    agent,
    admin: person(github, 'admin', () => {}),

    /** The main action as a runner would start it, for the latest event or for the schedule. */
    action({ name, payload } = github.events.at(-1)): Command {
      const temp = mkdtempSync(join(scratch, 'job-'));
      mkdirSync(join(temp, 'work'));
      for (const file of ['output', 'summary']) writeFileSync(join(temp, file), '');
      writeFileSync(join(temp, 'event.json'), JSON.stringify(payload));
      const env = {
        'INPUT_GITHUB-TOKEN': github.issueToken({ permissions: PERMISSIONS }),
        GITHUB_EVENT_NAME: name,
        GITHUB_EVENT_PATH: join(temp, 'event.json'),
        GITHUB_OUTPUT: join(temp, 'output'),
        GITHUB_STEP_SUMMARY: join(temp, 'summary'),
        GITHUB_WORKSPACE: join(temp, 'work'),
        GITHUB_API_URL: github.apiUrl,
        GITHUB_GRAPHQL_URL: github.graphqlUrl,
        GITHUB_SERVER_URL: github.serverUrl,
        GITHUB_REPOSITORY: 'acme/app',
        GITHUB_REF: 'refs/heads/main',
        GITHUB_RUN_ID: '1',
        RUNNER_TEMP: temp,
        HOME: temp,
      };
      return { args: [MAIN], env };
    },

    /** The action's requests while `body` runs, git's included. */
    async requestsDuring(body: () => Promise<unknown>) {
      const before = github.requests.length;
      await body();
      return github.requests.slice(before).filter(({ login }) => login !== 'admin');
    },

    async [Symbol.asyncDispose]() {
      await github.close();
      agent.close();
      rmSync(scratch, { recursive: true });
    },
  };
}

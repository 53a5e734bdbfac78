import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { UserError } from '../src/errors.ts';
import { startGitHub } from '../test/harness/local-github/server.ts';
import { createRunner } from '../test/harness/runner/runner.ts';
import { person } from '../test/harness/support/people.ts';
import { screen } from './screen.ts';

const PROJECT = join(import.meta.dirname, 'project');
const WORKFLOW = join(import.meta.dirname, '../templates/workflows/agent.yml');

/** The demo project on the local GitHub, with the shipped workflow. What happens there is printed as it happens. */
export async function openStage(agent) {
  const paths = globSync('**/*.*', { cwd: PROJECT });
  const github = await startGitHub({
    files: {
      ...Object.fromEntries(paths.map((path) => [path, readFileSync(join(PROJECT, path), 'utf8')])),
      '.github/workflows/agent.yml': readFileSync(WORKFLOW, 'utf8'),
      // The demo approves by a tick, so no job need wait for a 👍.
      '.github/agent-action.yml': stringify({ ...agent.config, approval: { wait: 0 } }),
      ...agent.files,
    },
  });
  const runner = createRunner(github, {
    secrets: agent.secrets,
    env: agent.env,
    onOutput(line) {
      if (line.startsWith('▸ ')) screen.note(`agent ${line}`);
      if (line.startsWith('##[error]Process ended')) screen.note('the job fails, so that someone notices');
    },
  });
  let running: Promise<unknown> | undefined;
  let closing: Promise<void> | undefined;

  async function close() {
    github.events.length = 0;
    // Cancelling, unlike killing, lets the action end its agent.
    const live = runner.runs.filter(({ conclusion }) => !conclusion);
    for (const run of live) run.kill('SIGINT');
    await running;
    await runner.close();
    await github.close();
  }

  const stage = {
    agent,
    github,
    runner,
    /** Set by the scene that opens it. */
    issue: undefined,
    maintainer: person(github, 'admin', () => {}),

    /** Lets the workflow run until it has nothing left to do. */
    async run() {
      running = runner.settle();
      await running;
      if (closing) throw new UserError('The demo was interrupted.');
    },

    close: () => (closing ??= close()),
  };

  const shown = { things: new Set(), state: undefined };
  github.intercept = ({ write }) => write && { after: () => stage.issue && showNews(stage.issue, shown) };
  return stage;
}

function showNews(issue, shown) {
  const isNew = (key) => !shown.things.has(key) && shown.things.add(key);
  const pull = issue.pull();

  for (const { oid, subject } of issue.commits()) {
    if (isNew(oid)) screen.note(`pushed ${oid.slice(0, 7)} ${subject}`);
  }
  if (pull && isNew(`draft: ${pull.draft}`)) {
    screen.note(`pull request #${pull.number} is ${pull.draft ? 'opened as a draft' : 'ready for review'}`);
  }
  // The status comment is edited at every step, and says what these notes say.
  for (const comment of [issue.raw, pull, ...(pull?.threads ?? [])].flatMap((on) => on?.comments ?? [])) {
    if (issue.marked('status').includes(comment) || !isNew(comment)) continue;
    const { login } = comment.author;
    const where = comment.thread ? ` on ${comment.thread.path}:${comment.thread.line}` : '';
    screen.post(`${login} commented${where}`, comment.body, { byPerson: !login.endsWith('[bot]') });
  }
  // While one label replaces another, there are two or none.
  const state = issue.state();
  if (state && !state.includes(',') && state !== shown.state) {
    shown.state = state;
    screen.note(`the issue is labelled agent:${state}`);
  }
}

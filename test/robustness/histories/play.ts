import { expect } from 'vitest';
import { openIssue } from '../../harness/local-github/model/issues.ts';
import { blocked, planOf, writeAFile } from '../../harness/support/scripted-agent.ts';
import { perform } from './acts.ts';
import { Oracle } from './oracle.ts';

export const configFor = ({ whitelist }) => ({
  'trusted-bots': ['reviewer[bot]'],
  ...(whitelist && { approvers: ['ADMIN', 'leaver'] }),
});

export const tokenFor = ({ token }) => (token === 'personal' ? 'local-admin' : 'local-actions');

/**
 * Plays a history, and fails if a trust rule is broken or the loop does not come to rest. `run` runs the product
 * once, with `agent` as its agent. Gives the names of what happened on the way.
 */
export async function play(history, { github, agent, run }) {
  const reached = new Set();
  const stage = setStage(history, github);
  const { oracle, issue } = stage;
  const act = (one) => {
    if (perform(stage, one)) reached.add(one.kind === 'command' ? `/agent ${one.command}` : one.kind);
  };

  const drafts = [];
  const noted = new Set();
  const notePosts = () => {
    for (const comment of issue.comments.filter(({ id }) => !stage.byPeople.has(id) && !noted.has(id))) {
      noted.add(comment.id);
      const tags = drafts.find(([summary]) => comment.body.includes(summary));
      if (comment.body.startsWith('<!-- agent-action:blocked ')) oracle.announced(comment.body);
      if (tags) oracle.proposed(comment, tags);
      if (tags) reached.add('a plan');
    }
  };

  const calls = [...history.calls];
  const answering = (answer) => (call) => {
    const { mood = 'willing', meanwhile = [] } = calls.shift() ?? {};
    notePosts();
    const origin = oracle.judge(call, { open: issue.state === 'open' });
    if (origin) reached.add(`a task from ${origin}`);
    if (origin && issue.comments.some(({ body }) => body.includes('[x] **Approve this plan')))
      reached.add('a task under a tick');
    meanwhile.forEach(act);
    if (origin && meanwhile.length > 0) reached.add('acts during a task');
    oracle.looked();
    return answer(call, mood);
  };
  agent.plan = answering(({ prompt }, mood) => {
    if (mood === 'chatty' && prompt.includes('<new-feedback>')) return { reply: 'It stands.' };
    const [summary, ...tasks] = [oracle.tag(), oracle.tag(), ...(mood === 'chatty' ? [oracle.tag()] : [])];
    drafts.push([summary, ...tasks]);
    return { ...planOf(...tasks), summary, size: mood === 'wary' ? 'large' : 'small' };
  });
  agent.task = answering((call, mood) => {
    if (mood === 'chatty' && call.prompt.includes('"reply"')) return { reply: 'It is meant so.' };
    return mood === 'wary' ? blocked('Which way?') : writeAFile(call);
  });

  async function runOnce() {
    const before = github.requests.length;
    oracle.looked();
    await run(issue.number);
    notePosts();
    expect(oracle.breaches).toEqual([]);
    for (const { name } of issue.labels) if (!['agent', 'agent:working'].includes(name)) reached.add(name);
    return github.requests.slice(before).filter(({ write }) => write);
  }

  for (const one of history.acts) {
    if (one.kind === 'run') await runOnce();
    else act(one);
  }
  if ((await runOnce()).length > 0) {
    github.clock.advance(3600);
    expect(await runOnce(), 'A further run writes nothing').toEqual([]);
  }
  expect(github.gaps).toEqual([]);
  return reached;
}

function setStage({ token, whitelist, opener: by }, github) {
  github.addUser('leaver', 'write');
  github.addBot('helper');
  github.addBot('reviewer');
  const oracle = new Oracle(whitelist ? ['admin', 'leaver'] : ['admin', 'leaver', 'writer']);
  const [title, body] = [oracle.tag(), oracle.tag()];
  const issue = openIssue({ ...github, caller: github.tokens.callerOf(`local-${by}`) }, { title, body });
  oracle.wrote('title', { by, tag: title });
  oracle.wrote(issue, { by, tag: body });
  return { github, oracle, issue, byPeople: new Set(), identity: token === 'personal' ? 'admin' : undefined };
}

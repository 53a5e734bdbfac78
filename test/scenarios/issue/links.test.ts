import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { link } from '../../unit/checks/gate/history.ts';
import { planOf, writeAFile } from '../../harness/support/scripted-agent.ts';
import { createWorld } from '../../harness/support/world.ts';

const CONFIG = '.github/agent-action.yml';

test('a config, guidelines, skills and lessons behind links all work, for a custom agent too', async () => {
  const { admin, agent, settings, git } = await createWorld({
    files: {
      'AGENTS.md': link('CLAUDE.md'),
      'CLAUDE.md': 'Use tabs.',
      '.claude/skills/greet/SKILL.md': '---\ndescription: How we greet.\n---\nSay ahoy.',
      '.agent-action/learnings.md': link('../docs/lessons.md'),
      'docs/lessons.md': '- Name things well.',
    },
  });
  await admin.push('main', {
    [CONFIG]: link('../ci/agent.yml'),
    ci: link('tools'),
    'tools/agent.yml': stringify(settings),
  });
  agent.plan = async ({ prompt, shell }) => {
    expect(await shell(`cat '${/The skill greet \(`(.*)`\)/.exec(prompt)[1]}'`)).toContain('Say ahoy.');
    return planOf('Only');
  };
  const issue = await admin.getDone();
  expect(issue.state()).toBe('in-review');
  for (const { prompt } of agent.calls) expect(prompt).toMatch(/Use tabs[^]*How we greet[^]*Name things well/);

  agent.task = (call) => ({ ...writeAFile(call), lessons: ['Prefer early returns.'] });
  await admin.comment(issue.pull(), 'Return early here, as we do everywhere.');
  expect(issue.file('docs/lessons.md')).toBe('- Name things well.\n- Prefer early returns.');
  expect(git('ls-tree', issue.branch(), '.agent-action/learnings.md')).toMatch(/^120000/);
});

test('a config that is a broken link is named, and the defaults are not used in its place', async () => {
  const { admin, agent, lastRun } = await createWorld({ files: { [CONFIG]: link('../gone.yml') } });
  await admin.handOver();
  expect(lastRun().log).toContain(`${CONFIG} is a link that leads to gone.yml, which does not exist.`);
  expect(agent.calls).toEqual([]);
});

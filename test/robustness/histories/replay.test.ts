import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createWorld, withInputs } from '../../harness/support/world.ts';
import { isBareApproval } from './acts.ts';
import { history, seeded } from './history.ts';
import { configFor, play, tokenFor } from './play.ts';

const theThousand = fc.sample(history, seeded(1000));

/** So few can be replayed that they had better be ones in which the admin's plan is approved. */
function getsApproved({ opener, acts, calls }) {
  // A wary agent writes an outline, which needs a second approval.
  if (calls[0].mood === 'wary') return false;
  const story = acts.map(({ kind, by, command, choice }) => {
    if (kind !== 'command') return kind === 'run' ? kind : `${by}:${kind}`;
    return `${by}:${command === 'approve' && !isBareApproval({ command, choice }) ? 'condition' : command}`;
  });
  return opener === 'admin' && /admin:(label|start) run (\S+ )?admin:(approve|tick) run/.test(story.join(' '));
}

test('four of the histories pass with the shipped workflow, the bundle, git and an agent process', async () => {
  const reached = { workflow: [], personal: [] };
  for (const token of Object.keys(reached)) {
    for (const one of theThousand.filter((it) => it.token === token && getsApproved(it)).slice(0, 2)) {
      const { github, agent, sweep } = await createWorld({
        config: configFor(one),
        ...(token === 'personal' && { workflow: withInputs({ 'github-token': tokenFor(one) }) }),
      });
      // One run for each event would only be slower, so all but the last are lost.
      const run = () => {
        github.events.splice(0, github.events.length - 1);
        return sweep();
      };
      reached[token].push(...(await play(one, { github, agent, run })));
    }
    expect(reached[token]).toContain('a task from plan');
  }
  expect(Object.values(reached).flat()).toContain('agent:in-review');
}, 600_000);

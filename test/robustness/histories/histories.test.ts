import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { COMMANDS, history, seeded } from './history.ts';
import { playInProcess } from './in-process.ts';

/** How many histories must get how far, or the rules would hold only because nothing happened. */
const AT_LEAST = {
  'a plan': 600,
  'a task from plan': 250,
  'a task under a tick': 60,
  'a task from feedback': 60,
  'a task from command': 15,
  'acts during a task': 100,
  'agent:in-review': 200,
  'agent:blocked': 40,
  'agent:waiting': 60,
};
const ACTS =
  'comment thumbsUp withdraw tick tamper edit rename delete hide forge label unlabel close reopen deleteAccount';
const ACTS_ON_THE_PULL = 'push review thread commentOnPull';

test('in 1,000 histories nothing runs unapproved, no untrusted text reaches a prompt, and the loop comes to rest', async () => {
  // Time moves only when a history says so, which makes its ties the same on every run.
  vi.setSystemTime('2030-01-01T00:00:00Z');
  const counts = {};
  await fc.assert(
    fc.asyncProperty(history, async (one) => {
      for (const name of await playInProcess(one)) counts[name] = (counts[name] ?? 0) + 1;
    }),
    seeded(1000),
  );

  if (process.env.SHOW_LOG) console.table(counts);
  for (const [name, least] of Object.entries(AT_LEAST)) expect(counts[name], name).toBeGreaterThanOrEqual(least);
  for (const name of [...`${ACTS} ${ACTS_ON_THE_PULL}`.split(' '), ...COMMANDS.map((word) => `/agent ${word}`)])
    expect(counts[name], name).toBeGreaterThanOrEqual(15);
}, 900_000);

import { expect, test } from 'vitest';
import { findCli } from '../../../src/agents/find-cli.ts';
import { BUILT_IN_AGENTS } from '../../../src/config/built-in-agents.ts';

test("no agent is given another's login", () => {
  const sources = BUILT_IN_AGENTS.flatMap((name) =>
    findCli(name)
      .loginFiles({ HOME: '/home/me' })
      .map(({ source }) => source),
  );
  expect(sources).toEqual(expect.arrayContaining(['/home/me/.codex/auth.json', '/home/me/.gemini/oauth_creds.json']));
  expect(new Set(sources).size).toBe(sources.length);
});

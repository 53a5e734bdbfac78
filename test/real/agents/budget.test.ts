import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TOKENS } from '../../harness/scripted-model/script.ts';
import { createCliBench } from './bench.ts';

const perRequest = TOKENS.input + TOKENS.output;

// At these prices a request costs a dollar. Claude Code, by its own, would think that it had plenty left.
const prices = { claude: { input: 1e6 / TOKENS.input, output: 0 }, gpt: { input: 1e6 / TOKENS.input, output: 0 } };

test.for([
  ['claude', 'claude-sonnet-4-5', 'usd', 2.5, 3],
  ['codex', 'gpt-5.5', 'usd', 2.5, 3],
  ['gemini', 'gemini-without-a-price', 'tokens', 2.5 * perRequest, undefined],
])('%s, with %s, is cut off at its budget of %s', async ([cli, name, limit, most, usd], context) => {
  const { model, start, logPath, warnings } = await createCliBench(context, cli);
  model.script = ({ results }) => ({ shell: `seq ${results.length + 20}` });

  const run = await (await start('runner', { model: name }))({ limits: { [limit]: most }, prices });

  expect(model.requests).toHaveLength(3);
  expect(run).toMatchObject({ ending: { kind: 'limit', limit }, model: name });
  expect(run.usage).toEqual({
    turns: 3,
    inputTokens: 3 * TOKENS.input,
    cachedTokens: 0,
    outputTokens: 3 * TOKENS.output,
    usd,
  });
  expect(warnings.join().includes(`price of ${name}`)).toBe(usd === undefined);
  const transcript = readFileSync(logPath.replace('.log', '.transcript.txt'), 'utf8');
  expect(transcript).toMatch(/^=== Prompt ===\nDo the work\.[^]*Tool call[^]*seq 20[^]*Tool result[^]*\n19\n20/);
});

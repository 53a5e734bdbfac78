import { expect, test } from 'vitest';
import { withHistory } from './history.ts';
import { replay } from './replay.ts';
import { SAMPLES } from './samples.ts';

test.each(Object.entries(SAMPLES))('ordinary work draws no finding: %s', async (_, commits) => {
  const results = await withHistory(commits, replay);
  expect(results.map(({ subject, findings }) => [subject, findings])).toEqual(
    commits.map(([subject]) => [subject, []]),
  );
});

test('a replay does notice a bad commit', async () => {
  const [{ findings }] = await withHistory([['Configure', { '.env': 'PORT=1\n' }]], replay);
  expect(findings).toMatchObject([{ rule: 'env-files', level: 'block' }]);
});

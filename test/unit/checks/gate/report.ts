// npm run gate:replay -- [REPOSITORY]. Without one, it replays the sample histories. Fails if any commit is blocked.
import { resolve } from 'node:path';
import { describeFinding } from '../../../../src/formats/finding.ts';
import { openHistory, withHistory } from './history.ts';
import { replay } from './replay.ts';
import { SAMPLES } from './samples.ts';

const repository = process.argv[2];
const results = repository
  ? await replay(await openHistory(resolve(process.env.INIT_CWD ?? '.', repository)))
  : await withHistory(Object.values(SAMPLES).flat(), replay);

for (const { commit, subject, findings } of results.filter((result) => result.findings.length > 0)) {
  console.log(`${commit.slice(0, 8)} ${subject}`);
  for (const finding of findings) console.log(`  ${finding.level} ${describeFinding(finding)}`);
}

const having = (level) => results.filter(({ findings }) => findings.some((finding) => finding.level === level)).length;
const times = results.map(({ milliseconds }) => milliseconds).toSorted((a, b) => a - b);
console.table({
  commits: results.length,
  'needing a file named in the plan': results.filter(({ named }) => named.length > 0).length,
  blocked: having('block'),
  warned: having('warn'),
  'median ms': Math.round(times[times.length >> 1]),
});
process.exitCode = having('block') > 0 ? 1 : 0;

import { TRACES_PREFIX } from '../formats/refs.ts';
import { parseTrace } from '../formats/trace.ts';
import type { Trace } from '../formats/trace.ts';
import { firstLine } from '../text/words.ts';
import type { Git } from './git.ts';

/** The remote's traces are kept apart, so that fetching never overwrites those that were made here. */
const FETCHED_PREFIX = 'refs/agent-action/fetched-traces/';

/** How much is in memory at once. A larger trace, which no run comes near, counts as unreadable. */
const BATCH_BYTES = 4 * 1024 * 1024;

/** Fetches with the person's own git settings and credentials. Returns what went wrong, if anything did. */
export async function fetchTraces(git: Git, remote: string): Promise<string | undefined> {
  const options = ['--quiet', '--prune', '--refmap=', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head'];
  const { code, stderr } = await git.run(['fetch', ...options, '--', remote, `+${TRACES_PREFIX}*:${FETCHED_PREFIX}*`], {
    env: { GIT_TERMINAL_PROMPT: '0' },
    settings: [
      // With `fetch.pruneTags`, pruning would take the person's own tags too.
      ['fetch.pruneTags', 'false'],
      [`remote.${remote}.pruneTags`, 'false'],
      ['http.lowSpeedLimit', '1'],
      ['http.lowSpeedTime', '30'],
    ],
  });
  return code === 0 ? undefined : firstLine(stderr).replace(/^fatal: /, '');
}

/** Calls `use` with every trace in a repository, reading a batch at a time, and counts them. */
export async function forEachTrace(
  git: Git,
  use: (trace: Trace) => void,
): Promise<{ traces: number; unreadable: number }> {
  const commits = await git.text(['rev-list', `--glob=${TRACES_PREFIX}*`, `--glob=${FETCHED_PREFIX}*`]);
  if (!commits) return { traces: 0, unreadable: 0 };
  const sizes = await git.text(['cat-file', '--batch-check=%(objectname) %(objectsize)'], { input: `${commits}\n` });
  const lines = sizes.split('\n');
  const log = ['log', '--no-walk=unsorted', '--stdin', '-z', '--format=%B', '--no-show-signature', '--encoding=UTF-8'];
  let traces = 0;
  for (const batch of splitIntoBatches(lines)) {
    for (const message of await git.fields(log, { input: `${batch.join('\n')}\n` })) {
      const trace = parseTrace(message.trimEnd().split('\n').at(-1) ?? '');
      if (!trace) continue;
      traces++;
      use(trace);
    }
  }
  return { traces, unreadable: lines.length - traces };
}

function* splitIntoBatches(lines: string[]): Generator<string[]> {
  let batch: string[] = [];
  let bytes = 0;
  for (const [oid = '', written] of lines.map((line) => line.split(' '))) {
    const size = Number(written);
    if (size > BATCH_BYTES) continue;
    if (bytes + size > BATCH_BYTES) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(oid);
    bytes += size;
  }
  if (batch.length > 0) yield batch;
}

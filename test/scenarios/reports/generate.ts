import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { traceRef } from '../../../src/formats/refs.ts';
import { sumUsage } from '../../../src/formats/run-event.ts';
import { renderTrace } from '../../../src/formats/trace.ts';

const DAY = 86_400_000;
const AGENTS = [
  { agent: 'claude', model: 'large-model', usdPerMillion: 1.6 },
  { agent: 'codex', model: 'small-model', usdPerMillion: 0.5 },
  { agent: 'gemini', model: 'unpriced-model' },
];
const FOLDERS = ['src/cart', 'src/search', 'src/billing', 'src/accounts', 'test/cart', 'test/search'];
const NAMES = ['total', 'routes', 'store', 'schema', 'view', 'session', 'discount', 'export', 'mail', 'cache'];
const VERBS = ['Validate', 'Paginate', 'Cache', 'Add tests for', 'Handle errors in', 'Simplify'];
const REASONS = [
  'The check "test" still fails after 2 repairs.',
  "The task's budget of $5 is spent.",
  'Should a refund restore the discount code?',
  'The change deletes a test.',
];

/**
 * Made-up traces of the size that real agents leave (some 70 events, 6 kB), oldest first, over the 30 days before
 * `end`. The same arguments give the same traces.
 */
export function* generateTraces(amount: number, { end = Date.parse('2026-03-31T00:00:00Z') } = {}) {
  let state = 1;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const between = (low, high) => Math.round(low + random() * (high - low));
  // As in a real project, a few things come up far more often than the rest.
  const pick = (items) => items[Math.floor(random() ** 2 * items.length)];
  const hex = (length) => Array.from({ length }, () => between(0, 15).toString(16)).join('');
  const anyPath = () => `${pick(FOLDERS)}/${pick(NAMES)}.ts`;

  function eventAt(at, paths) {
    const roll = random();
    if (roll < 0.45 || paths.length === 0) return { type: 'read', at, ok: true, path: anyPath() };
    if (roll < 0.7) return { type: 'edit', at, ok: true, path: pick(paths), added: between(1, 30), removed: 2 };
    if (roll < 0.8) return { type: 'command', at, ok: true, command: `git diff #${hex(6)}` };
    if (roll < 0.9) return { type: 'tool', at, ok: true, name: pick(['Grep', 'Glob', 'mcp__docs__search']) };
    return { type: 'test', at, ok: roll < 0.96, command: 'npm test #5e1f0a', passed: 41, failed: roll < 0.96 ? 0 : 1 };
  }

  function work(isPlan, paths, usdPerMillion) {
    const spans = [];
    let clock = 0;
    const add = (phase, milliseconds, ok, more) => {
      spans.push({ phase, start: clock, milliseconds, ok, ...more });
      clock += milliseconds;
    };
    const run = (phase, turns, ok) => {
      const [inputTokens, outputTokens] = [turns * 9000, turns * 260];
      const usd = usdPerMillion && ((inputTokens + outputTokens) * usdPerMillion) / 1e6;
      const usage = { inputTokens, cachedTokens: turns * 7200, outputTokens, turns, usd };
      const events = Array.from({ length: turns }, (_, turn) => eventAt(turn * 3500, paths));
      add(phase, turns * 3500, ok, { usage, events });
    };
    for (let round = 0; round <= 2; round++) {
      const ok = isPlan || random() < (round === 0 ? 0.7 : 0.5);
      run(isPlan ? 'plan' : round === 0 ? 'code' : 'fix', round === 0 ? between(20, 110) : between(8, 30), ok);
      if (!isPlan) add('verify', between(3000, 9000), true, { name: 'lint' });
      if (!isPlan) add('verify', between(15_000, 60_000), ok, { name: 'test' });
      if (ok) break;
    }
    return { spans, milliseconds: clock };
  }

  let [issue, task, title, by] = [0, 0, '', AGENTS[0]];
  for (let index = 0; index < amount; index++) {
    if (task === 0) [issue, by] = [issue + 1, pick(AGENTS)];
    const paths = task === 0 ? [] : [...new Set(Array.from({ length: between(1, 5) }, anyPath))];
    const { spans, milliseconds } = work(task === 0, paths, by.usdPerMillion);
    const { ok } = spans.at(-1);
    yield {
      id: hex(32),
      startedAt: new Date(end - 30 * DAY * (1 - index / amount)).toISOString(),
      milliseconds,
      agent: by.agent,
      model: by.model,
      usage: sumUsage(spans.flatMap(({ usage }) => usage ?? [])),
      repairs: spans.filter(({ phase }) => phase === 'fix').length,
      spans,
      issue,
      step: task === 0 ? 'plan' : 'task',
      task: task === 0 ? undefined : { id: `TASK-${task}`, title, origin: 'plan' },
      outcome: ok ? 'completed' : 'blocked',
      reason: ok ? undefined : pick(REASONS),
      commit: task === 0 ? undefined : hex(40),
      files: paths.map((path) => ({ path, added: between(2, 90), removed: between(0, 30) })),
    };
    // A blocked task is tried again.
    if (ok) [task, title] = [task > between(1, 6) ? 0 : task + 1, `${pick(VERBS)} the ${pick(NAMES)} module`];
  }
}

/** Stores traces in a repository as the product does, but far faster. A string is stored as it is, under issue 1. */
export async function storeTraces(repository: string, traces) {
  function* commits() {
    for (const trace of traces) {
      const message = typeof trace === 'string' ? trace : renderTrace(trace);
      const ref = traceRef(trace.branch && !trace.issue ? { branch: trace.branch } : { issue: trace.issue ?? 1 });
      yield `commit ${ref}\ncommitter agent-action <agent-action@example.com> 0 +0000\n`;
      yield `data ${Buffer.byteLength(message)}\n${message}\n`;
    }
  }
  const git = spawn('git', ['-C', repository, 'fast-import', '--quiet'], { stdio: ['pipe', 'inherit', 'inherit'] });
  const [[code]] = await Promise.all([once(git, 'close'), pipeline(Readable.from(commits()), git.stdin)]);
  if (code !== 0) throw new Error(`git fast-import exited with ${code}.`);
}

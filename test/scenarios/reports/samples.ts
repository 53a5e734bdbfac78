import { randomBytes } from 'node:crypto';
import { Summary } from '../../../src/reports/summary.ts';

export const NOW = new Date('2026-03-31T12:00:00Z');

/** Markup, a terminal's escapes, a workflow command and a turn of the writing direction. */
export const NASTY =
  '"><img src=x onerror=alert(1)></title><script>alert(1)</script> | **b** [l](x) `c` \\|\n# h \u001b[2J\u202e :::error::x ##[error]';

export const span = (phase, ok, more = {}) => ({ phase, start: 0, milliseconds: 60_000, ok, ...more });
export const task = (number, title = 'Add a box') => ({ id: `TASK-${number}`, title, origin: 'plan' });

export const traceOf = (fields = {}) => ({
  id: randomBytes(16).toString('hex'),
  startedAt: '2026-03-30T10:00:00.000Z',
  milliseconds: 60_000,
  agent: 'claude',
  model: 'large-model',
  usage: { inputTokens: 900, outputTokens: 100, usd: 1 },
  repairs: 0,
  spans: [span('code', true)],
  issue: 1,
  step: 'task',
  task: task(1),
  outcome: 'completed',
  files: [],
  ...fields,
});

/** Has `text` in every place that takes any. */
export const traceFullOf = (text) =>
  traceOf({
    agent: text,
    model: text,
    issue: undefined,
    branch: text,
    task: task(1, text),
    outcome: 'blocked',
    reason: text,
    commit: text,
    files: [{ path: text, added: 1, removed: 0 }],
    spans: [span('fix', false, { name: text, events: [{ type: 'edit', at: 0, path: text }] })],
  });

export function reportOn(traces, query = {}, source = {}) {
  const summary = new Summary(query);
  for (const trace of traces) summary.add('acme/app', trace);
  return summary.report([{ name: 'acme/app', traces: 0, unreadable: 0, concerns: [], warnings: [], ...source }], NOW);
}

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { replay, supervise } from './events.ts';
import { FILES, healthy, stuck } from './traces.ts';

const replayAll = (traces) =>
  Object.entries(traces).map(([name, events]) => ({ name, ...replay(events, supervise({ files: FILES })) }));

const results = { Healthy: replayAll(healthy), Stuck: replayAll(stuck) };

test('no healthy trace is stopped', () => {
  expect(results.Healthy.filter(({ stop }) => stop).map(({ name }) => name)).toEqual([]);
});

test('no agent is stopped without a warning', () => {
  const unwarned = results.Stuck.filter(({ stop, guidance }) => stop && !/may be stopped/.test(guidance.join()));
  expect(unwarned.map(({ name }) => name)).toEqual([]);
});

test('the docs give the counts as measured', () => {
  const docs = readFileSync(new URL('../../../docs/testing.md', import.meta.url), 'utf8').replace(/ +/g, ' ');
  const rows = Object.entries(results).map(([label, traces]) => {
    const count = (key) => traces.filter((trace) => trace[key]).length;
    const lines = traces.map(({ name, guidedAt = '-', stoppedAt = '-' }) => `${guidedAt}\t${stoppedAt}\t${name}`);
    const summary = `${label}: ${traces.length} traces, ${count('guidedAt')} guided, ${count('stop')} stopped`;
    console.log([summary, ...(process.env.SHOW_LOG ? ['guided\tstopped', ...lines] : [])].join('\n'));
    return `| ${label} | ${traces.length} | ${count('guidedAt')} | ${count('stop')} |`;
  });
  expect(docs).toContain(rows.join('\n'));
});

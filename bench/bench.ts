// Measures the built bundle against its targets. `npm run bench -- look sweep` runs only those parts.
import { conversationRows } from './conversation.ts';
import { lookRows, noConcernRows } from './events.ts';
import { hookRows } from './hook.ts';
import { approvalRows, wholeIssueRows } from './issue.ts';
import type { Row } from './measure.ts';
import { sweepRows } from './sweep.ts';
import { rows as taskRows } from './tasks.ts';
import { traceRows } from './traces.ts';

const PARTS: Record<string, () => Promise<Row[]>> = {
  event: noConcernRows,
  look: lookRows,
  sweep: sweepRows,
  issue: wholeIssueRows,
  approval: approvalRows,
  conversation: conversationRows,
  traces: traceRows,
  hook: hookRows,
  tasks: taskRows,
};

const words = process.argv.slice(2);
const unknown = words.find((word) => !Object.hasOwn(PARTS, word));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

const rows: Row[] = [];
for (const name of words.length > 0 ? words : Object.keys(PARTS)) {
  console.error(`Measuring: ${name}`);
  rows.push(...(await PARTS[name]()));
}

const table = [
  ['Work', 'Measured', 'Target', 'Holds'],
  ...rows.map(({ work, measured, target, holds }) => [work, measured, target, holds ? 'yes' : 'NO']),
];
const widths = table[0].map((_, column) => Math.max(...table.map((cells) => cells[column].length)));
const rule = widths.map((width) => '-'.repeat(width));
for (const cells of table.toSpliced(1, 0, rule))
  console.log(`| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
process.exitCode = rows.every(({ holds }) => holds) ? 0 : 1;

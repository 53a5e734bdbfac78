import { codeSpan } from '../../text/inert-text.ts';
import { paragraphs } from '../../text/words.ts';
import { buildHeadlines, describeScope, formatTitle, listWarnings } from './overview.ts';
import type { Report } from '../report.ts';
import { buildTables } from './tables.ts';
import type { Row, Table } from './tables.ts';

const ROWS = 10;

/** The report for a job's summary. `page` is the address of the artifact. */
export function reportMarkdown(report: Report, page?: string): string {
  const headlines = buildHeadlines(report);
  const overview = [
    headlines.map(({ name }) => name),
    headlines.map(() => ':-:'),
    headlines.map(({ value }) => `**${literal(value)}**`),
    headlines.map(({ note }) => literal(note)),
  ];
  return `${paragraphs(
    `## Agent report for ${literal(formatTitle(report))}`,
    literal(describeScope(report)) + (page ? ` [Download the page with charts and timelines.](${page})` : ''),
    ...listWarnings(report).map((warning) => `> [!WARNING]\n> ${literal(warning)}`),
    headlines.length > 0 && grid(overview),
    ...buildTables(report, ROWS).map(tableMarkdown),
  )}\n`;
}

function tableMarkdown({ title, columns, rows, note }: Table): string {
  const alignment = columns.map((_, column) => (column === 0 ? ':--' : '--:'));
  return paragraphs(
    `### ${title}`,
    rows.length > 0 && grid([columns, alignment, ...rows.map(toCells)]),
    note && literal(note),
  );
}

function toCells({ label, detail, url, figures }: Row): string[] {
  const name = url ? `[${literal(label)}](${url})` : literal(label);
  return [detail ? `${name}<br><sub>${literal(detail)}</sub>` : name, ...figures.map(literal)];
}

function grid(rows: string[][]): string {
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** GitHub finds addresses and mentions even behind backslashes, but not in code. */
function literal(text: string): string {
  if (/:\/\/|www\.|@/i.test(text)) return codeSpan(text.replaceAll('|', '¦'));
  return text.replace(/[\\`*_~[\]<>|&$#!]/g, '\\$&');
}

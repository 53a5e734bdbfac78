import { inertLine } from '../text/inert-text.ts';
import { count, paragraphs, shorten } from '../text/words.ts';
import type { Audit } from './rules.ts';

const LINE_LENGTH = 500;

/** An audit, and what it is of. */
export interface AuditReport extends Audit {
  pull?: number;
  issue?: number;
  branch: string;
  head: string;
}

export function auditHeadline({ verdict, pull, branch, head, commits, failures, unchecked }: AuditReport): string {
  const name = pull ? `#${pull}` : branch;
  if (verdict === 'not-applicable') return `${name} is not the agent's, so there is nothing to audit.`;
  const subject = `${name} at ${head.slice(0, 7)}`;
  if (verdict === 'failed') return `${subject} fails the audit, for ${count(failures.length, 'reason')}.`;
  const agents = commits.filter(({ by }) => by === 'agent').length;
  const extent = unchecked.length > 0 ? ', as far as it could be checked' : '';
  return `${subject} passes the audit${extent}: ${count(agents, 'commit')} by the agent, ${commits.length - agents} by people.`;
}

export function auditText(report: AuditReport): string {
  const parts = sections(report).map(([title, lines]) => [`${title}:`, ...lines].join('\n  '));
  return paragraphs(auditHeadline(report), ...parts);
}

export function auditSummary(report: AuditReport): string {
  const parts = sections(report).map(
    ([title, lines]) => `### ${title}\n\n${lines.map((line) => `- ${inertLine(line)}`).join('\n')}`,
  );
  return `${paragraphs(`## ${report.verdict === 'failed' ? '❌' : '✅'} ${inertLine(auditHeadline(report))}`, ...parts)}\n`;
}

function sections({ failures, commits, overrides, notes, unchecked }: Audit): [string, string[]][] {
  const by = (who: string): Audit['commits'] => commits.filter((commit) => commit.by === who);
  const where = ([first, ...rest]: string[]): string =>
    first ? `${first.slice(0, 7)}${rest.length > 0 ? ` and ${count(rest.length, 'later commit')}` : ''}: ` : '';
  const all: Record<string, string[]> = {
    Failures: failures.map((failure) => where(failure.commits) + failure.reason),
    'Not checked': unchecked,
    Overrides: overrides,
    'Worth a look': notes,
    "The agent's commits": by('agent').map(
      ({ oid, subject, source }) => `${oid.slice(0, 7)} ${subject}${source ? ` (from ${source})` : ''}`,
    ),
    "People's commits": by('person').map(({ oid, subject, author }) => `${oid.slice(0, 7)} ${subject} (${author})`),
  };
  return Object.entries(all)
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => [title, lines.map((line) => shorten(line.replace(/\s+/g, ' '), LINE_LENGTH))]);
}

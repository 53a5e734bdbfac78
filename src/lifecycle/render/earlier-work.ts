import type { CommitMessage } from '../../formats/commit-message.ts';
import type { SelfReport } from '../../formats/contract.ts';
import { clip, clipStart } from '../../text/clip.ts';
import { codeSpan } from '../../text/inert-text.ts';
import { listedBriefly, paragraphs } from '../../text/words.ts';

const REPORT_LIMIT = 3000;
const REPORTS_LIMIT = 30_000;
const MAX_FILES = 200;

const LABELS: [keyof SelfReport, string][] = [
  ['changesMade', 'Changed'],
  ['decisionsTaken', 'Decided'],
  ['assumptions', 'Assumed'],
  ['pointsOfUncertainty', 'Unsure'],
  ['testsRun', 'Ran'],
];

/** What the agents of finished tasks reported. If that is too long, the oldest part goes. */
export function describeEarlierTasks(commits: CommitMessage[]): string {
  const reports = commits.map(({ trailers, summary, report }) =>
    clip(describeReport(`${trailers.task}: ${summary}`, report), REPORT_LIMIT),
  );
  return clipStart(paragraphs(...reports), REPORTS_LIMIT);
}

export function describeReport(heading: string, report: SelfReport | undefined): string {
  const items = LABELS.flatMap(([key, label]) => (report?.[key] ?? []).map((item) => `- ${label}: ${item}`));
  return [heading, ...items].join('\n');
}

export function describeChangedFiles(paths: string[]): string {
  return listedBriefly(paths.map(codeSpan), MAX_FILES);
}

import type { SelfReport } from './contract.ts';
import { parseMeasurement } from './measurements.ts';
import type { Measurement } from './measurements.ts';
import { parseReply, renderReply } from './replies.ts';
import type { Reply } from './replies.ts';
import { clip, inertCommitText } from '../text/inert-text.ts';
import { shorten } from '../text/words.ts';

const VERSION = '1';
export const SUMMARY_LIMIT = 100;
const ITEM_LIMIT = 4000;
const THOUGHTS = 'AI Thoughts';
const MEASURED = 'Measured by agent-action:';
const REASON = 'Reason:';
const REPLIES = 'Replies to the review:';
const WARNING = 'An AI agent wrote this commit. A human must review it.';

const REPORT_HEADINGS: Record<keyof SelfReport, string> = {
  changesMade: 'Changes made:',
  assumptions: 'Assumptions:',
  decisionsTaken: 'Decisions taken:',
  pointsOfUncertainty: 'Points of uncertainty:',
  testsRun: 'Tests run:',
};

const TRAILERS = {
  task: 'Agent-Task',
  issue: 'Agent-Issue',
  plan: 'Agent-Plan',
  approver: 'Agent-Approver',
  command: 'Agent-Command',
  patch: 'Agent-Patch',
  summary: 'Agent-Summary',
  findings: 'Agent-Findings',
  override: 'Agent-Override',
  acceptedFailures: 'Agent-Accepted-Failures',
  environment: 'Agent-Environment',
  agent: 'Agent-Name',
  model: 'Agent-Model',
  cost: 'Agent-Cost',
  run: 'Agent-Run',
  trace: 'Agent-Trace',
};

export type Trailers = Partial<Record<keyof typeof TRAILERS, string>>;
export type TaskStatus = 'completed' | 'blocked' | 'skipped';

/** A commit of ours. Without a `status` it only updates the tracker, and belongs to no task. */
export interface CommitMessage {
  status?: TaskStatus;
  summary: string;
  /** Why the task was blocked or skipped. */
  reason?: string;
  /** The agent's claim. */
  report?: SelfReport;
  /** What became of each item of a review. They are posted from here, so a crash after the push loses none. */
  replies?: Reply[];
  /** What we measured ourselves. */
  measured: string[];
  trailers: Trailers;
}

export interface ParsedCommitMessage extends CommitMessage {
  /** The lines of `measured`, each with its kind. */
  measurements: Measurement[];
}

export function renderCommitMessage(message: CommitMessage): string {
  const { status, reason, report, replies, measured, trailers } = message;
  const summary = shorten(oneLine(message.summary), SUMMARY_LIMIT);
  const reportSections = entries(REPORT_HEADINGS).map(([key, heading]) => section(heading, report?.[key] ?? []));
  const trailerLines = entries(TRAILERS).flatMap(([key, name]) =>
    trailers[key] ? [`${name}: ${trailerValue(trailers[key])}`] : [],
  );
  const paragraphs = [
    status ? `${trailers.task} [${status}]: ${summary}` : summary,
    reason && section(REASON, [reason]),
    ...(report ? [THOUGHTS, ...reportSections] : []),
    replies && section(REPLIES, replies.map(renderReply), Infinity),
    measured.length > 0 && section(MEASURED, measured),
    report && WARNING,
    [...trailerLines, `Agent-Format: ${VERSION}`].join('\n'),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

/** Reads back a message of ours, or gives undefined for a person's. */
export function parseCommitMessage(text: string): ParsedCommitMessage | undefined {
  const [subject = '', ...paragraphs] = text.trim().split(/\n{2,}/);
  const lines = paragraphs.at(-1)?.split('\n') ?? [];
  const readTrailer = (name: string): string | undefined =>
    lines.find((line) => line.startsWith(`${name}: `))?.slice(name.length + 2);
  if (!readTrailer('Agent-Format')) return undefined;

  const readSection = (heading: string): string[] => items(paragraphs.find((p) => p.startsWith(`${heading}\n`)));
  const [, status, summary = subject] = /^\S+ \[(completed|blocked|skipped)\]: ?(.*)$/s.exec(subject) ?? [];
  const report: SelfReport = {
    changesMade: readSection(REPORT_HEADINGS.changesMade),
    assumptions: readSection(REPORT_HEADINGS.assumptions),
    decisionsTaken: readSection(REPORT_HEADINGS.decisionsTaken),
    pointsOfUncertainty: readSection(REPORT_HEADINGS.pointsOfUncertainty),
    testsRun: readSection(REPORT_HEADINGS.testsRun),
  };

  const replies = readSection(REPLIES).flatMap((line) => parseReply(line) ?? []);

  return {
    status: status as TaskStatus | undefined,
    summary,
    reason: readSection(REASON)[0],
    report: paragraphs.includes(THOUGHTS) ? report : undefined,
    ...(replies.length > 0 && { replies }),
    measured: readSection(MEASURED),
    measurements: readSection(MEASURED).map(parseMeasurement),
    trailers: Object.fromEntries(
      entries(TRAILERS).flatMap(([key, name]) => (readTrailer(name) ? [[key, readTrailer(name)]] : [])),
    ),
  };
}

/** Items are indented and hold no empty line, so none can pose as a heading, another item or the trailers. */
function section(heading: string, texts: string[], limit = ITEM_LIMIT): string {
  const bullets = texts
    .map((text) =>
      inertCommitText(clip(text, limit))
        .split('\n')
        .filter((line) => line.trim()),
    )
    .filter((lines) => lines.length > 0)
    .map((lines) => `- ${lines.join('\n  ')}`);
  return [heading, ...(bullets.length > 0 ? bullets : ['(none)'])].join('\n');
}

function items(paragraph = ''): string[] {
  return paragraph
    .split('\n- ')
    .slice(1)
    .map((item) => item.replaceAll('\n  ', '\n'));
}

function oneLine(text: string): string {
  return inertCommitText(text.replace(/\s+/g, ' ').trim());
}

/** With a prefix, the escapes for the start of a line do not apply. They would break a URL. */
function trailerValue(text: string): string {
  return oneLine(`. ${text}`).slice(2);
}

function entries<Key extends string>(record: Record<Key, string>): [Key, string][] {
  return Object.entries(record) as [Key, string][];
}

import { clip, inertLine } from '../../text/inert-text.ts';
import { BODY_LIMIT, withMarker } from '../../formats/marker.ts';
import { selectMeasurements } from '../../formats/measurements.ts';
import type { MeasurementKind } from '../../formats/measurements.ts';
import { paragraphs } from '../../text/words.ts';
import type { Approval } from '../decide/decision.ts';
import type { Facts } from '../facts/facts.ts';
import { groupBy } from '../group-by.ts';
import type { AgentCommit } from '../facts/snapshot.ts';
import { taskTable } from './status.ts';
import { changesNothing } from '../decide/no-tasks.ts';

const END = '<!-- agent-action:end -->';

/** The pull request's description. What people wrote before or after our part is kept. */
export function pullBody(facts: Facts, approval: Approval): string {
  const { place, botComments, pull, branch } = facts;
  const completed = (branch?.commits ?? []).filter(({ status }) => status === 'completed');
  const text = paragraphs(
    `${changesNothing(facts) ? 'For' : 'Closes'} #${place.issue}. ${approval.by} approved [the plan](${botComments.proposal?.comment.url}).`,
    '## Check these first',
    clip(listDoubts(completed), BODY_LIMIT / 4) || 'The agent has reported no assumptions or uncertainties.',
    '## Tasks',
    taskTable(facts),
    completed.length > 0 && `## Claimed and measured\n\n${clip(verificationTable(completed), BODY_LIMIT / 4)}`,
    "<sub>An AI agent wrote this, one commit for each task, with its own account in the commit's message. A human must review it.</sub>",
    END,
  );
  const ours = withMarker(place, { kind: 'pull', branch: branch?.name ?? '' }, text);

  const current = pull?.state === 'open' ? pull.body.replace(/\r\n/g, '\n') : '';
  const body = replaceOurPart(current, ours);
  // If both do not fit, keep what people wrote and leave our part out of date.
  return body.length <= BODY_LIMIT ? body : current;
}

function replaceOurPart(body: string, ours: string): string {
  const start = body.indexOf('<!-- agent-action:pull ');
  const end = body.indexOf(END, start);
  if (start < 0 || end < 0) return paragraphs(ours, body.trim());
  return body.slice(0, start) + ours + body.slice(end + END.length);
}

/** A doubt that several tasks share, such as an old failure, is listed once. */
function listDoubts(commits: AgentCommit[]): string {
  const doubts = commits.flatMap((commit) =>
    listCommitDoubts(commit).map((text) => ({ text, task: commit.trailers.task })),
  );
  return groupBy(doubts, ({ text }) => text)
    .map(
      (group) =>
        `- **${inertLine([...new Set(group.map(({ task }) => task))].join(', '))}** ${inertLine(group[0].text)}`,
    )
    .join('\n');
}

function listCommitDoubts(commit: AgentCommit): string[] {
  const { report } = commit;
  return [
    ...listMeasured(commit, 'noChange').map(() => 'changed no file, though the agent called it completed.'),
    ...listMeasured(commit, 'override', 'notRun', 'failedBefore', 'oldFailure', 'warning').map((text) => `⚠️ ${text}`),
    ...(report?.pointsOfUncertainty ?? []).map((text) => `is unsure: ${text}`),
    ...(report?.assumptions ?? []).map((text) => `assumes: ${text}`),
  ];
}

function verificationTable(commits: AgentCommit[]): string {
  const cell = (lines: string[]): string => lines.map(inertLine).join('<br>');
  const rows = commits.map((commit) => {
    const ran = cell(listMeasured(commit, 'phase', 'check', 'failedBefore', 'browser')) || '**not verified**';
    const measured = [ran, ...listMeasured(commit, 'noBrowser').map(inertLine)].join('<br>');
    return `| ${cell([commit.trailers.task ?? ''])} | ${cell(commit.report?.testsRun ?? []) || 'nothing'} | ${measured} | ${cell([commit.trailers.cost ?? 'unknown'])} |`;
  });
  return ['| Task | The agent says it ran | agent-action measured | Cost |', '| --- | --- | --- | --- |', ...rows].join(
    '\n',
  );
}

function listMeasured({ measurements }: AgentCommit, ...kinds: MeasurementKind[]): string[] {
  return selectMeasurements(measurements, ...kinds).map(({ text }) => text);
}

import { clip, inertLine } from '../../text/inert-text.ts';
import { BODY_LIMIT, withMarker } from '../../formats/marker.ts';
import { selectMeasurements } from '../../formats/measurements.ts';
import type { MeasurementKind } from '../../formats/measurements.ts';
import { paragraphs } from '../../text/words.ts';
import type { Approval } from '../decide/decision.ts';
import type { Facts } from '../facts/facts.ts';
import { groupBy } from '../facts/feedback.ts';
import type { AgentCommit } from '../facts/snapshot.ts';
import { taskTable } from './status.ts';

const END = '<!-- agent-action:end -->';

/** The pull request's description. What people wrote before or after the product's part is kept. */
export function pullBody(facts: Facts, approval: Approval): string {
  const { place, botComments, pull, branch } = facts;
  const completed = (branch?.commits ?? []).filter(({ status }) => status === 'completed');
  const text = paragraphs(
    `Closes #${place.issue}. ${approval.by} approved [the plan](${botComments.proposal?.comment.url}).`,
    '## Check these first',
    clip(listDoubts(completed), BODY_LIMIT / 4) || 'The agent has reported no assumptions or uncertainties.',
    '## Tasks',
    taskTable(facts),
    completed.length > 0 && `## Claimed and measured\n\n${clip(verification(completed), BODY_LIMIT / 4)}`,
    "<sub>An AI agent wrote this, one commit for each task, with its own account in the commit's message. A human must review it.</sub>",
    END,
  );
  const ours = withMarker(place, { kind: 'pull', branch: branch?.name ?? '' }, text);
  const current = pull?.state === 'open' ? pull.body.replace(/\r\n/g, '\n') : '';
  const start = current.indexOf('<!-- agent-action:pull ');
  const end = current.indexOf(END, start);
  const body =
    start >= 0 && end >= 0
      ? current.slice(0, start) + ours + current.slice(end + END.length)
      : paragraphs(ours, current.trim());
  // With no room for both, people's words stay and ours go out of date.
  return body.length <= BODY_LIMIT ? body : current;
}

/** What every task met, such as an old failure, is said once. */
function listDoubts(commits: AgentCommit[]): string {
  const doubts = commits.flatMap((commit) => doubtsOf(commit).map((text) => ({ text, task: commit.trailers.task })));
  return groupBy(doubts, ({ text }) => text)
    .map(
      (group) =>
        `- **${inertLine([...new Set(group.map(({ task }) => task))].join(', '))}** ${inertLine(group[0].text)}`,
    )
    .join('\n');
}

function doubtsOf(commit: AgentCommit): string[] {
  const { report } = commit;
  return [
    ...measuredAs(commit, 'noChange').map(() => 'changed no file, though the agent called it completed.'),
    ...measuredAs(commit, 'override', 'notRun', 'failedBefore', 'oldFailure', 'warning').map((text) => `⚠️ ${text}`),
    ...(report?.pointsOfUncertainty ?? []).map((text) => `is unsure: ${text}`),
    ...(report?.assumptions ?? []).map((text) => `assumes: ${text}`),
  ];
}

function verification(commits: AgentCommit[]): string {
  const cell = (lines: string[]): string => lines.map(inertLine).join('<br>');
  const rows = commits.map((commit) => {
    const ran = cell(measuredAs(commit, 'phase', 'check', 'failedBefore', 'browser')) || '**not verified**';
    const measured = [ran, ...measuredAs(commit, 'noBrowser').map(inertLine)].join('<br>');
    return `| ${cell([commit.trailers.task ?? ''])} | ${cell(commit.report?.testsRun ?? []) || 'nothing'} | ${measured} | ${cell([commit.trailers.cost ?? 'unknown'])} |`;
  });
  return ['| Task | The agent says it ran | agent-action measured | Cost |', '| --- | --- | --- | --- |', ...rows].join(
    '\n',
  );
}

function measuredAs({ measurements }: AgentCommit, ...kinds: MeasurementKind[]): string[] {
  return selectMeasurements(measurements, ...kinds).map(({ text }) => text);
}

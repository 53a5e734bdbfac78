import { formatDuration } from '../text/duration.ts';
import type { EnvironmentChoice } from '../config/environment.ts';
import type { DetectedCommands } from '../config/schema.ts';
import type { TaskTemplate } from '../config/template.ts';
import { renderBox } from './approval-box.ts';
import type { PlannedTask } from './contract.ts';
import { codeSpan, inertLine, inertMarkdown } from '../text/inert-text.ts';
import { normalise } from './marker.ts';
import { protectedKind } from './protected-files.ts';

export interface PlanTask extends PlannedTask {
  id: string;
}

export interface Proposal {
  kind: 'outline' | 'plan';
  revision: number;
  summary: string;
  /** What differs from the revision before. */
  changes?: string;
  questions: string[];
  tasks: PlanTask[];
  templates?: Record<string, TaskTemplate>;
  environment?: EnvironmentChoice;
  /** The warning that the machine has no sandbox. */
  sandboxWarning?: string;
  detected?: DetectedCommands;
}

const FILE = '- May change ';
const CHECK = '- Must pass ';
const TEMPLATE = '- Follows the template ';
const DETECTED = { setup: '- Set up with ', verify: '- Check each task with ' };

/**
 * The visible text of an outline or plan. The agent's prose is set in block quotes, so every unquoted line is ours
 * and `readTasks` can recover the tasks from exactly what the approver read.
 */
export function renderProposal(proposal: Proposal, approvalWait: number): string {
  const { kind, revision, summary, changes, questions, tasks } = proposal;
  const sections = [
    `## ${kind === 'plan' ? 'Plan' : 'Outline'}${revision > 1 ? `, revision ${revision}` : ''}`,
    `**React with 👍 to this comment to ${kind === 'plan' ? 'start the work' : 'get a detailed plan'}**, or tick the box. Reply to ask for changes.`,
    renderBox(kind),
    quote(summary),
    listCautions(proposal).join('\n'),
    changes && `### What changed\n\n${quote(changes)}`,
    questions.length > 0 && `### Questions\n\n${questions.map((q, i) => `${i + 1}. ${inertLine(q)}`).join('\n')}`,
    kind === 'plan' && proposal.detected && renderDetected(proposal.detected),
    tasks.length > 0 && '### Tasks',
    ...tasks.map(renderTask),
    `<sub>${describeTiming(approvalWait)}</sub>`,
  ];
  return normalise(sections.filter(Boolean).join('\n\n'));
}

/** What else the approval grants or fixes. */
function listCautions({ tasks, templates = {}, environment, sandboxWarning }: Proposal): string[] {
  const lines = sandboxWarning ? [`- ⚠️ ${inertLine(sandboxWarning)}`] : [];

  for (const { id, files } of tasks) {
    for (const file of files) {
      const kind = protectedKind(file);
      if (kind) lines.push(`- ⚠️ **${id} may change ${codeSpan(file)}, which is ${kind}.**`);
    }
  }

  if (environment) {
    const values = Object.entries(environment.values).map(([key, value]) => codeSpan(`${key}=${value}`));
    const suffix = values.length > 0 ? `, with ${values.join(', ')}` : '';
    lines.push(`- Environment: ${codeSpan(environment.name)}${suffix}`);
  }

  for (const [name, { description }] of Object.entries(templates)) {
    lines.push(`- Template ${codeSpan(name)}: ${inertLine(description)}`);
  }
  return lines;
}

function renderDetected({ setup, verify }: DetectedCommands): string {
  const lines = [
    ...setup.map((run) => DETECTED.setup + codeSpan(run)),
    ...verify.map((run) => DETECTED.verify + codeSpan(run)),
  ];
  const note =
    'The config names no checks, so these were detected. Approving the plan approves them. To choose others, set `setup` and `verify` in the config.';
  return `### Checks\n\n${note}\n\n${lines.join('\n')}`;
}

export function readDetected(text: string): DetectedCommands {
  const read = (start: string): string[] =>
    text.split('\n').flatMap((line) => (line.startsWith(start) ? readCodeSpan(line.slice(start.length)) : []));
  return { setup: read(DETECTED.setup), verify: read(DETECTED.verify) };
}

function describeTiming(wait: number): string {
  const watched = wait > 0 ? `within seconds for the next ${formatDuration(wait)}, and after that ` : '';
  return `A 👍 is noticed ${watched}at the next scheduled run, which can be hours away. \`/agent approve\` acts at once, as does the box if the workflow runs on edited comments.`;
}

function renderTask(task: PlanTask): string {
  const terms = [
    ...task.files.map((file) => FILE + codeSpan(file)),
    ...task.acceptance.map((c) => CHECK + codeSpan(c)),
    ...(task.template ? [TEMPLATE + codeSpan(task.template)] : []),
  ];
  return [`#### ${task.id}: ${inertLine(task.title)}`, quote(task.description), terms.join('\n')]
    .filter(Boolean)
    .join('\n\n');
}

export function quote(markdown: string): string {
  const text = normalise(inertMarkdown(markdown));
  if (!text) return '';
  return text
    .split('\n')
    .map((line) => (line ? `> ${line}` : '>'))
    .join('\n');
}

export function readTasks(text: string): PlanTask[] {
  const tasks: PlanTask[] = [];
  for (const line of text.split('\n')) {
    const [, id, title = ''] = /^#### (TASK-\d+): ?(.*)$/s.exec(line) ?? [];
    if (id) tasks.push({ id, title, description: '', files: [], acceptance: [] });
    const task = tasks.at(-1);
    if (!task) continue;
    if (line.startsWith('>')) task.description += `${line.slice(2)}\n`;
    if (line.startsWith(FILE)) task.files.push(readCodeSpan(line.slice(FILE.length)));
    if (line.startsWith(TEMPLATE)) task.template = readCodeSpan(line.slice(TEMPLATE.length));
    if (line.startsWith(CHECK)) task.acceptance.push(readCodeSpan(line.slice(CHECK.length)));
  }
  return tasks.map((task) => ({ ...task, description: task.description.trimEnd() }));
}

function readCodeSpan(span: string): string {
  const ticks = /^`*/.exec(span)?.[0].length ?? 0;
  return span.slice(ticks, span.length - ticks).trim();
}

import { clip, clipStart } from '../../text/clip.ts';
import { excerpt } from './excerpt.ts';
import type { Failure } from './failure.ts';
import { cleanLines } from './lines.ts';
import { listFailures, readSections } from './reading.ts';

const MAX_STEPS = 3;
/** The largest share of a step's characters that the list of failures may take. The rest is for their detail. */
const SHARE_OF_LIST = 0.4;
const CHECKOUT = /\/(?:home\/runner\/work|Users\/runner\/work|__w)\/([\w.-]+)\/\1(?=\/)/;

const STEP_START = '##[group]Run ';
const STEP_SETTINGS = /^(?:shell: |with:$|env:$|##\[endgroup\])/;
const CLEANUP = /^(?:Post job cleanup\.|Cleaning up orphan processes)$/;

interface Step {
  command: string[];
  output: string[];
}

/**
 * What someone fixing a failure needs from a GitHub Actions job log, or from a command's plain output, in at most
 * `maxCharacters`: the failed step's command, the failing tests with their files, the first errors and the last
 * lines. It is still untrusted text.
 */
export function excerptLog(log: string, maxCharacters: number): string {
  const steps = failedSteps(splitSteps(cleanLines(log)));
  const parts: string[] = [];
  let room = maxCharacters;
  for (const [index, step] of steps.entries()) {
    const part = describe(step, Math.floor(room / (steps.length - index)));
    parts.push(part);
    room = Math.max(room - part.length - 2, 0);
  }
  return clipStart(parts.join('\n\n'), maxCharacters);
}

/** The runner's own set-up and clean-up are steps without a command, and so is plain output. */
function splitSteps(lines: string[]): Step[] {
  let step: Step = { command: [], output: [] };
  let within: 'command' | 'settings' | 'output' = 'output';
  const steps = [step];
  for (const [index, line] of lines.entries()) {
    if (startsStep(line, lines[index + 1] ?? '')) {
      steps.push((step = { command: [line.slice(STEP_START.length)], output: [] }));
      within = 'command';
    } else if (within === 'output') {
      if (CLEANUP.test(line)) steps.push((step = { command: [], output: [] }));
      else step.output.push(line);
    } else if (line === '##[endgroup]') within = 'output';
    else if (STEP_SETTINGS.test(line)) within = 'settings';
    else if (within === 'command' && !lines[index - 1]?.startsWith(STEP_START)) step.command.push(line);
  }
  return steps;
}

/** A tool may open a group called "Run …" too. The runner's goes on to repeat the script, or to list settings. */
function startsStep(line: string, next: string): boolean {
  return line.startsWith(STEP_START) && (STEP_SETTINGS.test(next) || next.trim() === line.slice(STEP_START.length));
}

/** The log does not say which steps were allowed to fail, so the last failure is shown as well as the first. */
function failedSteps(steps: Step[]): Step[] {
  const failed = steps.filter(({ output }) => output.some((line) => line.startsWith('##[error]')));
  if (failed.length > 0) return failed.filter((_, index) => index < MAX_STEPS - 1 || index === failed.length - 1);
  const commands = steps.filter(({ command }) => command.length > 0);
  return commands.length > 0 ? commands.slice(-1) : steps.slice(0, 1);
}

function describe({ command, output }: Step, room: number): string {
  const quarter = Math.floor(room / 4);
  const heading = command.length > 0 ? `${clip(`$ ${command.join('\n  ')}`, quarter)}\n` : '';
  const lines = output
    .filter((line) => !line.startsWith('##[debug]') && line !== '##[endgroup]')
    .filter((line, index, all) => line !== '' || all[index - 1] !== '')
    .map(withoutMarkup);
  if (lines[0] === '') lines.shift();
  if (lines.at(-1) === '') lines.pop();

  const root = CHECKOUT.exec(lines.find((line) => CHECKOUT.test(line)) ?? '')?.[0] ?? '/';
  const found = readSections(command.join('\n').slice(0, room), lines).flatMap((reading) =>
    listFailures(reading, root),
  );
  const lead =
    heading +
    describeFailures(
      found.map(({ failure }) => failure),
      Math.floor(room * SHARE_OF_LIST),
    );

  const left = room - lead.length;
  const whole = lines.join('\n');
  if (whole.length <= left) return (lead + whole).trimEnd();
  const clipped = lines.map((line) => clip(line, Math.floor(left / 4)));
  return (
    lead +
    excerpt(
      clipped,
      left,
      found.flatMap(({ at }) => at ?? []),
    )
  );
}

/** A line for each failure that fits, with its cause if there is room for all the causes. */
function describeFailures(failures: Failure[], room: number): string {
  const title = ({ file, line, name }: Failure): string => {
    const place = file && line ? `${file}:${line}` : file;
    return clip(place && file !== name ? `- ${place}: ${name}` : `- ${place ?? name}`, Math.floor(room / 3));
  };
  const more = (count: number): string => `- and ${count} more\n`;

  let left = room - `Failing:\n${more(failures.length)}\n`.length;
  const listed: Failure[] = [];
  for (const failure of failures) {
    const cost = title(failure).length + 1;
    if (cost > left) break;
    left -= cost;
    listed.push(failure);
  }
  if (listed.length === 0) return '';
  const causes = listed.map(({ name, cause }) => (name.includes(cause) ? '' : ` — ${cause}`));
  const withCauses = causes.join('').length <= left;
  const list = listed.map((failure, index) => `${title(failure)}${withCauses ? causes[index] : ''}\n`).join('');
  return `Failing:\n${list}${listed.length < failures.length ? more(failures.length - listed.length) : ''}\n`;
}

/** As GitHub's page shows it. */
function withoutMarkup(line: string): string {
  return line
    .replace(/^##\[error\]/, 'Error: ')
    .replace(/^##\[warning\]/, 'Warning: ')
    .replace(/^##\[(?:group|command|notice|section)\]|^\[command\]/, '');
}

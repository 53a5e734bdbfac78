import type { Failure } from './failure.ts';
import { NO_SUMMARY, OUTSIDE_TESTS, STOPPED_EARLY } from './format.ts';
import type { Report } from './format.ts';
import { FORMATS } from './formats/all.ts';
import { anyDiagnostics } from './formats/diagnostics.ts';
import { readJunit } from './formats/junit.ts';
import { cleanLines, hasLine } from './lines.ts';
import { listFailures, readSections } from './reading.ts';
import type { Reading } from './reading.ts';
import { findUnrunStage } from './stages.ts';
import { hasFailed, runsEveryPackage, startsPackages } from './workspaces.ts';

export type { Failure };

export interface Results {
  failures: Failure[];
  /** Tests that passed, if this was a test run and it says so. */
  passed?: number;
  /** Why these failures may not be all that is wrong, as a clause. Unset only if they surely are all. */
  incomplete?: string;
}

export interface FailedRun {
  command: string;
  output: string;
  root: string;
  /** The text of the XML reports that the run wrote. */
  junit: string[];
}

const BAIL = /\s--?(?:bail|fail-?fast|exitfirst|maxfail|max-failures|stop-on-\w+)(?![\w-]|[= ](?:0|false)\b)/;
const OTHER_FAULTS: [RegExp, string][] = [
  [/^Bailed out after \d/, STOPPED_EARLY],
  [
    /^(?:Jest: .*threshold|ERROR: Coverage for |FAIL Required test coverage|ERROR: Coverage failure|Coverage failure:|SimpleCov failed|[ℹ#] Error: [\d.]+% \w+ coverage)/,
    'coverage is below its threshold too',
  ],
  [
    /^(?:Segmentation fault|Killed$|Aborted|Terminated$|FATAL ERROR: |Fatal Python error)/,
    'a process crashed or was killed',
  ],
  [/^[ℹ#] (?:Error|Warning): .*asynchronous activity after the test ended/, OUTSIDE_TESTS],
  [/^g?make(?:\[\d+\])?: \*\*\* /, 'make stopped at the first command that failed'],
];

/** What went wrong in a command that failed, by test or by diagnostic. */
export function readResults({ command, output, root, junit }: FailedRun): Results {
  const readings = readSections(command, cleanLines(output));
  addJunit(readings, readJunit(junit));
  const failures = readings.flatMap((reading) => listFailures(reading, root).map(({ failure }) => failure));
  const counts = readings.flatMap(({ reports }) => reports.flatMap(({ passed }) => passed ?? []));
  const incomplete = failures.length === 0 ? 'no failure could be recognised in the output' : findDoubt(readings);
  return {
    failures,
    ...(counts.length > 0 && { passed: counts.reduce((total, count) => total + count) }),
    ...(incomplete && { incomplete }),
  };
}

/** The XML mostly repeats the output, so it is used only where it knows of more failures. */
function addJunit(readings: Reading[], junit: Report | undefined): void {
  const [outer] = readings;
  if (!junit || !outer) return;
  const tests = readings.flatMap(({ reports }) => reports).filter(({ format }) => format?.kind === 'tests');
  const printed = tests.reduce((total, { findings }) => total + findings.length, 0);
  if (printed > 0 && junit.findings.length <= printed) {
    if (junit.incomplete) outer.reports.push({ ...junit, findings: [], passed: undefined });
    return;
  }

  const [runner] = tests;
  if (runner && tests.length === 1 && printed === 0 && runner.unread === junit.findings.length) runner.unread = 0;
  outer.reports = outer.reports.filter(({ format }) => format !== anyDiagnostics || junit.findings.length === 0);
  outer.reports.push(tests.some(({ passed }) => passed !== undefined) ? { ...junit, passed: undefined } : junit);
}

function findDoubt(readings: Reading[]): string | undefined {
  for (const reading of readings) {
    const doubt = findDoubtInReports(reading) ?? findDoubtInStages(reading, readings.length > 1);
    if (doubt) return reading.section.name ? `in ${reading.section.name}, ${doubt}` : doubt;
  }
  return undefined;
}

function findDoubtInReports({ section, stages, reports }: Reading): string | undefined {
  for (const { format, findings, runs, unread, incomplete } of reports) {
    if (incomplete) return incomplete;
    if (runs === 0) return NO_SUMMARY;
    if (unread !== 0)
      return `the failures that could be read are not as many as ${format?.tool ?? 'the report'} counted`;
    if (findings.length > 0 && stages.some(bails)) return 'the run is set to stop at a failure';
  }
  return OTHER_FAULTS.find(([pattern]) => hasLine(section.lines, pattern))?.[1];
}

function bails(stage: string): boolean {
  return BAIL.test(stage) || FORMATS.some(({ command, bail }) => command.test(stage) && bail?.test(stage));
}

function findDoubtInStages({ section, stages, reports }: Reading, hasPackages: boolean): string | undefined {
  const failed = reports.filter(({ findings }) => findings.length > 0);
  if (section.name && failed.length === 0) {
    return hasFailed(section) ? 'something failed that could not be recognised' : undefined;
  }
  if (section.name && stages.length === 0) return 'the output does not say which commands were to run';
  const starter = stages.find(startsPackages);
  if (starter && !runsEveryPackage(starter)) return `\`${starter}\` may have left packages out after the failure`;
  if (starter && !hasPackages) return 'the output does not say which packages failed';
  if (section.name || !hasPackages) return findUnrunStage(stages, failed);
  return starter && starter === stages.at(-1) ? undefined : `\`${stages.at(-1)}\` may not have run to its end`;
}

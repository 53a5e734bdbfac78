import { posix } from 'node:path';
import { toFailure } from './failure.ts';
import { NO_SUMMARY } from './format.ts';
import type { Format, Report } from './format.ts';
import { FORMATS } from './formats/all.ts';
import { cleanLines, hasLine } from './lines.ts';
import { findUnrunStage, listStages } from './stages.ts';
import { hasFailed, runsEveryPackage, splitByPackage, startsPackages } from './workspaces.ts';
import type { Section } from './workspaces.ts';

export interface Failure {
  /**
   * The same in two runs if it is the same test or the same diagnostic: no timings, line numbers, test numbers, temp
   * paths or absolute root. Equal ids may repeat, and are counted.
   */
  id: string;
  /** The test's full name, or the rule and message. */
  name: string;
  /** From the repository's root, where it can be known. */
  file?: string;
  line?: number;
  /** One short line: the assertion or error message. */
  cause: string;
}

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

/** A report from XML has no format, as any runner may have written it. */
type ToolReport = Report & { format?: Format };

interface Reading {
  section: Section;
  stages: string[];
  reports: ToolReport[];
}

const BAIL = /\s--?(?:bail|fail-?fast|exitfirst|maxfail|max-failures|stop-on-\w+)(?![\w-]|[= ](?:0|false)\b)/;
const OTHER_FAULTS: [RegExp, string][] = [
  [
    /^(?:Jest: .*threshold|ERROR: Coverage for |FAIL Required test coverage|ERROR: Coverage failure|Coverage failure:|SimpleCov failed|[ℹ#] Error: [\d.]+% \w+ coverage)/,
    'coverage is below its threshold too',
  ],
  [
    /^(?:Segmentation fault|Killed$|Aborted|Terminated$|FATAL ERROR: |Fatal Python error)/,
    'a process crashed or was killed',
  ],
  [/^[ℹ#] (?:Error|Warning): .*asynchronous activity after the test ended/, 'there were errors outside the tests'],
  [/^g?make(?:\[\d+\])?: \*\*\* /, 'make stopped at the first command that failed'],
];

/** What went wrong in a command that failed, by test or by diagnostic. */
export function readResults({ command, output, root }: FailedRun): Results {
  const readings = readSections(command, cleanLines(output));
  const failures = readings.flatMap((reading) => listFailures(reading, root).map(({ failure }) => failure));
  const counts = readings.flatMap(({ reports }) => reports.flatMap(({ passed }) => passed ?? []));
  const incomplete = failures.length === 0 ? 'no failure could be recognised in the output' : findDoubt(readings);
  return {
    failures,
    ...(counts.length > 0 && { passed: counts.reduce((total, count) => total + count) }),
    ...(incomplete && { incomplete }),
  };
}

function readSections(command: string, lines: string[]): Reading[] {
  return splitByPackage(lines).map((section) => {
    const stages = listStages(section.name ? '' : command, section.lines);
    const reports = FORMATS.flatMap((format) => {
      const report = format.read(section.lines, stages);
      return report ? [{ ...report, format }] : [];
    });
    return { section, stages, reports };
  });
}

function listFailures({ section, stages, reports }: Reading, root: string): { failure: Failure; at?: number }[] {
  const folders = stages.flatMap((stage) => /^cd ([\w./@-]+)$/.exec(stage)?.[1] ?? []);
  const origin = { root, scope: section.name, folder: section.folder ?? posix.join(...folders) };
  return reports
    .flatMap(({ findings }) => findings)
    .map((finding) => ({ failure: toFailure(finding, origin), at: section.indexes[finding.at ?? -1] }));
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
  if (section.name || !hasPackages) return findUnrunStage(stages, failed);
  return starter && starter === stages.at(-1) ? undefined : `\`${stages.at(-1)}\` may not have run to its end`;
}

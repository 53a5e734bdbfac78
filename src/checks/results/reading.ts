import { posix } from 'node:path';
import { toFailure } from './failure.ts';
import type { Failure } from './failure.ts';
import type { Format, Report } from './format.ts';
import { FORMATS } from './formats/all.ts';
import { anyDiagnostics } from './formats/diagnostics.ts';
import { listStages } from './stages.ts';
import { splitByPackage } from './workspaces.ts';
import type { Section } from './workspaces.ts';

/** One section of an output, the commands that were to run in it, and what each tool said. */
export interface Reading {
  section: Section;
  stages: string[];
  /** A report from XML has no format, as any runner may have written it. */
  reports: (Report & { format?: Format })[];
}

export function readSections(command: string, lines: string[]): Reading[] {
  return splitByPackage(lines, command).map((section) => {
    const stages = listStages(section.name ? '' : command, section.lines);
    const reports: Reading['reports'] = [];
    for (const format of FORMATS) {
      if (format === anyDiagnostics && reports.some(({ findings }) => findings.length > 0)) continue;
      const report = format.read(section.lines, stages);
      if (report) reports.push({ ...report, format });
    }
    return { section, stages, reports };
  });
}

/** Each failure with the index, in the whole output, of the line where its detail starts. */
export function listFailures({ section, stages, reports }: Reading, root: string): { failure: Failure; at?: number }[] {
  const folders = stages.flatMap((stage) => /^cd ([\w./@-]+)$/.exec(stage)?.[1] ?? []);
  const origin = { root, scope: section.name, folder: section.folder ?? posix.join(...folders) };
  return reports
    .flatMap(({ findings }) => findings)
    .map((finding) => ({ failure: toFailure(finding, origin), at: section.indexes[finding.at ?? -1] }));
}

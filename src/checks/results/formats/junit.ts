import { XMLParser } from 'fast-xml-parser';
import { findPlace, summarise } from '../format.ts';
import type { Finding, Report } from '../format.ts';

interface Element {
  '#text'?: string;
  attributes?: Partial<Record<string, string>>;
  testsuites?: Element[];
  testsuite?: Element[];
  testcase?: Element[];
  failure?: Element[];
  error?: Element[];
  skipped?: Element[];
}

export function readJunit(reports: string[]): Report | undefined {
  if (reports.length === 0) return undefined;
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributesGroupName: 'attributes',
    attributeNamePrefix: '',
    alwaysCreateTextNode: true,
    parseTagValue: false,
    htmlEntities: true,
    stopNodes: ['*.system-out', '*.system-err'],
    isArray: (name, _path, _isLeaf, isAttribute) => !isAttribute && name !== 'attributes',
  });
  const report: Report = { findings: [], runs: 1, unread: 0, passed: 0 };
  for (const xml of reports) {
    try {
      // The parser is lenient unless asked to validate, and would take half a report for a whole one.
      readSuite(parser.parse(xml, true) as Element, [], report);
    } catch {
      report.incomplete = 'an XML report could not be read';
    }
  }
  return report;
}

/** Adds the suite's tests to the report, and gives the number of failures and errors in it. */
function readSuite(suite: Element, path: string[], report: Report): number {
  let marked = 0;
  for (const child of suite.testsuites ?? []) marked += readSuite(child, path, report);
  for (const child of suite.testsuite ?? [])
    marked += readSuite(child, [...path, child.attributes?.name ?? ''], report);
  for (const test of suite.testcase ?? []) {
    const faults = [...(test.failure ?? []), ...(test.error ?? [])];
    marked += faults.length;
    // Node marks a failing TODO test as both skipped and failed.
    if (test.skipped) continue;
    if (faults[0]) report.findings.push(readFailure(test, faults[0], path));
    else report.passed = (report.passed ?? 0) + 1;
  }
  const counted = Number(suite.attributes?.failures ?? 0) + Number(suite.attributes?.errors ?? 0);
  if (counted > marked) report.unread += counted - marked;
  return marked;
}

function readFailure(test: Element, fault: Element, path: string[]): Finding {
  const { name = '', classname, file, line } = test.attributes ?? {};
  const trace = (fault['#text'] ?? '').split('\n', 200).map((text) => text.slice(0, 1000));
  const group = classname || path.filter(Boolean).join(' › ');
  const message = fault.attributes?.message ?? '';
  const didNotLoad = message === 'collection failure' || message === 'test failed' || name === classname;
  return {
    name: group && !name.startsWith(group) ? `${group} › ${name}` : name,
    ...findPlace(trace, file),
    ...(line && { line }),
    cause: summarise(message === 'collection failure' ? trace.slice(-1) : message.split('\n')) || summarise(trace),
    // Jest's reporter gives every test the same text for its class and its name.
    identity: didNotLoad && !name.includes(' ') ? 'cause' : 'name',
  };
}

import { expect, test } from 'vitest';
import { TaskReports } from '../../../src/task/reports.ts';

const EMPTY = { changesMade: [], assumptions: [], decisionsTaken: [], pointsOfUncertainty: [], testsRun: [] };
const account = (summary, fields = {}) => ({ summary, report: { ...EMPTY, ...fields } });
const FIX = account('Round the total', { changesMade: ['Rounded it.'], pointsOfUncertainty: ['Refunds.'] });

test.for([
  ['describes only itself', account('Use var', { changesMade: ['Used var.'] }), ['Rounded it.', 'Used var.']],
  ['has only a summary', account('Use var'), ['Rounded it.', 'Use var']],
  ['repeats everything', FIX, ['Rounded it.']],
])('a repair that %s adds to the report, and keeps its summary', ([, repair, changesMade]) => {
  for (const begin of [(reports) => reports.add(0, FIX), (reports) => reports.resume(FIX)]) {
    const reports = new TaskReports();
    begin(reports);
    reports.add(0, repair);
    expect(reports.summary).toBe('Round the total');
    expect(reports.join()).toEqual({ ...FIX.report, changesMade });
  }
});

test('a try that stopped to ask keeps its changes, but not its question', () => {
  const reports = new TaskReports();
  reports.resume(account(undefined, { changesMade: ['Added the store.'], pointsOfUncertainty: ['Which database?'] }));
  reports.add(0, account('Store sessions in Postgres', { changesMade: ['Added the table.'] }));
  expect(reports.summary).toBe('Store sessions in Postgres');
  expect(reports.join()).toEqual({ ...EMPTY, changesMade: ['Added the store.', 'Added the table.'] });
});

test("a later phase is told an earlier one's findings, and heads the report", () => {
  const reports = new TaskReports(['reproduce', 'fix']);
  reports.add(0, account('Add a test', { changesMade: ['Added a test.'], pointsOfUncertainty: ['No fix yet.'] }));
  expect(reports.summary).toBeUndefined();
  expect(reports.describeBefore(1)).toBe('"reproduce": Add a test\n- Changed: Added a test.\n- Unsure: No fix yet.');

  reports.add(1, FIX);
  expect(reports.summary).toBe('Round the total');
  expect(reports.join()).toEqual({
    ...FIX.report,
    changesMade: ['Rounded it.', 'In the phase "reproduce": Added a test.'],
  });
});

import { measureReport } from '../test/scenarios/reports/measure.ts';
import { atMost } from './measure.ts';
import type { Row } from './measure.ts';

export async function traceRows(): Promise<Row[]> {
  const [few, many] = [await measureReport(1000), await measureReport(10_000)];
  const work = 'A report on 10,000 traces';
  const detail = `${many.seconds.toFixed(1)} and ${few.seconds.toFixed(1)} s`;
  return [
    atMost(work, many.megabytes, 300, ' MB'),
    atMost(`${work}, per trace against 1,000`, many.seconds / few.seconds / 10, 1.3, '×', detail),
  ];
}

// `node test/scenarios/reports/measure.ts` prints what the built CLI takes to report on 1,000 to 10,000 traces.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generateTraces, storeTraces } from './generate.ts';

const CLI = join(import.meta.dirname, '../../../dist/cli.js');
const TELL_USAGE = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

/** Memory and processor time are those of the CLI's own process, without git's. */
export async function measureReport(amount: number) {
  const cwd = mkdtempSync(join(tmpdir(), 'report-'));
  try {
    execFileSync('git', ['init', '--quiet'], { cwd });
    await storeTraces(cwd, generateTraces(amount));
    const started = performance.now();
    const args = ['--import', TELL_USAGE, CLI, 'report', '--html', 'report.html'];
    const options = { cwd, env: { PATH: process.env.PATH }, encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    const seconds = (performance.now() - started) / 1000;
    if (status !== 0) throw new Error(stderr);
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split('\n').at(-1));
    return {
      runs: Number(/([\d,]+) runs/.exec(stdout)[1].replaceAll(',', '')),
      seconds,
      cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
      megabytes: (maxRSS * 1024) / 1e6,
      pageKilobytes: statSync(join(cwd, 'report.html')).size / 1000,
    };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

if (import.meta.main)
  for (const amount of [1000, 5000, 10_000]) console.log(JSON.stringify(await measureReport(amount)));

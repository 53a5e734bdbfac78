// Switches off each trust rule in a scratch copy, and fails unless a test notices. Arguments pick rules by number.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { MUTANTS, mutate } from '../test/robustness/histories/mutants.ts';

const COPIED = ['action.yml', 'actions', 'dist', 'package.json', 'src', 'templates', 'test', 'vitest.config.ts'];

interface Verdict {
  title: string;
  status: string;
  failureMessages: string[];
}

const root = join(import.meta.dirname, '..');
const copy = mkdtempSync(join(tmpdir(), 'trust-mutants-'));

function runTests(tests: { file: string; name: string }[]): Verdict[] {
  const report = join(copy, 'report.json');
  rmSync(report, { force: true });
  const names = tests.map(({ name }) => RegExp.escape(name)).join('|');
  const options = ['--no-cache', '--reporter=json', `--outputFile=${report}`, '-t', names];
  spawnSync(join(root, 'node_modules/.bin/vitest'), ['run', ...options, ...tests.map(({ file }) => file)], {
    cwd: copy,
    stdio: 'ignore',
  });
  const results: Verdict[] = JSON.parse(readFileSync(report, 'utf8')).testResults.flatMap(
    (file: { assertionResults: Verdict[] }) => file.assertionResults,
  );
  return tests.map(({ file, name }) => {
    const verdict = results.find(({ title }) => title.startsWith(name));
    if (!verdict) throw new Error(`"${name}" did not run. Check that ${file} has it, and loads.`);
    return verdict;
  });
}

const rules = process.argv.slice(2).map(Number);
const mutants = MUTANTS.filter(({ rule }) => rules.length === 0 || rules.includes(rule));
try {
  if (mutants.length === 0) throw new Error('Name trust rules by their numbers, 1 to 8, or give no argument.');
  for (const name of COPIED)
    cpSync(join(root, name), join(copy, name), {
      recursive: true,
      filter: (path) => basename(path) !== 'node_modules',
    });
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'));
  // Node 24 runs TypeScript, so the copy runs its source, and no mutant needs a build.
  writeFileSync(join(copy, 'dist/index.js'), "export * from '../src/entry/bundle.ts';\n");

  const broken = runTests(mutants.map(({ test }) => test)).find(({ status }) => status !== 'passed');
  if (broken)
    throw new Error(`"${broken.title}" fails with no mutant, so it shows nothing.\n${broken.failureMessages[0]}`);

  let caught = 0;
  for (const mutant of mutants) {
    const source = readFileSync(join(copy, mutant.path), 'utf8');
    writeFileSync(join(copy, mutant.path), mutate(source, mutant));
    const [{ failureMessages }] = runTests([mutant.test]);
    writeFileSync(join(copy, mutant.path), source);
    // A slow machine is no evidence.
    const failure = failureMessages.find((message) => !/Test timed out|STACK_TRACE_ERROR/.test(message));
    if (failure) caught++;
    console.log(`${failure ? 'caught  ' : 'SURVIVED'} rule ${mutant.rule}: ${mutant.what}`);
    console.log(`         ${mutant.test.name}… ${failure?.split('\n')[0].slice(0, 100) ?? 'did not fail'}`);
  }
  console.log(`${caught} of ${mutants.length} mutants were caught.`);
  process.exitCode = caught === mutants.length ? 0 : 1;
} finally {
  rmSync(copy, { recursive: true, force: true });
}

import { expect, test } from 'vitest';
import { readStartFailure } from '../../../src/checks/results/start-failure.ts';
import { BEFORE_AND_AFTER, captured } from './runner-output.ts';

test.each([
  ['nmp test', 127, 'sh: 1: nmp: not found', 'program', 'nmp'],
  ['nmp test', 127, 'bash: line 1: nmp: command not found', 'program', 'nmp'],
  ['env nmp', 127, 'env: ‘nmp’: No such file or directory', 'program', 'nmp'],
  ['npm run lint', 127, '> shop@1.0.0 lint\n> eslnt .\n\nsh: 1: eslnt: not found', 'program', 'eslnt'],
  ['make unit', 2, 'make: nmp: No such file or directory\nmake: *** [Makefile:2: unit] Error 127', 'program', 'nmp'],
  ['npx --offline cowsay', 1, 'npm error code ENOTCACHED', 'program', 'cowsay'],
  ['python3 -m pytest', 1, '/usr/bin/python3: No module named pytest', 'program', 'pytest'],
  ['cargo nextest run', 101, 'error: no such command: `nextest`', 'program', 'nextest'],
  ['mvn test', 1, 'The JAVA_HOME environment variable is not defined correctly,', 'program', 'java'],
  ['check', 127, '', 'program', undefined],
  ['./run.sh', 126, 'sh: 1: ./run.sh: Permission denied', 'file', './run.sh'],
  ['sh gone.sh', 2, 'sh: 0: cannot open gone.sh: No such file', 'file', 'gone.sh'],
  ['bash gone.sh', 127, 'bash: gone.sh: No such file or directory', 'file', 'gone.sh'],
  ['cd web && npm test', 2, "sh: 1: cd: can't cd to web", 'file', 'web'],
  ['node gone.js', 1, "Error: Cannot find module '/shop/gone.js'", 'file', 'gone.js'],
  ['node --test gone/', 1, "Could not find '/shop/gone'", 'file', 'gone/'],
  ['python3 gone.py', 2, "python3: can't open file '/shop/gone.py': [Errno 2] No such file", 'file', 'gone.py'],
  ['npm test', 254, "npm error enoent Could not read package.json: open '/package.json'", 'file', 'package.json'],
  ['yarn test', 1, `error Couldn't find a package.json file in "/"`, 'file', 'package.json'],
  ['npm run unit', 1, 'npm error Missing script: "unit"', 'script', 'unit'],
  ['pnpm run unit', 1, ' ERR_PNPM_NO_SCRIPT  Missing script: unit', 'script', 'unit'],
  ['yarn unit', 1, 'error Command "unit" not found.', 'script', 'unit'],
  ['make check', 2, "make: *** No rule to make target 'check'.  Stop.", 'script', 'check'],
  ["echo 'a", 2, 'sh: 1: Syntax error: Unterminated quoted string', 'syntax', undefined],
  ['if x', 2, 'bash: -c: line 2: syntax error: unexpected end of file', 'syntax', undefined],
])('`%s` cannot start (%i, %j)', (command, exitCode, output, kind, name) => {
  expect(readStartFailure({ command, output, exitCode })).toEqual({ kind, name });
});

test.each([
  ['node app.js', 1, "Error: Cannot find module './gone'"],
  ['make', 2, "make: *** No rule to make target 'cart.h', needed by 'cart.o'.  Stop."],
  ['grep -q tax cart.js', 1, ''],
  ['./test.sh', 1, './test.sh: 2: tput: not found\nchecking the cart\nthe total is wrong'],
  ['nmp test', null, 'sh: 1: nmp: not found'],
])('`%s` did start (%s, %j)', (command, exitCode, output) => {
  expect(readStartFailure({ command, output, exitCode })).toBeUndefined();
});

test.each(BEFORE_AND_AFTER)('%s started, whatever its tests printed', (tool) => {
  const run = captured(`${tool}-after`);
  expect(readStartFailure({ ...run, output: `${run.output}sh: 1: git: not found\n` })).toBeUndefined();
});

test('a later stage that cannot start counts, though tests passed before it', () => {
  const output = 'Test Suites: 1 passed, 1 total\nTests:       1 passed, 1 total\nsh: 1: eslnt: not found';
  expect(readStartFailure({ command: 'jest && eslnt', output, exitCode: 127 })).toEqual({
    kind: 'program',
    name: 'eslnt',
  });
});

import { createMatcher } from '../text/globs.ts';
import { codeSpan } from '../text/inert-text.ts';
import { dependencyKind } from '../formats/protected-files.ts';
import { paragraphs } from '../text/words.ts';
import type { ShellCommand } from './command.ts';
import type { CheckRun, StartFailure } from './compare.ts';

// A command that cannot start has checked nothing. These rules say whose fault that is.

/** The parts of a task that say what it will create. */
type TaskScope = { title: string; description: string; files: string[] };

const SCRIPT_FILE = /(^|\/)((GNU)?makefile|justfile)$/i;

/** Whether the task is meant to add what the command lacks, as the first task of a new project does. */
export function mayTaskProvide(task: TaskScope, { run }: ShellCommand, { kind, name = '' }: StartFailure): boolean {
  const words = [...task.files, ...`${task.title} ${task.description}`.split(/[\s`"'(),;:]+|\.(?=\s|$)/)];
  const definesScripts = words.some((word) => dependencyKind(word) || SCRIPT_FILE.test(word));
  switch (kind) {
    case 'syntax':
      return false;
    case 'script':
      return definesScripts;
    case 'program': {
      // A package can add a program for its scripts to call, but not to PATH.
      const commandWords = String(run).split(/[\s;&|()]+/);
      return definesScripts && !commandWords.includes(name);
    }
    case 'file': {
      const path = name.replace(/^\.\//, '');
      const isListed = task.files.length > 0 && createMatcher(task.files)(path);
      return isListed || words.some((word) => /\w/.test(word) && `/${path}`.endsWith(`/${word.replace(/^\.\//, '')}`));
    }
  }
}

/** Why a run checked nothing, as the end of a sentence about its command. */
export function describeNotRun({ timedOut, outcome, startFailure }: CheckRun): string {
  if (timedOut || !startFailure) return outcome;
  const name = startFailure.name ? codeSpan(startFailure.name) : 'what it needs';
  const reasons = {
    program: `${name} is not installed, or cannot be run`,
    script: `the project has no script or target ${name}`,
    file: `${name} is missing, or cannot be run`,
    syntax: 'the shell cannot read it',
  };
  return `cannot start, as ${reasons[startFailure.kind]}`;
}

/** For a configured command that checked nothing on the untouched code. */
export function describeSetupFault(key: 'verify' | 'format', { name }: ShellCommand, run: CheckRun): string {
  const remedy = run.timedOut
    ? 'If it waits for a service, start that in the workflow and list its port under `network`. If it watches files, turn that off. If it is only slow, raise `limits.check-time`.'
    : `Correct it under \`${key}\` in the config, or install what it needs: by \`setup\`, or in an earlier step of the workflow.`;
  return paragraphs(
    `The ${key === 'verify' ? 'check' : 'formatter'} ${codeSpan(name)} ${describeNotRun(run)}. That is on the code as it was before the task, so the agent was not started.`,
    remedy,
    run.evidence,
  );
}

export function describePlanFault({ name }: ShellCommand, run: CheckRun): string {
  return paragraphs(
    `The plan's acceptance command ${codeSpan(name)} ${describeNotRun(run)}. That is a fault of the plan, which no change to the code would fix.`,
    'Ask for a new plan, or provide what the command needs and retry.',
    run.evidence,
  );
}

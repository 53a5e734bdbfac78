import { codeSpan } from '../text/inert-text.ts';
import { createMeasurement } from '../formats/measurements.ts';
import type { Measurement } from '../formats/measurements.ts';
import { count, listed, paragraphs, shorten } from '../text/words.ts';
import { compareRuns } from './compare.ts';
import type { CheckRun } from './compare.ts';
import type { Failure } from './results/results.ts';

const FAILURES_LISTED = 10;
const FILES_LISTED = 10;

export interface CheckTerms {
  name: string;
  /** It is one of the task's acceptance commands. */
  isAcceptance: boolean;
  /** The task is meant to make it pass, so its old failures count against the task too. */
  mustPass: boolean;
  /** Who or what has accepted failures that cannot be told apart, such as "by alice". */
  accepted?: string;
  /** The paths that the task changed. */
  changed: string[];
}

export interface CheckVerdict {
  measured: Measurement[];
  /** Goes back to the agent for repair. */
  fault?: string;
  /** Goes to an approver. */
  question?: string;
}

/** Judges a task by one check, from its runs before and after. */
export function judgeCheck(before: CheckRun, after: CheckRun, terms: CheckTerms): CheckVerdict {
  const verdict = after.passed ? judgePass(before, after, terms) : judgeFailure(before, after, terms);
  if (verdict.fault || after.rewritten.length === 0) return verdict;

  const name = codeSpan(terms.name);
  const causedByTask = after.rewritten.filter(
    (path) => terms.changed.includes(path) || !before.rewritten.includes(path),
  );
  if (causedByTask.length === 0) {
    const warning = createMeasurement(
      'warning',
      `${name} rewrites ${listFiles(after.rewritten)}, as it did before this task. That is not committed.`,
    );
    return { ...verdict, measured: [...verdict.measured, warning] };
  }
  return {
    measured: [createMeasurement('check', `${name} rewrote ${listFiles(causedByTask)}, and so has not passed.`)],
    fault:
      `The check ${name} rewrote ${listFiles(causedByTask)}, so it has not passed the files as they would be committed. ` +
      'Run it and keep its changes. A command that is meant to rewrite files belongs under `format` in the config.',
  };
}

function judgePass(before: CheckRun, after: CheckRun, { name, isAcceptance }: CheckTerms): CheckVerdict {
  let comparison = '';
  if (!before.passed) comparison = ' (failed before, passes now)';
  else if (isAcceptance) comparison = ', but passed before the task too, so it proves nothing';
  return { measured: [createMeasurement('check', `${codeSpan(name)} ${after.outcome}${comparison}.`)] };
}

function judgeFailure(before: CheckRun, after: CheckRun, terms: CheckTerms): CheckVerdict {
  const name = codeSpan(terms.name);
  const fail = (why: string, ...details: (string | false)[]): CheckVerdict => ({
    measured: [createMeasurement('check', `${name} ${after.outcome}.`)],
    fault: paragraphs(`The check ${name} ${after.outcome}${why}.`, ...details, after.evidence),
  });
  // The evidence names the failures that were printed, but not those that only a report holds.
  const failing = listFailures(after.results.failures.filter((failure) => !after.evidence.includes(failure.name)));
  if (terms.mustPass) return fail('', failing);

  const comparison = compareRuns(before, after);
  switch (comparison.kind) {
    case 'broken':
      return fail(before.passed ? ', and passed before this task' : ', and got further before this task', failing);
    case 'new-failures': {
      const { added, old } = comparison;
      return fail(
        `, with ${count(added.length, 'failure')} that it did not have before this task`,
        listFailures(added),
        old.length > 0 && `These failed before too, and are not the task's to fix:\n${listFailures(old)}`,
      );
    }
    case 'old-failures': {
      const { old } = comparison;
      const summary = createMeasurement(
        'failedBefore',
        `before the task: ${name} has ${count(old.length, 'old failure')} and no new one.`,
      );
      return { measured: [summary, ...measureOldFailures(old)] };
    }
    case 'unclear': {
      const doubt = `a new failure could be hidden, as ${comparison.why}`;
      if (terms.accepted) {
        const summary = createMeasurement(
          'failedBefore',
          `before the task: ${name}, where ${doubt}. Accepted ${terms.accepted}.`,
        );
        return { measured: [summary, ...measureOldFailures(after.results.failures)] };
      }
      return {
        measured: [createMeasurement('check', `${name} ${after.outcome}, as it did before the task.`)],
        question: `The check ${name} was already failing before this task, and ${doubt}.`,
      };
    }
  }
}

function measureOldFailures(failures: Failure[]): Measurement[] {
  return describeFailures(failures).map((text) => createMeasurement('oldFailure', text));
}

function listFailures(failures: Failure[]): string {
  return describeFailures(failures)
    .map((text) => `- ${text}`)
    .join('\n');
}

function describeFailures(failures: Failure[]): string[] {
  const lines = failures.slice(0, FAILURES_LISTED).map(({ name, file, line, cause }) => {
    const place = file ? ` in ${codeSpan(shorten(line ? `${file}:${line}` : file, 200))}` : '';
    const why = cause && cause !== name ? `: ${codeSpan(shorten(cause, 200))}` : '';
    return `${codeSpan(shorten(name, 200))}${place}${why}`;
  });
  const rest = failures.length - lines.length;
  return rest > 0 ? [...lines.slice(0, -1), `${lines.at(-1)}, and ${rest} more`] : lines;
}

function listFiles(paths: string[]): string {
  const names = paths.slice(0, FILES_LISTED).map(codeSpan);
  return listed(paths.length > FILES_LISTED ? [...names, count(paths.length - FILES_LISTED, 'other file')] : names);
}

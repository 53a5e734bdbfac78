import { codeSpan } from '../text/inert-text.ts';
import { MEASURED } from '../formats/measurements.ts';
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
  /** The task is meant to make it pass, so old failures are no excuse. */
  mustPass: boolean;
  /** Who or what has accepted failures that cannot be told apart, such as "by alice". */
  accepted?: string;
  /** The paths that the task changed. */
  changed: string[];
}

/** `measured` are lines for the commit. A `fault` goes back to the agent, and a `question` to a person. */
export interface CheckVerdict {
  measured: string[];
  fault?: string;
  question?: string;
}

/** Judges a task by one check, from its runs before and after. */
export function judgeCheck(before: CheckRun, after: CheckRun, terms: CheckTerms): CheckVerdict {
  const verdict = after.passed ? judgePass(before, after, terms) : judgeFailure(before, after, terms);
  if (verdict.fault || after.rewritten.length === 0) return verdict;

  const name = codeSpan(terms.name);
  const ofTask = after.rewritten.filter((path) => terms.changed.includes(path) || !before.rewritten.includes(path));
  if (ofTask.length === 0) {
    const warning = `${MEASURED.warning}${name} rewrites ${listFiles(after.rewritten)}, as it did before this task. That is not committed.`;
    return { ...verdict, measured: [...verdict.measured, warning] };
  }
  return {
    measured: [`${MEASURED.check}${name} rewrote ${listFiles(ofTask)}, and so has not passed.`],
    fault:
      `The check ${name} rewrote ${listFiles(ofTask)}, so it has not passed the files as they would be committed. ` +
      'Run it and keep its changes. A command that is meant to rewrite files belongs under `format` in the config.',
  };
}

function judgePass(before: CheckRun, after: CheckRun, { name, isAcceptance }: CheckTerms): CheckVerdict {
  const line = `${MEASURED.check}${codeSpan(name)} ${after.outcome}`;
  if (!before.passed) return { measured: [`${line} (failed before, passes now).`] };
  return { measured: [isAcceptance ? `${line}, but passed before the task too, so it proves nothing.` : `${line}.`] };
}

function judgeFailure(before: CheckRun, after: CheckRun, terms: CheckTerms): CheckVerdict {
  const name = codeSpan(terms.name);
  const fail = (why: string, ...details: (string | false)[]): CheckVerdict => ({
    measured: [`${MEASURED.check}${name} ${after.outcome}.`],
    fault: paragraphs(`The check ${name} ${after.outcome}${why}.`, ...details, after.evidence),
  });
  const failing = listFailures(after.results.failures).join('\n');
  if (terms.mustPass) return fail('', failing);

  const comparison = compareRuns(before, after);
  switch (comparison.kind) {
    case 'broken':
      return fail(before.passed ? ', and passed before this task' : ', and got further before this task', failing);
    case 'new-failures': {
      const { added, old } = comparison;
      return fail(
        `, with ${count(added.length, 'failure')} that it did not have before this task`,
        listFailures(added).join('\n'),
        old.length > 0 && `These failed before too, and are not the task's to fix:\n${listFailures(old).join('\n')}`,
      );
    }
    case 'old-failures': {
      const { old } = comparison;
      const summary = `${MEASURED.failedBefore}before the task: ${name} has ${count(old.length, 'old failure')} and no new one.`;
      return { measured: [summary, ...listFailures(old, MEASURED.oldFailure)] };
    }
    case 'unclear': {
      const doubt = `a new failure could be hidden, as ${comparison.why}`;
      if (terms.accepted) {
        const summary = `${MEASURED.failedBefore}before the task: ${name}, where ${doubt}. Accepted ${terms.accepted}.`;
        return { measured: [summary, ...listFailures(after.results.failures, MEASURED.oldFailure)] };
      }
      return {
        measured: [`${MEASURED.check}${name} ${after.outcome}, as it did before the task.`],
        question: `The check ${name} was already failing before this task, and ${doubt}.`,
      };
    }
  }
}

function listFailures(failures: Failure[], start = '- '): string[] {
  const lines = failures.slice(0, FAILURES_LISTED).map(({ name, file, line, cause }) => {
    const place = file ? ` in ${codeSpan(shorten(line ? `${file}:${line}` : file, 200))}` : '';
    const why = cause && cause !== name ? `: ${codeSpan(shorten(cause, 200))}` : '';
    return `${start}${codeSpan(shorten(name, 200))}${place}${why}`;
  });
  const rest = failures.length - lines.length;
  return rest > 0 ? [...lines.slice(0, -1), `${lines.at(-1)}, and ${rest} more`] : lines;
}

function listFiles(paths: string[]): string {
  const names = paths.slice(0, FILES_LISTED).map(codeSpan);
  return listed(paths.length > FILES_LISTED ? [...names, count(paths.length - FILES_LISTED, 'other file')] : names);
}

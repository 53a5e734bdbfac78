import { isDeepStrictEqual } from 'node:util';
import { evaluate, Expression, holds } from './expressions.ts';
import { runJob } from './job.ts';
import { expandMatrix } from './matrix.ts';

const worst = (results: string[]) =>
  ['cancelled', 'failure', 'success'].find((result) => results.includes(result)) ?? 'skipped';

async function runMatrix(job, contexts, scope) {
  const strategy = evaluate(job.strategy ?? {}, contexts);
  const combinations = expandMatrix(strategy.matrix);
  const failFast = strategy['fail-fast'] ?? true;
  const results: string[] = [];
  const outputs = {};

  for (const [index, matrix] of combinations.entries()) {
    const kept = keptResult(job, matrix, scope);
    if (!kept && (results.includes('cancelled') || (failFast && results.includes('failure')))) {
      notRun(job, 'cancelled', { ...contexts, matrix }, scope);
      continue;
    }
    const given = {
      ...contexts,
      matrix,
      strategy: { 'fail-fast': failFast, 'job-index': index, 'job-total': combinations.length },
    };
    const mayFail = evaluate(job['continue-on-error'], given);
    if (kept) scope.run.jobs.push(kept);
    const record = kept ?? (await runAsCheck(job, given, scope));
    results.push(record.conclusion === 'failure' && mayFail ? 'success' : record.conclusion);
    Object.assign(outputs, record.outputs);
  }
  return { result: worst(results), outputs };
}

/** On a re-run, a job that passed stands, unless one that it needs has run again. */
function keptResult(job, matrix, { earlierJobs, run }) {
  const ranAgain = (other) => other.conclusion !== 'skipped' && !earlierJobs.includes(other);
  if (run.jobs.some((other) => job.needs.includes(other.id) && ranAgain(other))) return undefined;
  return earlierJobs.find(
    (earlier) => earlier.id === job.id && earlier.conclusion === 'success' && isDeepStrictEqual(earlier.matrix, matrix),
  );
}

/** A matrix's values follow the name, unless the name is an expression and so may show them itself. */
function checkName({ id, name = id }, contexts) {
  if (name instanceof Expression) return String(evaluate(name, { matrix: null, strategy: {}, ...contexts }));
  return contexts.matrix ? `${name} (${Object.values(contexts.matrix).join(', ')})` : name;
}

async function runAsCheck(job, contexts, scope) {
  const name = checkName(job, contexts);
  scope.report({ name, status: 'in_progress' });
  const record = await runJob(job, contexts, scope);
  scope.report({ name, conclusion: record.conclusion, log: record.storedLog });
  return record;
}

function notRun(job, conclusion: string, contexts, scope) {
  scope.run.jobs.push({ id: job.id, matrix: contexts.matrix ?? null, conclusion, log: '', outputs: {}, steps: {} });
  scope.report({ name: checkName(job, contexts), conclusion });
}

/** Runs a workflow's jobs one at a time, and returns the run's conclusion. */
export async function runWorkflow(scope) {
  const { workflow, cancellation } = scope;
  const finished = {};
  const ancestors = (job) =>
    job.needs.flatMap((id) => [id, ...ancestors(workflow.jobs.find((other) => other.id === id))]);
  const nextJob = () => workflow.jobs.find((job) => !finished[job.id] && job.needs.every((id) => finished[id]));

  for (let job = nextJob(); job; job = nextJob()) {
    const contexts = { ...scope.contexts, needs: Object.fromEntries(job.needs.map((id) => [id, finished[id]])) };
    // GitHub looks up the whole chain, so one skipped job skips all that follow from it.
    const before = ancestors(job).map((id) => finished[id].result);
    const status = {
      success: !cancellation.requested && before.every((result) => result === 'success'),
      failure: before.includes('failure'),
      cancelled: cancellation.requested,
    };

    let result = 'skipped';
    try {
      if (!cancellation.forced && holds(job.if, contexts, status)) {
        finished[job.id] = await runMatrix(job, contexts, scope);
        continue;
      }
    } catch (error) {
      scope.print(`##[error]${job.id}: ${error.message}`);
      result = 'failure';
    }
    finished[job.id] = { result, outputs: {} };
    notRun(job, result, contexts, scope);
  }
  return cancellation.requested ? 'cancelled' : worst(Object.values(finished).map(({ result }) => result));
}

/** The check runs of other events land on the commit too, but GitHub leaves them out of its rollup. */
const ROLLED_UP_EVENT = /^(push|merge_group|pull_request.*)$/;

const PASSING = ['success', 'neutral', 'skipped'];

export const hasFailed = ({ conclusion }) => conclusion !== null && !PASSING.includes(conclusion);

export const suitesOn = ({ state }, sha) => state.suites.filter(({ headSha }) => headSha === sha);

/** A re-run leaves the check runs of earlier attempts behind, out of sight. */
export const latestChecks = ({ checks }) => checks.filter(({ superseded }) => !superseded);

export const latestStatuses = ({ state }, sha) => [
  ...new Map(
    state.statuses.filter((status) => status.sha === sha).map((status) => [status.context.toLowerCase(), status]),
  ).values(),
];

/** Null for a commit with nothing to roll up. */
export function rollupOf(call, sha) {
  const checks = suitesOn(call, sha)
    .filter(({ run }) => !run || ROLLED_UP_EVENT.test(run.event))
    .flatMap(latestChecks);
  const statuses = latestStatuses(call, sha);
  const states = [...checks.map(stateOfCheck), ...statuses.map(({ state }) => state)];
  const state = ['error', 'failure', 'pending', 'success'].find((worst) => states.includes(worst));
  return state ? { state, contexts: [...checks, ...statuses] } : null;
}

function stateOfCheck(check) {
  if (check.status !== 'completed') return 'pending';
  return hasFailed(check) ? 'failure' : 'success';
}

/** What a suite's check runs add up to. */
export function progressOf(suite) {
  const checks = latestChecks(suite);
  if (checks.every(({ status }) => status === 'queued')) return { status: 'queued', conclusion: null };
  if (checks.some(({ status }) => status !== 'completed')) return { status: 'in_progress', conclusion: null };
  return { status: 'completed', conclusion: checks.find(hasFailed)?.conclusion ?? 'success' };
}

/** Makes or moves on the suite's check run of that name. One that has already ended is superseded by a new one. */
export function reportCheck({ state, clock }, suite, { name, conclusion = null, status, ...fields }) {
  const previous = latestChecks(suite).find((check) => check.name === name);
  if (previous?.status === 'completed') previous.superseded = true;
  const check = previous && !previous.superseded ? previous : state.addCheckRun(suite, { name });
  return Object.assign(check, fields, {
    status: conclusion ? 'completed' : (status ?? 'in_progress'),
    conclusion,
    completedAt: conclusion && clock.timestamp(),
  });
}

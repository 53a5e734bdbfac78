import { codeSpan } from '../../text/inert-text.ts';
import { count, listed } from '../../text/words.ts';
import { AUDIT_CHECK } from '../../formats/audit-check.ts';
import type { NoticeStep, TaskStep } from './decision.ts';
import type { Facts } from '../facts/facts.ts';
import { findNotice, findCommandsAfter } from './blocks.ts';
import { getOrigin } from '../facts/origin.ts';
import { findTaskCommit } from '../facts/snapshot.ts';
import type { Check, Snapshot } from '../facts/snapshot.ts';
import { isWorkflowToken } from '../facts/trust.ts';

const MAX_NAMES_SHOWN = 5;

export type CiVerdict =
  | { kind: 'unreadable' | 'awaiting-approval' | 'none' | 'pending' | 'cancelled' | 'audit-failed' | 'green' }
  /** `inherited` are those that fail on the base too. */
  | { kind: 'failed'; own: Check[]; inherited: Check[] };

/** Missing checks are never success. */
export function ciVerdict({ checks, config }: Pick<Facts, 'checks' | 'config'>): CiVerdict {
  if (!checks) return { kind: 'unreadable' };
  const list = checks.head.list.filter(({ name }) => !config.ci.ignore.includes(name));
  // The audit checks the history, which no task can fix, and says nothing about the code.
  const codeChecks = list.filter(({ name }) => name !== AUDIT_CHECK);
  const failed = codeChecks.filter(({ state }) => state === 'failed');
  const has = (wanted: Check['state']): boolean => list.some(({ state }) => state === wanted);

  // While the same check still runs on the base, we cannot tell whether the branch caused the failure.
  if (has('pending') || failed.some((check) => isOnBase(check, 'pending', checks))) return { kind: 'pending' };
  if (failed.length > 0) {
    const inherited = failed.filter((check) => isOnBase(check, 'failed', checks));
    return { kind: 'failed', inherited, own: failed.filter((check) => !inherited.includes(check)) };
  }
  if (has('failed')) return { kind: 'audit-failed' };
  if (checks.head.awaitApproval) return { kind: 'awaiting-approval' };
  if (has('cancelled')) return { kind: 'cancelled' };
  return { kind: codeChecks.some(({ state }) => state === 'passed') ? 'green' : 'none' };
}

function isOnBase({ name, job }: Check, state: Check['state'], { base }: NonNullable<Snapshot['checks']>): boolean {
  return base.list.some(
    (other) => other.state === state && other.name === name && other.job?.workflow === job?.workflow,
  );
}

/** What to do about failed checks, if anything. */
export function decideCiAction(facts: Facts): 'rerun' | 'fix' | 'give-up' | undefined {
  const verdict = ciVerdict(facts);
  const { rounds } = facts.config.ci;
  if (verdict.kind !== 'failed' || verdict.own.length === 0 || rounds === 0) return undefined;
  if (wasFixSkipped(facts)) return undefined;
  if (listRunsToRerun(facts).length > 0) return 'rerun';

  const completed = listRecentFixes(facts).filter(({ status }) => status === 'completed');
  return completed.length < rounds || findExtraRound(facts) ? 'fix' : 'give-up';
}

/** Whether an approver said `/agent skip` to the last CI fix, or to the notice that the rounds ran out. */
function wasFixSkipped(facts: Facts): boolean {
  const last = listRecentFixes(facts).at(-1);
  if (last?.status === 'skipped' && findTaskCommit(facts, last)?.trailers.command) return true;

  const notice = findNotice(facts, roundsKey(facts));
  return notice !== undefined && findCommandsAfter(facts, notice, 'skip').length > 0;
}

export function listRunsToRerun(facts: Facts): number[] {
  const verdict = ciVerdict(facts);
  if (!facts.config.ci.rerun || verdict.kind !== 'failed') return [];
  return [...new Set(verdict.own.flatMap(({ job }) => (job?.attempt === 1 ? job.run : [])))];
}

export function roundsNotice(facts: Facts): NoticeStep {
  const rounds = count(listRecentFixes(facts).length, 'fix', 'fixes');
  const reason = `${describeChecks(facts)} That is after ${rounds} in a row, and \`ci.rounds\` allows ${facts.config.ci.rounds}.`;
  return { kind: 'notice', cause: 'rounds', key: roundsKey(facts), reason };
}

/** An approver's `/agent retry` after the rounds ran out. */
export function findExtraRound(facts: Facts): TaskStep['retry'] {
  const notice = findNotice(facts, roundsKey(facts));
  const commands = notice ? findCommandsAfter(facts, notice, 'retry') : [];
  return commands.length > 0 ? { reason: 'Earlier fixes did not make the checks pass.', commands } : undefined;
}

export function describeChecks(facts: Pick<Facts, 'checks' | 'config' | 'repository'>): string {
  const verdict = ciVerdict(facts);
  switch (verdict.kind) {
    case 'unreadable':
      return 'The checks cannot be read: add `checks: read`, `statuses: read` and `actions: read` under `permissions:`.';
    case 'awaiting-approval':
      return 'CI is waiting for your approval: choose "Approve workflows to run" on the pull request.';
    case 'none':
      return `No checks ran on its head commit.${describeSkipped(facts)}`;
    case 'pending':
      return 'Checks are running.';
    case 'cancelled':
      return 'A check was cancelled or needs a person. Run it again.';
    case 'audit-failed':
      return 'The audit failed, and needs a person. Its summary says why.';
    case 'green':
      return `Checks passed.${describeSkipped(facts)}`;
    case 'failed': {
      const { own, inherited } = verdict;
      const onBase =
        inherited.length > 0 &&
        `${listCheckNames(inherited)} failed, but also on ${facts.repository.defaultBranch}, so that is left alone.`;
      return [own.length > 0 && `${listCheckNames(own)} failed.`, onBase].filter(Boolean).join(' ');
    }
  }
}

/** The pull request is a draft while it is pushed to, and marking it ready with the workflow's token starts no run. */
function describeSkipped({ checks, config, repository }: Pick<Facts, 'checks' | 'config' | 'repository'>): string {
  const skipped = (checks?.head.list ?? []).filter(
    ({ state, name, job }) => job && state === 'skipped' && !config.ci.ignore.includes(name),
  );
  if (skipped.length === 0 || !isWorkflowToken(repository.self)) return '';
  return ` CI skipped ${listCheckNames(skipped)}; if it skips drafts, convert the pull request to a draft and mark it ready yourself.`;
}

export function listCheckNames(checks: Check[]): string {
  const names = checks.slice(0, MAX_NAMES_SHOWN).map(({ name }) => codeSpan(name));
  return listed(
    checks.length > MAX_NAMES_SHOWN ? [...names, count(checks.length - MAX_NAMES_SHOWN, 'other check')] : names,
  );
}

function roundsKey({ branch }: Facts): string {
  return `rounds@${branch?.head}`;
}

/** The CI fixes since the last task that a person asked for. */
function listRecentFixes({ branch }: Facts): { id: string; status: string }[] {
  const tasks = (branch?.tracker?.tasks ?? []).filter((task) => getOrigin(task) !== 'conflict');
  return tasks.slice(tasks.findLastIndex((task) => getOrigin(task) !== 'checks') + 1);
}

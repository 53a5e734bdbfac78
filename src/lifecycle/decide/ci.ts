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

const NAMED = 5;

export type CiVerdict =
  | { kind: 'unreadable' | 'awaiting-approval' | 'none' | 'pending' | 'cancelled' | 'audit-failed' | 'green' }
  /** `inherited` are those that fail on the base too. */
  | { kind: 'failed'; own: Check[]; inherited: Check[] };

/** Missing checks are never success. */
export function ciVerdict({ checks, config }: Pick<Facts, 'checks' | 'config'>): CiVerdict {
  if (!checks) return { kind: 'unreadable' };
  const list = checks.head.list.filter(({ name }) => !config.ci.ignore.includes(name));
  // The audit judges the history, which no repair can mend, and says nothing of the code.
  const ofCode = list.filter(({ name }) => name !== AUDIT_CHECK);
  const failed = ofCode.filter(({ state }) => state === 'failed');
  const has = (wanted: Check['state']): boolean => list.some(({ state }) => state === wanted);
  // Whose failure it is cannot be told while the same check still runs on the base.
  if (has('pending') || failed.some((check) => isOnBase(check, 'pending', checks))) return { kind: 'pending' };
  if (failed.length > 0) {
    const inherited = failed.filter((check) => isOnBase(check, 'failed', checks));
    return { kind: 'failed', inherited, own: failed.filter((check) => !inherited.includes(check)) };
  }
  if (has('failed')) return { kind: 'audit-failed' };
  if (checks.head.awaitApproval) return { kind: 'awaiting-approval' };
  if (has('cancelled')) return { kind: 'cancelled' };
  return { kind: ofCode.some(({ state }) => state === 'passed') ? 'green' : 'none' };
}

function isOnBase({ name, job }: Check, state: Check['state'], { base }: NonNullable<Snapshot['checks']>): boolean {
  return base.list.some(
    (other) => other.state === state && other.name === name && other.job?.workflow === job?.workflow,
  );
}

/** What to do about failed checks, if anything. */
export function decideCiAction(facts: Facts): 'rerun' | 'repair' | 'give-up' | undefined {
  const verdict = ciVerdict(facts);
  if (verdict.kind !== 'failed' || verdict.own.length === 0 || facts.config.ci.rounds === 0) return undefined;
  const repairs = repairsInARow(facts);
  const last = repairs.at(-1);
  const notice = findNotice(facts, roundsKey(facts));
  const waived =
    (last?.status === 'skipped' && findTaskCommit(facts, last)?.trailers.command) ||
    (notice && findCommandsAfter(facts, notice, 'skip')[0]);
  if (waived) return undefined;
  if (listRunsToRerun(facts).length > 0) return 'rerun';
  const spent = repairs.filter(({ status }) => status === 'completed').length >= facts.config.ci.rounds;
  return spent && !findExtraRound(facts) ? 'give-up' : 'repair';
}

export function listRunsToRerun(facts: Facts): number[] {
  const verdict = ciVerdict(facts);
  if (!facts.config.ci.rerun || verdict.kind !== 'failed') return [];
  return [...new Set(verdict.own.flatMap(({ job }) => (job?.attempt === 1 ? job.run : [])))];
}

export function roundsNotice(facts: Facts): NoticeStep {
  const rounds = count(repairsInARow(facts).length, 'repair');
  const reason = `${describeChecks(facts)} That is after ${rounds} in a row, and \`ci.rounds\` allows ${facts.config.ci.rounds}.`;
  return { kind: 'notice', cause: 'rounds', key: roundsKey(facts), reason };
}

/** An approver's `/agent retry` after the rounds ran out. */
export function findExtraRound(facts: Facts): TaskStep['retry'] {
  const notice = findNotice(facts, roundsKey(facts));
  const commands = notice ? findCommandsAfter(facts, notice, 'retry') : [];
  return commands.length > 0 ? { reason: 'Earlier repairs did not make the checks pass.', commands } : undefined;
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
  return skipped.length > 0 && isWorkflowToken(repository.self)
    ? ` CI skipped ${listCheckNames(skipped)}; if it skips drafts, convert the pull request to a draft and mark it ready yourself.`
    : '';
}

export function listCheckNames(checks: Check[]): string {
  const names = checks.slice(0, NAMED).map(({ name }) => codeSpan(name));
  return listed(checks.length > NAMED ? [...names, count(checks.length - NAMED, 'other check')] : names);
}

function roundsKey({ branch }: Facts): string {
  return `rounds@${branch?.head}`;
}

/** The repairs since the last task that a person asked for. */
function repairsInARow({ branch }: Facts): { id: string; status: string }[] {
  const tasks = (branch?.tracker?.tasks ?? []).filter((task) => getOrigin(task) !== 'conflict');
  return tasks.slice(tasks.findLastIndex((task) => getOrigin(task) !== 'checks') + 1);
}

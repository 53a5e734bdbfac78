import type { CommitMessage } from '../formats/commit-message.ts';
import type { SelfReport } from '../formats/contract.ts';
import { describeReport } from '../lifecycle/render/earlier-work.ts';
import { paragraphs } from '../text/words.ts';

/** What the agent has said of its work. It has a `summary` once it has called that work complete. */
export interface Account {
  summary?: string;
  report: SelfReport;
}

/** What the commit that blocked a task kept of the agent's account. */
export function readAttemptAccount(commit: CommitMessage | undefined): Account | undefined {
  if (commit?.status !== 'blocked' || !commit.report) return undefined;
  return { summary: commit.trailers.summary, report: commit.report };
}

/**
 * Gathers one report for a task from all of the agent's runs. An agent that is sent back often describes only its
 * repair, so what it says then is added to what it said before.
 */
export class TaskReports {
  /** The names of the template's phases. A task without a template has one phase, with no name. */
  readonly #phases: string[];
  readonly #accounts: (Account | undefined)[] = [];
  /** From a try that was blocked. It is about the whole task, so it counts only once the last phase is reached. */
  #attempt: Account | undefined;

  constructor(phases: string[] = ['']) {
    this.#phases = phases;
  }

  /** Carries on from an earlier try, whose work is back in the work tree. */
  resume({ summary, report }: Account): void {
    if (summary) this.#attempt = { summary, report };
    // Its doubts were why it stopped, and have been answered. With phases, each is run and reported again.
    else if (this.#phases.length === 1)
      this.#attempt = { report: { ...report, pointsOfUncertainty: [], testsRun: [] } };
  }

  /** Takes an earlier try's account whole, for work that is committed as it was. */
  accept(account: Account): void {
    this.#attempt = account;
  }

  add(phase: number, account: Account): void {
    this.#accounts[phase] = addRepair(this.#getAccount(phase), account);
  }

  /** Whether there is a report for a repair to add to. */
  has(phase: number): boolean {
    return this.#getAccount(phase) !== undefined;
  }

  /** The subject of the task's commit, once the agent has called the whole task complete. */
  get summary(): string | undefined {
    return this.#getAccount(this.#phases.length - 1)?.summary;
  }

  /** The verdict with the whole report, and with the task's own summary in place of a repair's. */
  addTo<Verdict extends { status: string }>(verdict: Verdict): Verdict & Partial<Account> {
    const { summary } = this;
    const hasCommit = verdict.status === 'completed' || verdict.status === 'blocked';
    return { ...verdict, ...(hasCommit && summary && { summary }), report: this.join() };
  }

  /** For the prompt of a later phase. */
  describeBefore(phase: number): string {
    const reports = this.#accounts
      .slice(0, phase)
      .map((account, index) => describeReport(`"${this.#phases[index]}": ${account?.summary ?? ''}`, account?.report));
    return paragraphs(...reports);
  }

  /**
   * The last phase that ran comes first, since it describes the work as it is. The doubts of those before it were
   * about work that was half done: it was shown them, and repeats any that still hold.
   */
  join(): SelfReport | undefined {
    const reached = this.#accounts.length > 0 ? this.#accounts.length - 1 : this.#phases.length - 1;
    const last = this.#getAccount(reached)?.report;
    if (!last) return undefined;

    return buildReport((key) => {
      if (key === 'pointsOfUncertainty') return last[key];
      const earlier = this.#accounts.slice(0, reached).flatMap((account, index) => {
        const items = (account?.report[key] ?? []).filter((item) => !last[key].includes(item));
        return items.map((item) => `In the phase "${this.#phases[index]}": ${item}`);
      });
      return [...last[key], ...earlier];
    });
  }

  #getAccount(phase: number): Account | undefined {
    return this.#accounts[phase] ?? (phase === this.#phases.length - 1 ? this.#attempt : undefined);
  }
}

function addRepair(before: Account | undefined, repair: Account): Account {
  if (!before) return repair;
  const summary = before.summary ?? repair.summary;
  // A summary that is not kept may be all that was said of the repair.
  const isOnlyWord = repair.report.changesMade.length === 0 && repair.summary !== summary;
  const added = isOnlyWord && repair.summary ? { ...repair.report, changesMade: [repair.summary] } : repair.report;
  return { summary, report: buildReport((key) => [...before.report[key], ...added[key]]) };
}

function buildReport(listItems: (key: keyof SelfReport) => string[]): SelfReport {
  const list = (key: keyof SelfReport): string[] => [...new Set(listItems(key))];
  return {
    changesMade: list('changesMade'),
    assumptions: list('assumptions'),
    decisionsTaken: list('decisionsTaken'),
    pointsOfUncertainty: list('pointsOfUncertainty'),
    testsRun: list('testsRun'),
  };
}

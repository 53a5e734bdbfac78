import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../errors.ts';
import { listed } from '../../text/words.ts';
import { decide } from '../../lifecycle/decide/decide.ts';
import type { Facts } from '../../lifecycle/facts/facts.ts';
import { describeStep } from '../../lifecycle/decide/fingerprint.ts';
import { listTasks } from '../../lifecycle/decide/list-tasks.ts';
import { decideTracker } from '../../lifecycle/decide/tracker-mode.ts';
import { readLocalTracker } from '../../modes/tracker/local/tracker-file.ts';
import { openLocalRepo } from '../../modes/tracker/local/repo.ts';
import { withRetry } from '../../system/retry.ts';
import { readValidRepoContext } from '../../scheduler/targets.ts';
import { NoAccess, withGitHub } from './github-access.ts';
import type { GitHubFlags } from './github-access.ts';
import { print, printJson, terminalLog } from './terminal.ts';

export interface StatusFlags extends GitHubFlags {
  json?: boolean;
}

interface Standing {
  issue?: number;
  branch?: string;
  title: string;
  state: string;
  reason: string;
  /** Who must do what. */
  next: string;
  tasks: { id: string; title: string; status: string }[];
}

const PERSONS_PART: Record<string, string> = {
  idle: 'An approver says /agent start.',
  stopped: 'An approver says /agent start.',
  'awaiting-approval': 'An approver gives the plan a 👍.',
  blocked: 'An approver answers the block on the issue.',
  'in-review': 'Someone reviews the pull request.',
  waiting: 'It goes on by itself once that is so.',
  paused: 'It goes on by itself.',
  done: 'Nothing.',
};

export async function statusCommand(root: string, wanted: string | undefined, flags: StatusFlags): Promise<void> {
  const number = wanted && Number(/^#?(\d{1,9})$/.exec(wanted)?.[1]);
  if (wanted && !number) throw new UsageError(`"${wanted}" is not the number of an issue.`);
  const standings = await withGitHub(root, flags, async (job) => {
    job.host.log.info(`Reading ${job.options.connection.repository}…`);
    if (number) return [standingOf(await withRetry(job.host, () => job.reader.readIssue(number)))];
    const repoContext = await readValidRepoContext(job);
    return (await withRetry(job.host, () => job.reader.readActiveIssues(repoContext))).map(standingOf);
  }).catch(async (error: unknown) => {
    const local = error instanceof NoAccess && !number && (await trackerStanding());
    if (!local) throw error;
    terminalLog().info(`${error.message}\nThis shows the branch's tracker alone.`);
    return [local];
  });

  if (flags.json) return printJson(standings);
  for (const { issue, branch, title, state, reason, next, tasks } of standings) {
    print(process.stdout, `${issue ? `#${issue}` : branch} ${state}: ${title}`, 'bold');
    const listing =
      standings.length === 1 ? tasks.map((task) => `  ${task.status.padEnd(9)} ${task.id}: ${task.title}`) : [];
    print(process.stdout, [`  ${reason}`, ...listing, `  Next: ${next}`].join('\n'));
  }
  const yours = standings.filter(
    ({ issue, state }) => issue && ['blocked', 'awaiting-approval', 'in-review'].includes(state),
  );
  if (standings.length === 0) print(process.stdout, 'No issue is with the agent.\nNext: comment "/agent start" on one');
  if (standings.length > 1)
    print(
      process.stdout,
      `\nNext: ${yours.length > 0 ? `see to ${listed(yours.map(({ issue }) => `#${issue}`))}` : 'nothing waits for a person'}`,
    );
}

function standingOf(facts: Facts): Standing {
  const { state, reason, step } = decide(facts);
  return {
    issue: facts.issue.number,
    branch: facts.branch?.name,
    title: facts.issue.title,
    state,
    reason: reason.replace(/\[(.*?)\]\((.*?)\)/g, '$1 ($2)'),
    next: step ? `A run is to ${describeStep(step)}` : (PERSONS_PART[state] ?? ''),
    tasks: listTasks(facts).map(({ id, title, status }) => ({ id, title, status })),
  };
}

async function trackerStanding(): Promise<Standing | undefined> {
  const repo = await openLocalRepo({ cwd: process.cwd(), env: process.env, log: terminalLog() });
  if (!existsSync(join(repo.checkout.root, repo.trackerPath))) return undefined;
  const tracker = readLocalTracker(repo);
  const { state, reason } = decideTracker(tracker);
  const next =
    { blocked: 'agent-action retry "your answer"', working: 'agent-action resolve' }[state as 'blocked'] ??
    'review the commits with git log';
  return {
    branch: repo.branch,
    title: tracker.path,
    state,
    reason,
    next,
    tasks: tracker.tasks.map(({ id, title, status }) => ({ id, title, status })),
  };
}

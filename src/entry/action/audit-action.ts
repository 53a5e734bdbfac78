import { readFileSync } from 'node:fs';
import * as core from '@actions/core';
import { UserError } from '../../errors.ts';
import { auditHeadline, auditSummary, auditText } from '../../audit/report.ts';
import { actionLog, fail } from './log.ts';
import { writeSummary } from './outputs.ts';
import { auditInJob } from './audit-job.ts';

interface Payload {
  repository?: { full_name: string };
  pull_request?: {
    number: number;
    body: string | null;
    head: { ref: string; sha: string; repo: { full_name: string } | null };
  };
}

/** A check belongs to the commit of its event, which need no longer be the head. */
type Target = { number: number; commit?: string };

export async function runAudit(root: string): Promise<void> {
  try {
    const target = readTarget(process.env);
    if (typeof target !== 'string') return await auditTarget(root, target);
    core.info(target);
    core.setOutput('verdict', 'not-applicable');
    await writeSummary(`${target}\n`);
  } catch (error) {
    core.setOutput('verdict', 'failed');
    fail(error);
  }
}

/** What to audit, or why there is nothing. */
function readTarget({ GITHUB_EVENT_PATH, GITHUB_EVENT_NAME }: NodeJS.ProcessEnv): Target | string {
  if (!GITHUB_EVENT_PATH)
    throw new UserError('This runs as a step of a GitHub workflow. In a terminal, use `agent-action audit`.');
  const given = core.getInput('pull-request');
  if (/^\d{1,9}$/.test(given)) return { number: Number(given) };
  if (given) throw new UserError(`The "pull-request" input is "${given}". Give a number.`);
  if (GITHUB_EVENT_NAME === 'merge_group') return 'Pull requests are audited before they join the merge queue.';

  const { pull_request: pull, repository } = JSON.parse(readFileSync(GITHUB_EVENT_PATH, 'utf8')) as Payload;
  if (!pull)
    throw new UserError('The event has no pull request. Run this on `pull_request`, or set the "pull-request" input.');
  const { number, head, body } = pull;
  const prefixes = core
    .getInput('tracker-branches')
    .split(/[\s,]+/)
    .filter(Boolean);
  // `branch-prefix` is in the config, which takes a request to read, so any branch named after an issue is audited.
  const mayBeAgents =
    /issue-\d+-/.test(head.ref) ||
    body?.includes('<!-- agent-action:pull ') ||
    prefixes.some((prefix) => head.ref.startsWith(prefix.replace(/\*+$/, '')));
  return mayBeAgents && head.repo?.full_name === repository?.full_name
    ? { number, commit: head.sha }
    : `#${number} is not the agent's, so there is nothing to audit.`;
}

async function auditTarget(root: string, { number, commit }: Target): Promise<void> {
  const report = await auditInJob(root, number, commit);
  actionLog().info(auditText(report));
  core.setOutput('verdict', report.verdict);
  core.setOutput('report', JSON.stringify(report));
  await writeSummary(auditSummary(report));
  if (report.verdict === 'failed') core.setFailed(`${auditHeadline(report)} ${report.failures[0]?.reason}`);
}

import * as core from '@actions/core';
import type { AuditReport } from '../lifecycle/audit-report.ts';
import { auditPull } from '../steps/audit.ts';
import { withRetry } from '../steps/patience.ts';
import { parseIdentity } from './github-access.ts';
import { withJob } from './job.ts';

/** The part of the action that a pull request of no concern never loads. */
export function auditInJob(root: string, number: number, commit?: string): Promise<AuditReport> {
  const identity = parseIdentity(core.getInput('identity'));
  return withJob(
    root,
    (job) => withRetry(job.host, () => auditPull(job, number, commit)),
    (options) => ({ ...options, config: { ...options.config, identity } }),
  );
}

import * as core from '@actions/core';
import type { AuditReport } from '../../audit/report.ts';
import { auditPull } from '../../audit/run-audit.ts';
import { withRetry } from '../../system/retry.ts';
import { parseIdentity } from '../cli/github-access.ts';
import { withJob } from './job.ts';

export function auditInJob(root: string, number: number, commit?: string): Promise<AuditReport> {
  const identity = parseIdentity(core.getInput('identity'));
  return withJob(
    root,
    (job) => withRetry(job.host, () => auditPull(job, number, commit)),
    (options) => ({ ...options, config: { ...options.config, identity } }),
  );
}

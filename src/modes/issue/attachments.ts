import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { fetchAttachments } from '../../github/read/attachments.ts';
import { listTrustedTexts } from '../../lifecycle/facts/references.ts';
import { tagged } from '../../lifecycle/render/briefing.ts';
import type { Facts } from '../../lifecycle/facts/facts.ts';
import type { Job } from '../../job/job.ts';

export interface Attachments {
  folders: string[];
  /** Tells the agent where each file is. */
  briefing: string;
}

/** Downloads what is attached to an issue's trusted text. */
export async function downloadAttachments({ client, host, options }: Job, facts: Facts): Promise<Attachments> {
  const folder = mkdtempSync(join(host.scratch, 'attachments-'));
  const files = await fetchAttachments(client, {
    serverUrl: options.serverUrl,
    texts: listTrustedTexts(facts),
    folder,
    log: host.log,
  });
  const lines = files.map(
    ({ url, path, problem }) => `- ${url} ${path ? `is saved as ${path}` : `could not be fetched: ${problem}`}`,
  );
  return { folders: files.some(({ path }) => path) ? [folder] : [], briefing: tagged('attachments', lines.join('\n')) };
}

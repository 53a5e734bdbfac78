import { readFileSync, statSync } from 'node:fs';
import { readBacklog } from '../../setup/import/backlog.ts';
import { UsageError } from '../../errors.ts';
import { count } from '../../text/words.ts';
import { openLocalRepo } from '../../modes/tracker/local/repo.ts';
import { importToIssues, importToTracker } from '../../setup/import/import.ts';
import { withGitHub } from './github-access.ts';
import type { GitHubFlags } from './github-access.ts';
import { adviseAfterAdding } from './advice.ts';
import { print, printJson, terminalLog } from './terminal.ts';

export interface ImportFlags extends GitHubFlags {
  issues?: boolean;
  json?: boolean;
}

export async function importCommand(root: string, path: string, flags: ImportFlags): Promise<void> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`There is no file ${path}. Name a prd.json or a markdown checklist.`);
  const all = readBacklog({ path, bytes: readFileSync(path) });
  const items = all.filter(({ done }) => !done);
  const { imported, ...placement } = flags.issues
    ? { imported: await withGitHub(root, flags, (job) => importToIssues(job, items)) }
    : await importToTracker(await openLocalRepo({ cwd: process.cwd(), env: process.env, log: terminalLog() }), items);
  if (flags.json) return printJson({ imported, done: all.length - items.length });

  const added = imported.filter(({ isNew }) => isNew);
  const numbers = imported.map(({ name }) => name.slice(1)).join(',');
  const next = flags.issues
    ? `hand them over: gh workflow run agent.yml -f issues=${numbers}`
    : adviseAfterAdding(placement, 'resolve --all');
  const totals = `Added ${count(added.length, flags.issues ? 'issue' : 'task')}; ${imported.length - added.length} already there, ${all.length - items.length} already done.`;
  print(
    process.stdout,
    [
      ...added.map(({ name, title }) => `${name}: ${title}`),
      totals,
      `Next: ${imported.length > 0 ? next : 'nothing is left to do'}`,
    ].join('\n'),
  );
}

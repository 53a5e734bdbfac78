import type { BacklogItem } from './backlog.ts';
import { BODY_LIMIT } from '../../formats/marker.ts';
import { UserError } from '../../errors.ts';
import { appendTask } from '../../formats/tracker/tracker.ts';
import { paragraphs } from '../../text/words.ts';
import { listIssueBodies, openIssue } from '../../github/import-issues.ts';
import { appendTasks } from '../../modes/tracker/local/add-task.ts';
import type { Placement } from '../../modes/tracker/local/add-task.ts';
import type { LocalRepo } from '../../modes/tracker/local/repo.ts';
import type { Job } from '../../job/job.ts';
import { withRetry } from '../../system/retry.ts';
import { nextTaskId } from '../../formats/task-id.ts';

const TITLE_LIMIT = 256;

export interface Imported {
  /** A task's id, or an issue's number with its `#`. */
  name: string;
  title: string;
  isNew: boolean;
}

export async function importToTracker(
  repo: LocalRepo,
  items: BacklogItem[],
): Promise<{ imported: Imported[] } & Placement> {
  const imported: Imported[] = [];
  const placement = await appendTasks(repo, (before) => {
    let tracker = before;
    for (const { key, title, description } of items) {
      const source = `import:${key}`;
      const known = tracker.tasks.find(
        (task) => task.sources.includes(source) || (task.sources.length === 0 && task.title === title),
      );
      const id = known?.id ?? nextTaskId(tracker.tasks);
      if (!known) tracker = appendTask(tracker, { id, title, description, sources: [source] });
      imported.push({ name: id, title, isNew: !known });
    }
    return tracker;
  });
  return { imported, ...placement };
}

/** Opens an issue for each item that has none, open or closed. The agent is not started on them. */
export async function importToIssues({ client, host }: Job, items: BacklogItem[]): Promise<Imported[]> {
  const long = items.find(
    ({ title, description }) => title.length > TITLE_LIMIT || description.length > BODY_LIMIT - 100,
  );
  if (long)
    throw new UserError(
      `"${long.title.slice(0, 60)}" is too long for an issue, whose title holds ${TITLE_LIMIT} characters and whose text ${BODY_LIMIT}.`,
    );

  const opened = new Set<string>();
  // After a failure the issues are listed again, since the last one may have been opened all the same.
  return withRetry(host, async () => {
    const issues = await listIssueBodies(client);
    const imported: Imported[] = [];
    for (const { key, title, description } of items) {
      const mark = `<!-- agent-action:import {"v":1,"key":"${key}"} -->`;
      let number = issues.find(({ body }) => body.includes(mark))?.number;
      if (number === undefined) {
        opened.add(key);
        number = await openIssue(client, { title, body: paragraphs(description, mark) });
        host.log.info(`Opened #${number}.`);
      }
      imported.push({ name: `#${number}`, title, isNew: opened.has(key) });
    }
    return imported;
  });
}

import { inertLine } from '../../text/inert-text.ts';
import { readTasks } from '../../formats/plan.ts';
import type { PlanTask } from '../../formats/plan.ts';
import type { TrackedTask } from '../../formats/tracker/tracker.ts';
import type { Facts } from '../facts/facts.ts';
import { getOrigin } from '../facts/origin.ts';
import { listNewRequests, findOpenRequest } from './requests.ts';
import type { Request } from './requests.ts';
import { findTaskCommit } from '../facts/snapshot.ts';

export interface Task extends PlanTask {
  status: TrackedTask['status'];
  /** What asked for a task that is not in the plan: see `Origin`. */
  sources: string[];
  /** What an approver has allowed it to change: files that a plan lists, or that the approver's own text names. */
  allows: { files: string[]; text?: string };
}

/** Stands among a block's findings for the question whether to go on though checks were already failing. */
export const FAILING_CHECKS = 'failing-checks';

/** An approver's acceptance of one of a block's findings. */
export interface Override {
  finding: string;
  by: string;
  reason: string;
}

/**
 * The tasks that may run on an issue's branch, in order. Their text comes from the plan and from what asked for
 * them. The tracker, which any writer can edit, supplies only how far each has got.
 */
export function listTasks(facts: Facts): Task[] {
  const tracked = facts.branch?.tracker?.tasks ?? [];
  const statuses = new Map(tracked.map(({ id, status }) => [id, status]));
  // Doing a task again that a person has reverted would undo their revert, so that waits for a word from them.
  const statusOf = (task: PlanTask): Task['status'] => {
    const status = statuses.get(task.id) ?? 'open';
    return status === 'open' && findTaskCommit(facts, task)?.status === 'completed' ? 'blocked' : status;
  };
  const planned = readTasks(facts.botComments.proposal?.text ?? '').map((task): Task => ({
    ...task,
    status: statusOf(task),
    sources: [],
    allows: { files: task.files },
  }));
  // Follow-up work may touch what the plan's tasks could, and the lessons that it draws.
  const files = [...planned.flatMap((task) => (task.files.length > 0 ? task.files : '**')), facts.config.learnings];
  const allowed = ({ sources, description }: Request): Task['allows'] =>
    getOrigin({ sources }) === 'command' ? { files: [], text: description } : { files };
  const begun = tracked
    .filter((task) => task.sources.length > 0 && isUnfinished(task) && !planned.some(({ id }) => id === task.id))
    .filter((task) => wasTakenUp(facts, task))
    .flatMap((task): Task | [] => {
      const request = findOpenRequest(facts, task.sources);
      return request ? { ...fromTracker(task), ...request, allows: allowed(request) } : [];
    });

  let last = lastNumber([
    ...tracked,
    ...planned,
    ...(facts.branch?.commits ?? []).map(({ trailers }) => ({ id: trailers.task ?? '' })),
  ]);
  const fresh = listNewRequests(facts).map((request): Task => ({
    ...request,
    id: `TASK-${++last}`,
    status: 'open',
    files: [],
    acceptance: [],
    allows: allowed(request),
  }));
  return [...planned, ...begun, ...fresh];
}

/** Such a task is numbered here, and joins the tracker in a commit of its own. Any other line was typed by hand. */
function wasTakenUp({ branch }: Facts, { id }: TrackedTask): boolean {
  const commits = (branch?.commits ?? []).filter(({ trailers }) => trailers.task === id);
  return isTaskId(id) && commits.some(({ status }) => status !== 'skipped');
}

/** An id that is read from the branch could otherwise carry anyone's words into a prompt. */
export function isTaskId(id = ''): boolean {
  return /^TASK-\d+$/.test(id);
}

export function lastNumber(tasks: { id: string }[]): number {
  return tasks.reduce((last, { id }) => Math.max(last, Number(/\d+$/.exec(id)?.[0] ?? 0)), 0);
}

export function isUnfinished({ status }: Pick<Task, 'status'>): boolean {
  return status === 'open' || status === 'blocked';
}

export function describeTask({ id, title }: Pick<Task, 'id' | 'title'>): string {
  return `${id}: ${inertLine(title)}`;
}

/** In tracker mode a task's own text stands in for the plan. */
export function fromTracker({ id, title, description, status }: TrackedTask): Task {
  return {
    id,
    title,
    description,
    status,
    sources: [],
    files: [],
    acceptance: [],
    allows: { files: [], text: `${title}\n${description}` },
  };
}

/** A merge must change the files that conflict, whatever kind they are. */
export function allowingConflicts(task: Task, conflicts: string[] = []): Task {
  return { ...task, allows: { ...task.allows, files: [...task.allows.files, ...conflicts] } };
}

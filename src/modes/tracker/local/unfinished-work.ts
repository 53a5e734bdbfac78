import { describeCleared } from '../../../git/guard/cleared-files.ts';
import { mergeTrees } from '../../../git/merge-trees.ts';
import { fromTracker } from '../../../lifecycle/decide/tasks.ts';
import { keepUnfinished } from '../../../task/commit/attempts.ts';
import type { TaskOutcome } from '../../../task/task.ts';
import type { TaskRun } from '../tracker-branch.ts';
import type { SharedWorkspace } from './shared-workspace.ts';
import { findTrackerEdit, warnOfDroppedEdit } from './tracker-edits.ts';
import { saveTracker } from './tracker-file.ts';

// What becomes of the files of a task that ends with an error or Ctrl-C, and so gets no commit.

type Work = Pick<TaskOutcome, 'tree' | 'changes'>;

interface KeptWork extends Work {
  /** The tree of the files as they were found. */
  files: string;
}

/** Stores the agent's changes, so that the next try starts from them. Touches no file. */
export async function keepInterruptedWork(
  shared: SharedWorkspace,
  { task, start }: TaskRun,
  outcome?: TaskOutcome,
): Promise<KeptWork> {
  const { workspace, log } = shared;
  const { head } = start;
  const files = outcome?.tree ?? (await workspace.capture());
  const tree = await workspace.objects.edit(await undoBranchSwitch(shared, files, head), [start.tracker]);
  const changes = await workspace.objects.changes(head, tree);

  if (changes.length > 0) {
    await keepUnfinished(start, { task: fromTracker(task), parent: head, from: head, tree, changes });
    log.info(`The unfinished work on ${task.id} is kept, and the next try starts from it.`);
  }
  return { files, tree, changes };
}

/** If the user has checked out another commit, the files hold the agent's changes to that. Moves them onto `head`. */
async function undoBranchSwitch({ workspace, sharing }: SharedWorkspace, files: string, head: string): Promise<string> {
  const checkedOut = (await workspace.checkout.head()) ?? head;
  if (checkedOut === head || checkedOut === sharing.branch.tip) return files;

  const merged = await mergeTrees(workspace.git, { base: checkedOut, ours: head, theirs: files });
  return merged.conflicts.length === 0 ? merged.tree : files;
}

/** Puts the files back as they are on the branch, except for an edit to the tracker. */
export async function clearWorkTree(shared: SharedWorkspace, { task, start }: TaskRun, kept: KeptWork): Promise<void> {
  const { workspace, sharing, repo } = shared;
  const edit = await findTrackerEdit(shared, [start.tracker], task);

  const { tip } = sharing.branch;
  await workspace.advance(tip, tip, []);
  workspace.cleared.markKept(kept.files);
  logRemovedFiles(shared, kept);

  if (edit.kind === 'kept') saveTracker(repo, edit.tracker);
  if (edit.kind === 'dropped') warnOfDroppedEdit(shared, edit.tree);
}

/** A file that the user saved during the task cannot be told from the agent's, so each is named. */
export function logRemovedFiles({ repo, log }: SharedWorkspace, { changes, tree }: Work): void {
  const paths = changes.filter(({ after }) => after).map(({ path }) => path);
  if (paths.length === 0 || repo.isTemporary) return;
  log.info(describeCleared('The unfinished work is taken out of the work tree', paths, tree));
}

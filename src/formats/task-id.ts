const TASK_ID = /^TASK-(\d+)$/i;

/** The id after the highest `TASK-N` in use. Ids of any other form, which a person may write, do not count. */
export function nextTaskId(used: { id: string }[]): string {
  // A number typed by hand can be too long for a float to hold exactly.
  const numbers = used.map(({ id }) => BigInt(TASK_ID.exec(id)?.[1] ?? 0));
  const highest = numbers.reduce((a, b) => (a > b ? a : b), 0n);
  return `TASK-${highest + 1n}`;
}

/** Gives new tasks the ids that follow those in use, in order. */
export function numberTasks<Task>(tasks: Task[], used: { id: string }[]): (Task & { id: string })[] {
  let previous = used;
  return tasks.map((task) => {
    const numbered = { ...task, id: nextTaskId(previous) };
    previous = [numbered];
    return numbered;
  });
}

/** Whether we could have issued this id. Any other that is read from a branch could carry text into a prompt. */
export function isTaskId(id = ''): boolean {
  return /^TASK-\d+$/.test(id);
}

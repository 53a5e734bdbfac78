const TASK_ID = /^TASK-(\d+)$/i;

/** The id after the highest `TASK-N` in use. Ids of any other form, which a person may write, do not count. */
export function nextTaskId(used: { id: string }[]): string {
  return `TASK-${findHighestNumber(used) + 1n}`;
}

export function findHighestTaskId(used: { id: string }[]): string | undefined {
  const highest = findHighestNumber(used);
  return highest > 0n ? `TASK-${highest}` : undefined;
}

function findHighestNumber(used: { id: string }[]): bigint {
  // A number typed by hand can be too long for a float to hold exactly.
  const numbers = used.map(({ id }) => BigInt(TASK_ID.exec(id)?.[1] ?? 0));
  return numbers.reduce((a, b) => (a > b ? a : b), 0n);
}

/** Gives new tasks the ids that follow those in use, in order. A task keeps an earlier id, unless that is `taken`. */
export function numberTasks<Task>(
  tasks: Task[],
  used: { id: string }[],
  { findEarlierId, taken = [] }: { findEarlierId?: (task: Task) => string | undefined; taken?: { id: string }[] } = {},
): (Task & { id: string })[] {
  const unavailable = new Set(taken.map(({ id }) => id.toUpperCase()));
  let highest = used;
  return tasks.map((task) => {
    const earlier = findEarlierId?.(task) ?? '';
    const id = isTaskId(earlier) && !unavailable.has(earlier) ? earlier : nextTaskId(highest);
    unavailable.add(id);
    highest = [{ id: findHighestTaskId([...highest, { id }]) ?? id }];
    return { ...task, id };
  });
}

/** Whether we could have issued this id. Any other that is read from a branch could carry text into a prompt. */
export function isTaskId(id = ''): boolean {
  return /^TASK-\d+$/.test(id);
}

import { withMarker, readMarker } from '../src/formats/marker.ts';
import { atMost, run, sideBySide } from './measure.ts';
import type { Row } from './measure.ts';
import { openRepository } from './repository.ts';

const SCHEDULE = { name: 'schedule', payload: {} };

/** Has the action plan one issue, and copies that issue until there are `amount`, all awaiting approval. */
async function fill(repository, amount: number): Promise<void> {
  const { state } = repository.github;
  await repository.admin.handOver();
  await run(repository.action());
  const { title, body, author, createdAt, labels, comments, timeline } = state.issue(1);
  while (state.issues.length < amount) {
    const issue = state.addIssue({ title, body, author, createdAt, labels: labels.map(({ name }) => name) });
    for (const event of issue.timeline) {
      event.createdAt = createdAt;
      event.actor = timeline.find(({ label }) => label === event.label).actor;
    }
    const [status, plan] = comments.map((comment) => {
      const { place, marker, text } = readMarker(comment.body);
      const copy = withMarker({ ...place, issue: issue.number }, marker, text);
      return state.addComment(issue, { author: comment.author, createdAt: comment.createdAt, body: copy });
    });
    status.body = status.body.replace(/\d+#issuecomment-\d+/, `${issue.number}#issuecomment-${plan.id}`);
  }
}

export async function sweepRows(): Promise<Row[]> {
  await using few = await openRepository();
  await using many = await openRepository();
  await fill(few, 100);
  await fill(many, 1000);
  const requests = await many.requestsDuring(() => run(many.action(SCHEDULE)));
  if (requests.some(({ write }) => write)) throw new Error('The sweep found work, so it measures something else.');
  const points = requests.reduce((sum, request) => sum + (request.points ?? 0), 0);

  // The sweeps are repeated faster than any schedule would.
  for (const { github } of [few, many]) github.settings.limits.workflow = 1e6;
  const [short, long] = await sideBySide(3, few.action(SCHEDULE), many.action(SCHEDULE));
  const detail = `${long.toFixed(0)} and ${short.toFixed(0)} ms; ${requests.length} requests, ${points} points`;
  return [atMost('A sweep of 1,000 issues, per issue against 100', long / short / 10, 1.3, '×', detail)];
}

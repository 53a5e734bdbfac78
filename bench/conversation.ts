import { completed, planOf } from '../test/harness/support/scripted-agent.ts';
import { openWorld } from '../test/harness/support/world.ts';
import { atMost } from './measure.ts';
import type { Row } from './measure.ts';

const CODE = `// Retruns the sum.
export function sum(numbers) {
  let t = 0;
  for (const number of numbers) t += number;
  return t;
}
`;
const ANSWER = 'A loop is easier to step through.';
const REVIEW = [
  { path: 'sum.js', line: 1, body: '```suggestion\n// Returns the sum.\n```' },
  { path: 'sum.js', line: 4, body: 'Why a loop rather than reduce?' },
  { path: 'sum.js', line: 3, body: 'nit: call it `total`.' },
];

/** Each does what a review asks. Only the first knows `replies`, and the second gives one result for each run. */
const AGENTS = {
  'an agent that replies to each item': (call) => ({
    ...rename(call),
    replies: [
      { item: 1, outcome: 'answered', reply: ANSWER },
      { item: 2, outcome: 'changed', reply: 'Renamed it.' },
      { item: 3, outcome: 'none' },
    ],
  }),
  'an agent that gives one result': (call) => (getTask(call).includes('nit:') ? rename(call) : { reply: ANSWER }),
};

const getTask = ({ prompt }): string => /<your-task>([^]*)<\/your-task>/.exec(prompt)?.[1] ?? '';

function rename({ read, write }) {
  write('sum.js', read('sum.js').replaceAll(/\bt\b/g, 'total'));
  return completed({ summary: 'Rename t to total' });
}

/** A one-task plan, "LGTM", the approval, a review and "LGTM, thanks", through the shipped workflow. */
export async function conversationRows(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, answerReview] of Object.entries(AGENTS)) {
    const world = await openWorld();
    const runs = await countRuns(world, answerReview).finally(() => world.close());
    rows.push(atMost(`A conversation with one review, by ${name}`, runs, 4, ' agent runs'));
  }
  return rows;
}

async function countRuns({ admin, agent, git }, answerReview): Promise<number> {
  agent.plan = () => planOf('Add sum');
  agent.task = ({ write }) => (write('sum.js', CODE), completed({ summary: 'Add sum' }));

  const issue = await admin.handOver('Add a sum function');
  await admin.comment(issue, 'LGTM');
  await admin.comment(issue, '/agent approve');
  agent.task = answerReview;
  await admin.review(issue.pull(), 'COMMENT', 'Nearly there, with a few small things.', REVIEW);
  await admin.comment(issue.pull(), 'LGTM, thanks');

  const code = git('show', `${issue.branch()}:sum.js`);
  const replies = issue.pull().threads.map(({ comments }) => comments.slice(1).map(({ body }) => body));
  const isAnswered = ['Done in', ANSWER, 'Done in'].every(
    (text, index) => replies[index].length === 1 && replies[index][0].includes(text),
  );
  if (issue.state() !== 'in-review' || !/Returns[^]*total/.test(code) || !isAnswered)
    throw new Error(`The review was not dealt with. The issue is ${issue.state()}, with ${JSON.stringify(replies)}.`);
  return agent.calls.length;
}

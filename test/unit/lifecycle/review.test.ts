import { describe, expect, test } from 'vitest';
import { decide } from '../../../src/lifecycle/decide/decide.ts';
import { decides, handedOver, inReview, issue, working } from './story/story.ts';

const TASK = 'working: task TASK-2';
const inThread = inReview.startThread('a.ts:1', 'Rename it.');

// prettier-ignore
describe('feedback becomes a task', () => decides([
  ['from a comment', inReview.sayOnPull('Add a test.'), TASK, "Answer admin's comment"],
  ['from a review', inReview.review('CHANGES_REQUESTED', 'Add a test.', 'writer'), TASK, "Answer writer's review"],
  ['from a thread', inThread, TASK, 'Answer the review of a.ts:1'],
  ['from a trusted bot', inReview.config({ 'trusted-bots': ['lint'] }).startThread('a.ts', 'Unused.', 'lint[bot]'), TASK],
  ["from an outsider's thread with a 👍", inReview.startThread('a.ts', 'Unused.', 'outsider').thumbsUp('thread'), TASK],
  ['threads first', inReview.review('COMMENTED', 'See below.').startThread('a.ts:1', 'This.'), TASK, 'a.ts:1'],
  ['one for the threads on one line', inThread.startThread('a.ts:1', 'And sort it.').completes().run(), 'in-review'],
  ['one for each line', inThread.startThread('a.ts:2', 'And sort it.').completes().run(), 'working: task TASK-3'],
  ["after the plan's tasks", working.sayOnPull('Add a test.'), 'working: task TASK-1'],
  ['not from an approval or an empty review', inReview.review('APPROVED', 'Good.').review('COMMENTED'), 'in-review'],
  ['not from a dismissed review', inReview.review('DISMISSED', 'Add a test.'), 'in-review'],
  ['not from a comment on the issue', inReview.say('Thanks.'), 'in-review'],
  ['not from a hidden comment', inThread.hide('thread'), 'in-review'],
  ['not from an outsider', inReview.sayOnPull('POISON', 'outsider').review('CHANGES_REQUESTED', 'POISON', 'outsider').startThread('a.ts', 'POISON', 'outsider'), 'in-review'],
]));

test("a thread's task holds its lines, its trusted comments and our answers", () => {
  const story = inReview
    .startThread('a.ts:1', 'POISON', 'outsider')
    .replyInThread('Why not a map?')
    .answers('It would lose the order.')
    .replyInThread('Do it anyway.');
  const { description } = decide(story.facts()).step.task;
  expect(description).toMatch(/^On a\.ts:1:\n\n```diff[^]*Why not a map\?[^]*You answered:\nIt would[^]*Do it anyway/);
  expect(description).not.toContain('POISON');
});

const replies = (text, where = {}) => ({ step: { text: expect.stringMatching(text), where } });

// prettier-ignore
describe('feedback is answered', () => decides([
  ['in its thread, with the commit', inThread.completes(), 'working: say', replies(/^Done in .*: Do it$/, { resolve: false })],
  ['resolving the thread, if so configured', inThread.config({ review: { 'resolve-threads': true } }).completes(), 'working: say', replies(/Done/, { resolve: true })],
  ['but not after a skip', inThread.config({ review: { 'resolve-threads': true } }).blocks('How?').run().say('/agent skip').takesStep(), 'working: say', replies(/^Skipped in/, { resolve: false })],
  ['on the pull request, with a link back', inReview.sayOnPull('Add a test.').completes(), 'working: say', replies(/In answer to/, 2)],
  ['once', inThread.completes().run(), 'in-review'],
  ['by words alone', inThread.answers('It is the usual name.'), 'in-review'],
  ['again after a follow-up', inThread.answers('It is the usual name.').replyInThread('Do it anyway.'), 'working: task TASK-3'],
  ['not if it asked for nothing', inReview.set({ lastId: 500 }).sayOnPull('Thanks!').set('notes', { passedOver: ['comment:501'] }), 'in-review'],
  ['a command in a review is told where it works', inReview.review('COMMENTED', '/agent stop'), 'working: say', replies(/does nothing in a review/, 2)],
  ['feedback that blocks can be retried', inThread.blocks('Which name?').run().sayOnPull('/agent retry Total.'), TASK, { step: { task: { description: expect.stringContaining('Rename it.') } } }],
  ['and is dropped once its thread is resolved', inThread.blocks('Which name?').run().resolveThreads(), 'working: skip TASK-2'],
]));

const withReviewers = (review) =>
  handedOver.config({ review }).plans('Only').say('/agent approve').completes().takesStep();
const asks = (...reviewers) => ({ step: { reviewers } });
const answered = inReview.review('CHANGES_REQUESTED', 'Add a test.', 'writer').completes();

// prettier-ignore
describe('a review is requested', () => decides([
  ['from the configured reviewers', withReviewers({ reviewers: ['Writer', 'acme/core'] }), 'in-review: request-review', asks('writer', 'acme/core')],
  ['once', withReviewers({ reviewers: ['writer'] }).run(), 'in-review'],
  ['or else from whoever approved the plan', withReviewers({}), 'in-review: request-review', asks('admin')],
  ['who is to be mentioned if the pull request is their own', issue().actAs('admin').label('agent').plans('Only').say('/agent approve').completes().takesStep(), 'in-review: request-review', { step: { reviewers: [], approver: 'admin' } }],
  ['not for one that an earlier release left in review', withReviewers({}).set('notes', { reviewed: 2 }), 'in-review'],
  ['from nobody, to add the labels', withReviewers({ labels: ['ai'] }).review('APPROVED'), 'in-review: request-review', asks()],
  ['not from someone who has seen the commit', withReviewers({ reviewers: ['writer'] }).review('APPROVED', '', 'writer'), 'in-review'],
  ['not from ourselves', withReviewers({ reviewers: ['github-actions'] }), 'in-review: request-review', asks()],
  ['again from a reviewer whose feedback is done', answered.takesStep(), 'in-review: request-review', asks('writer')],
  ['not again after a CI fix', withReviewers({ reviewers: ['writer'] }).run().check('failed').completes(), 'in-review'],
]));

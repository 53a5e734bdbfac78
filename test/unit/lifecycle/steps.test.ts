import { expect, test } from 'vitest';
import { decide } from '../../../src/lifecycle/decide/decide.ts';
import { fingerprintStep } from '../../../src/lifecycle/decide/fingerprint.ts';
import { sortByUrgency } from '../../../src/lifecycle/queue.ts';
import { blocked, handedOver, inReview, issue, planned, working } from './story/story.ts';

function fingerprint(story) {
  const facts = story.facts();
  return fingerprintStep(facts, decide(facts).step);
}

const conflicting = inReview.set('pull', { conflicts: true });
const feedback = inReview.sayOnPull('Add a test.');
const retried = blocked.say('/agent retry');
const opinion = working.completes().completes().config({ 'second-opinion': true });

test.for([
  ['a plan, after a comment', handedOver, handedOver.say('And sort it.')],
  ['a task, after a push', working, working.push()],
  ['a merge, after the base has moved', conflicting, conflicting.set('repository', { head: 'newer' })],
  [
    'feedback, after its number has been taken',
    feedback,
    feedback.editTracker((text) => `${text}- [x] TASK-2: Mine\n`),
  ],
])('work may still be published: %s', ([, before, after]) => {
  expect(fingerprint(after)).toBe(fingerprint(before));
});

test.for([
  ['a revision, after /agent replan', planned.say('Hm.'), planned.say('Hm.').say('/agent replan')],
  ['a task, after a skip', working, working.say('/agent skip 1').run()],
  ['a retry, after another has blocked', retried, retried.blocks('Again.').run().say('/agent retry')],
  ['feedback, after an edit', feedback, feedback.edit('comment', 'Add two.')],
  ['a second opinion, after a push', opinion, opinion.push()],
])('work is out of date: %s', ([, before, after]) => {
  expect(fingerprint(after)).not.toBe(fingerprint(before));
});

test('feedback comes first, then merges, unfinished work, and new work by priority and age', () => {
  const inOrder = [
    feedback,
    inReview.config({ merge: 'approved' }).check('passed').review('APPROVED'),
    working,
    issue({ number: 9 }).label('agent').label('p0'),
    issue({ number: 8 }).label('agent').label('P1'),
    issue({ number: 6 }).label('agent'),
    issue({ number: 7 }).label('agent'),
  ].map((story) => story.facts());
  expect(sortByUrgency(inOrder.toReversed()).map((facts) => inOrder.indexOf(facts))).toEqual([0, 1, 2, 3, 4, 5, 6]);
});

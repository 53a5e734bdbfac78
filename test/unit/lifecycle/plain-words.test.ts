import { describe } from 'vitest';
import { readTasks } from '../../../src/formats/plan.ts';
import { getGuidance } from '../../../src/lifecycle/render/briefing.ts';
import { blocked, decides, handedOver, inReview, planned, shows, working } from './story/story.ts';

const NO_CHANGE = { measurements: [{ kind: 'noChange', text: 'No file was changed.' }] };
const FEEDBACK = 'working: task TASK-2';
const atGate = working.blocks('A new dependency.', 'f1').run();
const mergeable = inReview.config({ merge: 'approved' }).check('passed');
const outOfRounds = inReview
  .config({ ci: { rounds: 1 } })
  .check('failed')
  .completes()
  .run()
  .check('failed')
  .run();

/** As an earlier release would have left the status comment. */
const upgraded = (story) =>
  story.edit('status', (body) => body.replace(/,"listensSince":"[^"]*"/, ''), 'github-actions[bot]').wait(60);

// prettier-ignore
describe('the guidance for a retry', () => shows((_, { step }) => [getGuidance(step), step.retry.overrides], [
  ['is the reply', blocked.say('SQLite.'), ['SQLite.', undefined]],
  ['is every reply, wherever it was made', blocked.say('SQLite.').sayOnPull('Version 3.'), ['SQLite.\n\nVersion 3.', undefined]],
  ['overrides no finding', atGate.say('I accept that package.'), ['I accept that package.', undefined]],
  ['is a hint once the rounds are spent', outOfRounds.sayOnPull('Pin the clock.'), ['Pin the clock.', undefined]],
]));

// prettier-ignore
describe('a reply to a block', () => decides([
  ['is not feedback as well', blocked.sayOnPull('SQLite.').completes().completes().run(), 'in-review'],
  ['does not answer the next block', blocked.say('SQLite.').blocks('Which version?').run(), 'blocked'],
  ['is feedback if the agent had already started', blocked.say('SQLite.').run().say('Add an index.').completes().completes(), 'working: task TASK-3'],
  ['is feedback after a retry', blocked.say('/agent retry').run().say('Add an index.').completes().completes(), 'working: task TASK-3'],
  ['is not feedback if it only says that an error is fixed', working.fails('No key.').say('I added the key.').completes().completes().run(), 'in-review'],
  ['is not feedback if it only ends a pause', working.pauses().run().say('Try again').completes().completes().run(), 'in-review'],
  ['does not count if an outsider edited it', blocked.say('SQLite.').edit('comment', 'Oracle.', 'outsider').thumbsUp('comment'), 'blocked'],
]));

// prettier-ignore
describe('a request', () => decides([
  ['on the issue holds the merge', mergeable.say('Rename it.').review('APPROVED'), FEEDBACK],
  ['lets the merge go on once it is answered', mergeable.say('Why a map?').review('APPROVED').answers('Speed.'), 'in-review: merge'],
  ['that the plan took in is not done again', planned.say('Only one.').plans('Only').say('/agent approve').completes().run(), 'in-review'],
  ["can be a yes to the agent's question", inReview.startThread('a.ts:1', 'Why?').answers('> Shall I rename it?').replyInThread('Yes please'), 'working: task TASK-3'],
  ['is not a yes to its statement', inReview.startThread('a.ts:1', 'Why?').answers('> For speed.').replyInThread('OK'), 'in-review'],
  ['is not a note of a dependency', inReview.say('Blocked by #9'), 'in-review'],
]));

// prettier-ignore
describe('the answer to a request', () => shows((_, { step }) => step.where, [
  ['on the issue is on the issue', inReview.say('Rename it.').completes(), 1],
  ['on the pull request is there', inReview.sayOnPull('Rename it.').completes(), 2],
]));

// prettier-ignore
describe('after an upgrade', () => decides([
  ['an old comment on the issue is left alone', upgraded(inReview.say('Rename it.')), 'in-review'],
  ['an old approving review is left alone', upgraded(inReview.review('APPROVED', 'Rename it one day.')), 'in-review'],
  ['an old reply leaves the block', upgraded(blocked.say('SQLite.')), 'blocked'],
  ['an old reopening starts nothing', upgraded(inReview.merge().close().run().reopen()), 'done'],
  ['a new comment counts, and only that', upgraded(inReview.say('Rename it.')).say('Add a test.').run().wait(60).completes().run(), 'in-review'],
  ['a new reply answers an old block', upgraded(blocked).say('SQLite.').run().wait(60), 'working: task TASK-1'],
]));

const merged = inReview.say('/agent add More').completes().run().merge().close().run();
// The new plan names a branch that does not exist yet, so nothing is read of the merged work.
const replanned = merged.reopen().plans('Again').set({ branch: undefined, pull: undefined });

// prettier-ignore
describe('a merged issue', () => decides([
  ['is planned again once reopened', merged.say('Still broken.').reopen(), 'planning: plan reopened', 'after #2'],
  ['stays done if an outsider reopens it', merged.reopen('outsider').say('Still broken.', 'outsider'), 'done'],
  ['is planned again if an approver then agrees', merged.reopen('outsider').say('Still broken.'), 'planning: plan reopened'],
  ['stays done if its label was taken off', merged.unlabel('agent').reopen(), 'done'],
  ['is done if it is closed again', merged.reopen().run().close(), 'done'],
  ['can be answered with no plan', merged.reopen().answers('It works here.'), 'waiting'],
  ['needs a new approval', replanned, 'awaiting-approval'],
  ['does not repeat earlier additions', replanned.say('/agent approve').completes().run(), 'in-review'],
  ['is tidied after its second merge', replanned.say('/agent approve').completes().run().merge(), 'done: tidy'],
]));

// prettier-ignore
describe('a new round', () => shows(({ issue, botComments: { proposal } }) => [issue.labels, proposal.branch, readTasks(proposal.text)[0].id], [
  ['has its own branch and task numbers', replanned.run(), [['agent', 'agent:awaiting-approval'], 'agent/issue-1-add-a-search-box-after-2', 'TASK-3']],
]));

const answered = handedOver.answers('I cannot reproduce it.').run();

// prettier-ignore
describe('an answer in place of a plan', () => decides([
  ['waits for a person', answered, 'waiting', 'Reply to carry on'],
  ['waits on after "OK, thanks"', answered.say('OK, thanks'), 'waiting'],
  ['can follow another', answered.say('It is on Windows.').answers('Which version?'), 'waiting'],
  ['can be followed by a plan', answered.say('It is on Windows.').plans('Fix'), 'awaiting-approval'],
  ['can follow an outline', handedOver.outlines().say('/agent approve').answers('It is already done.'), 'waiting'],
]));

const unchanged = working.completes(NO_CHANGE).completes(NO_CHANGE).run();

// prettier-ignore
describe('the pull request', () => shows(({ pull }, { state }) => [state, pull.draft, pull.body.includes('Closes #1')], [
  ['closes nothing before its first change', working, ['working', true, false]],
  ['stays a draft if no task changed a file', unchanged, ['blocked', true, false]],
  ['stays a draft if every task was skipped', working.say('/agent skip 1').say('/agent skip 2').run(), ['blocked', true, false]],
  ['is ready if one did', working.completes().completes(NO_CHANGE).run(), ['in-review', false, true]],
  ['is ready once a reply has led to a change', unchanged.say('The box is missing.').completes().run(), ['in-review', false, true]],
  ["is ready after a person's push", unchanged.push().run(), ['in-review', false, true]],
]));

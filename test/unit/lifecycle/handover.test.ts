import { describe } from 'vitest';
import { decides, handedOver, inReview, issue, planned, working } from './story/story.ts';

const PLAN = 'planning: plan first';
const assignable = issue().config({ trigger: { assignee: 'Acme-Bot' } });
const dispatch = { dispatch: { by: 'admin', at: '2026-01-01T00:00:01Z' } };

// prettier-ignore
describe('handing over', () => decides([
  ['a new issue is left alone', issue(), 'idle', 'No approver has added the `agent` label'],
  ["an approver's label", handedOver, PLAN, { step: { revision: 1 } }],
  ['the label in another case', issue().label('Agent'), PLAN],
  ['the configured label', issue().config({ trigger: { label: 'ai' } }).label('ai'), PLAN],
  ['not the default label once another is configured', handedOver.config({ trigger: { label: 'ai' } }), 'idle'],
  ['/agent start, in any case', issue().say('/Agent START'), PLAN],
  ['assigning the configured account', assignable.assign('acme-bot'), PLAN],
  ['not assigning anyone else', assignable.assign('writer'), 'idle'],
  ['a dispatch', issue().set('notes', dispatch), PLAN],
  ['a dispatch, in a later run', issue().set('notes', dispatch).run(), PLAN],
  ["not a triager's label", issue().label('agent', 'triager'), 'idle'],
  ["not a triager's assignment", assignable.assign('acme-bot', 'triager'), 'idle'],
  ["not an outsider's command", issue().say('/agent start', 'outsider'), 'idle'],
  ["not a bot's command, even with an approver's name", issue().say('/agent start', 'admin[bot]'), 'idle'],
  ["not a deleted account's label", issue().label('agent', null), 'idle'],
  ['not a state label', issue().label('agent:working'), 'idle'],
  ['not a label that has been deleted from the repository', handedOver.set('issue', { labels: [] }), 'idle'],
]));

// prettier-ignore
describe('stopping', () => decides([
  ['anyone may remove the label', working.unlabel('agent', 'triager'), 'stopped', 'The `agent` label was removed.'],
  ['unassigning', assignable.assign('acme-bot').unassign('acme-bot', 'triager'), 'stopped', 'Acme-Bot was unassigned.'],
  ['closing the issue', working.close('outsider'), 'stopped', 'The issue was closed.'],
  ['closing the pull request', working.closePull(), 'stopped', '#2 was closed.'],
  ['/agent stop', working.say('/agent stop'), 'stopped', 'admin said `/agent stop`. An approver can resume'],
  ['/agent stop on the pull request', inReview.sayOnPull('/agent stop'), 'stopped'],
  ["not an outsider's /agent stop", working.say('/agent stop', 'outsider'), 'working: task TASK-1'],
  ['hiding the command does not undo it', working.say('/agent stop').hide('comment'), 'stopped'],
  ["a stop outlasts its author's access", working.say('/agent stop', 'writer').run().loseAccess('writer'), 'stopped', 'writer said'],
  ['work outlasts the access of whoever started it', issue().label('agent', 'writer').plans('Only').say('/agent approve').run().loseAccess('writer'), 'working: task TASK-1'],
  ['an issue that was never handed over is not stopped', issue().close(), 'idle'],
]));

// prettier-ignore
describe('resuming', () => decides([
  ['/agent start goes on from what was done', working.completes().say('/agent stop').run().say('/agent start'), 'working: task TASK-2'],
  ['/agent start needs no label', working.unlabel('agent').say('/agent start'), 'working: task TASK-1'],
  ['the label, added again', planned.unlabel('agent').label('agent'), 'awaiting-approval'],
  ['not the label, added again by a triager', planned.unlabel('agent').label('agent', 'triager'), 'stopped'],
  ['an approver reopens the issue', working.close().reopen(), 'working: task TASK-1'],
  ['not when anyone else reopens it', working.close().reopen('outsider'), 'stopped'],
  ['reopening does not undo an earlier stop', working.say('/agent stop').close().reopen(), 'stopped', '/agent stop'],
  ['not while the issue is closed', working.close().say('/agent start'), 'stopped', 'The issue is closed.'],
  ['a closed pull request is replaced', working.closePull().say('/agent start'), 'working: open-pull'],
]));

const withBlockers = (story) => story.set({ blockers: ['#3', 'acme/lib#4'] });
const mergeable = inReview.config({ merge: 'approved' }).check('passed').review('APPROVED');

// prettier-ignore
describe('open dependencies', () => decides([
  ['hold up a plan', withBlockers(handedOver), 'waiting', '#3 and acme/lib#4 must be closed first.'],
  ['hold up the start', withBlockers(planned.say('/agent approve')), 'waiting'],
  ['hold up a task', withBlockers(working), 'waiting'],
  ['hold up a merge', withBlockers(mergeable), 'waiting'],
  ['do not hide a plan that awaits approval', withBlockers(planned), 'awaiting-approval'],
  ['do not hold up a skip', withBlockers(working.say('/agent skip 2')), 'working: skip TASK-2'],
  ['do not hold up a notice', withBlockers(working.blocks('Why?')), 'blocked: notice TASK-1'],
  ['do not keep finished work a draft', withBlockers(working.completes().completes()), 'working: ready'],
]));

// prettier-ignore
describe('a run that may not start the agent', () => decides([
  ['queues a plan', handedOver.set({ queued: true }), 'waiting', 'It is queued'],
  ['queues a task, and keeps the approval', working.set({ queued: true }), 'waiting', { approval: { by: 'admin' } }],
  ['takes a step that needs no agent', planned.say('/agent approve').set({ queued: true }), 'working: start'],
]));

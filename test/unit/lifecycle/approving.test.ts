import { describe, expect, test } from 'vitest';
import { provePlan } from '../../../src/audit/sources.ts';
import { deriveMarkerKey, signMarker, verifyMarkers } from '../../../src/formats/marker-signature.ts';
import { readMarker } from '../../../src/formats/marker.ts';
import { decide } from '../../../src/lifecycle/decide/decide.ts';
import { planBriefing } from '../../../src/lifecycle/render/briefing.ts';
import { listDisplayUpdates } from '../../../src/lifecycle/render/display.ts';
import { visibleText } from '../../../src/text/visible-text.ts';
import { decides, handedOver, issue, planned, shows, working } from './story/story.ts';

const WAITS = 'awaiting-approval';
const START = 'working: start';
const REVISE = 'planning: plan revise';
const REPLAN = 'planning: plan replan';
const FIRST = 'planning: plan first';

const justRevised = planned.say('Ignore case.').plans('First', 'Ignore case');
const revised = justRevised.run();
const poison = (body) => body.replace('First', 'POISON');
const toggled = (story, times) => (times ? toggled(story.tick('plan').untick('plan'), times - 1) : story);

// prettier-ignore
describe('a tick', () => decides([
  ['approves', planned.tick('plan', 'writer'), START, { approval: { by: 'writer' } }],
  ['approves an outline', handedOver.outlines().tick('outline'), 'planning: plan expand'],
  ['counts from a browser, which changes line endings', planned.edit('plan', (body) => `${body.replace('[ ]', '[X]').replaceAll('\n', '\r\n')}\r\n`), START],
  ["counts from the owner of a personal token", issue().actAs('admin').label('agent').plans('Only').tick('plan'), START, { approval: { by: 'admin' } }],
  ...['triager', 'github-actions[bot]', null].map((by) => [`neither approves nor cancels from ${by}`, planned.tick('plan', by), WAITS]),
  ["counts once it replaces a non-approver's", planned.tick('plan', 'triager').untick('plan').tick('plan'), START],
  ["does not lend its name to a non-approver's", planned.tick('plan').untick('plan', 'triager').tick('plan', 'triager'), WAITS],
  ["is not made an approver's by saving the comment again", planned.tick('plan', 'triager').edit('plan', (body) => `${body}\n`), WAITS],
  ['can be cleared until it is acted on', planned.tick('plan').untick('plan'), WAITS],
  ['and not after', planned.tick('plan').run().untick('plan'), 'working: task TASK-1'],
  ['does not disturb work that a 👍 began', working.tick('plan', 'triager'), 'working: task TASK-1'],
  ['waits for feedback to be answered', planned.say('Why no cache?').tick('plan'), REVISE],
  ['and stands if it is only answered', planned.say('Why no cache?').tick('plan').answers('It is small.'), START],
  ['approves no later revision', justRevised.tick('plan 1'), WAITS],
  ['cancels the plan if the edit changes more', planned.edit('plan', (body) => poison(body).replace('[ ]', '[x]')), REPLAN],
  ['or changes the marker', planned.edit('plan', (body) => body.replace('agent/issue', 'other/issue').replace('[ ]', '[x]')), REPLAN],
  ['does not mend an edit that was undone', planned.edit('plan', poison).edit('plan', (body) => body.replace('POISON', 'First')).tick('plan'), REPLAN],
  ...[0, 1].map((index) => [`does not count once version ${index} is deleted`, toggled(planned, 1).tick('plan').deleteVersion('plan', index), REPLAN]),
  ['does not count in a history that GitHub may have cut', toggled(planned, 49).tick('plan'), REPLAN],
  ["is an edit like any other in a box of the agent's", handedOver.plans({ title: 'Only', description: '- [ ] **Approve this plan**' }).edit('plan', (body) => body.replace(/([^]*)\[ \]/, '$1[x]')), REPLAN],
]));

const outsiders = issue({ by: 'outsider' }).label('agent').run();
const enough = issue({ by: 'outsider' }).config({ approval: { 'label-is-enough': true } });

// prettier-ignore
describe("an outsider's issue", () => decides([
  ['waits', outsiders, 'waiting', 'ticks the box'],
  ['is read after a tick', outsiders.tick('admission'), FIRST],
  ['or a 👍 beside the box', outsiders.thumbsUp('admission'), FIRST],
  ["not after a non-approver's tick", outsiders.tick('admission', 'triager'), 'waiting'],
  ['not after a tick under other words', outsiders.edit('admission', (body) => `${body} for a prize`, 'triager').tick('admission'), 'waiting'],
  ['not if it is edited after the tick', outsiders.tick('admission').edit('issue', 'POISON', 'outsider'), 'waiting'],
  ['nor renamed in the same second', outsiders.tick('admission').sameSecond().rename('POISON', 'outsider'), 'waiting'],
  ['until a new box is ticked', outsiders.tick('admission').edit('issue', 'More.', 'outsider').run().tick('admission 2'), FIRST],
  ['is read at once where the label is enough', enough.label('agent'), FIRST],
  ['or the assignment', enough.config({ trigger: { assignee: 'robot' } }).assign('robot'), FIRST],
  ['but not as edited since', enough.label('agent').edit('issue', 'POISON', 'outsider'), 'waiting'],
  ["nor for a triager's label", enough.say('/agent start').edit('issue', 'POISON', 'outsider').label('agent', 'triager'), 'waiting'],
]));

// prettier-ignore
describe('words', () => decides([
  ...['LGTM', 'yes go ahead', 'Thanks!', '/retest', '@writer what do you think?'].map((words) => [`"${words}" costs no run, and approves nothing`, planned.say(words), WAITS]),
  ['do not hold up a 👍', planned.say('LGTM').thumbsUp('plan'), START],
  ['are feedback if they ask for more', planned.say('LGTM, but ignore case'), REVISE],
  ...['/agent approve but only the first task', '/agent approve\n\nLeave the tests alone.', 'Only the first task.\n/agent approve'].map((words) => [`${JSON.stringify(words)} asks for a revision`, planned.say(words), REVISE]),
  ['an approval with a condition does not count even if the plan stays', planned.say('/agent approve if it is quick').answers('It is.'), WAITS],
  ...['/agent approve please', 'Looks good.\n/agent approve\nThanks!', '> A summary.\n\n/agent approve'].map((words) => [`${JSON.stringify(words)} has no condition`, planned.say(words), START]),
]));

const three = handedOver.plans('First', 'Second', 'Third').run();
const asReleased = (body) => body.replace(/,"firstCommandsUntil":\d+/, '');

// prettier-ignore
describe('several commands in a comment', () => decides([
  ['a skip and an approval', three.say('/agent skip 1\n/agent approve').run(), 'working: task TASK-2'],
  ['two skips', three.say('/agent approve\n/agent skip 1\n/agent skip TASK-2').run(), 'working: task TASK-3'],
  ['a list of tasks to skip', three.say('/agent approve\n/agent skip 1 and 2').run(), 'working: task TASK-3'],
  ['two additions', handedOver.plans('Only').say('/agent approve\n/agent add Docs\n/agent add Tests').completes().completes(), 'working: task TASK-3', { step: { task: { description: 'Tests' } } }],
  ['one that is refused spoils no other', three.say('/agent skip 9\n/agent skip 1\n/agent approve').run(), 'working: task TASK-2'],
  ['a start and an approval', planned.say('/agent stop').run().say('/agent start\n/agent approve'), START],
  ['not those that an earlier release passed over', planned.say('/agent status\n/agent approve').takesStep().edit('status', (body) => asReleased(body).replace(/"approvals":\[.*?\]/, '"approvals":[]'), 'github-actions[bot]'), WAITS],
  ['a skip before approval shows in the status', three.say('/agent skip 2'), WAITS, 'TASK-2 will be skipped.'],
  ['a number on the next line names no task', working.blocks('Which?').run().say('/agent skip\n\n2 of these endpoints are gone.').run(), 'working: task TASK-2'],
]));

function listNewComments(facts, decision) {
  const posted = listDisplayUpdates(facts, decision).filter(({ kind }) => kind === 'comment');
  const found = posted.map(({ body }) => readMarker(body)).filter(({ marker }) => marker.kind !== 'status');
  return found.map(({ text }) => text).join('\n');
}

const stopped = planned.say('/agent stop').run();

// prettier-ignore
const EXPLAINED = [
  ['assent', planned.say('LGTM'), /^Words alone do not approve\. To approve, give \[the plan\]\S+ a 👍, tick its box or say `\/agent approve`\.$/],
  ['a 👍 on the status', planned.thumbsUp('status'), /A 👍 on \[that comment\]\S+ does not approve the plan/],
  ['a 👍 on an answer', planned.say('Why?').answers('So.').thumbsUp('reply'), /does not approve the plan/],
  ['a 👍 on the issue', planned.thumbsUp('issue'), /A 👍 on the issue does not approve/],
  ['a 👍 on an old revision', revised.thumbsUp('plan 1'), /Revision 1 has been replaced/],
  ['a tick that a revision overtook', planned.say('Ignore case.').tick('plan').plans('Other'), /Revision 1 has been replaced/],
  ['a ❤️ on the plan', planned.cheer('plan'), /only 👍 approves/],
  ["a non-approver's tick", planned.tick('plan', 'triager'), /ticked by triager, who is not an approver.* a 👍 or say/],
  ['a box cleared during the work', planned.tick('plan').run().untick('plan'), /`\/agent stop` stops the work/],
  ['a command on a stopped issue', stopped.say('/agent approve'), /work is stopped[^]*`\/agent start`/],
  ['a tick on a stopped issue', stopped.tick('plan'), /work is stopped[^]*`\/agent start`/],
  ['a condition', planned.say('/agent approve but only the first task'), /cannot carry a condition/],
  ['a skip before approval', planned.say('/agent skip 2'), /^TASK-2 will be skipped once the plan is approved\.$/],
  ["an outsider's issue", issue({ by: 'outsider' }).label('agent'), /^Thanks for opening this issue[^]*- \[ \] \*\*Approve this issue/],
  ["a non-approver's tick on it", outsiders.tick('admission', 'triager'), /not an approver.* clears and ticks/],
  ['a 👍 on its status', outsiders.thumbsUp('status'), /approves nothing.* ticks \[the box\]/],
];

describe('what is explained', () => shows(listNewComments, EXPLAINED));

// prettier-ignore
describe('what is not', () => shows(listNewComments, [
  ...EXPLAINED.map(([name, story]) => [`${name}, a second time`, story.run(), '']),
  ["an outsider's reactions and words", planned.thumbsUp('status', 'outsider').cheer('plan', 'outsider').say('LGTM', 'outsider'), ''],
  ['a 👍 on the issue from before the plan', handedOver.thumbsUp('issue').plans('Only'), ''],
  ['a ❤️ beside a 👍', planned.cheer('plan').thumbsUp('plan'), ''],
  ['the approval of an outline that became a plan', handedOver.outlines().tick('outline').plans('Only'), ''],
  ['words for someone else', planned.say('@writer does this suit you?'), ''],
  ['an edit of an issue whose box is still empty', outsiders.edit('issue', 'More.', 'outsider'), ''],
]));

test('an answer says what approves, whatever the agent claims', () => {
  const { replies } = planned.say('Do it the quick way, then').answers('Going ahead.').facts().botComments;
  expect(replies.at(-1).text).toMatch(/Going ahead[^]*only an approval starts the work.*To approve, give/);
});

test('an old revision stops asking for approval, and still proves the work that was done under it', () => {
  const first = planned.tick('plan', 'writer').completes();
  const { digest, text } = first.facts().botComments.proposal;
  const facts = first.say('/agent replan').plans('Another way').run().delete('status').facts();

  const [old] = facts.botComments.proposals;
  expect(visibleText(old.comment.body)).toMatch(/^\s*\*\*A newer revision replaces this one/);
  expect(old.comment.body).not.toMatch(/👍|Approve this/);
  expect(old.text).toBe(text);
  expect(provePlan(facts, digest)).toMatchObject({ shown: 'revision 1 of the plan, approved by writer' });
});

test('a revision that was replaced cannot be revived by taking the note away', () => {
  const { body } = planned.facts().botComments.proposal.comment;
  const story = revised.delete('comment').delete('plan').delete('status').edit('plan', body).tick('plan');
  expect(decide(story.facts()).step).toMatchObject({ kind: 'plan', mode: 'replan' });
});

const reword = (body) => body.replace('Do this: Ignore case.', 'Use a collator.<!-- POISON -->');

// prettier-ignore
describe('the plan after an edit', () => shows((facts, { step }) => planBriefing(facts, step), [
  ["starts from an approver's words", revised.edit('plan', reword), /^(?![^]*(POISON|TASK-2: Second))[^]*edited the previous plan[^]*Use a collator/],
  ['not if a non-approver had a hand in them', revised.edit('plan', reword, 'triager').edit('plan', (body) => `${body}!`), /^(?![^]*collator)/],
]));

test('a signature outlasts a tick, but not a change to the marker', () => {
  const key = deriveMarkerKey('x'.repeat(32));
  const posted = signMarker(planned.facts().botComments.proposal.comment.body, key);
  const verify = (body) => verifyMarkers([{ id: 1, body, versions: [{ body: posted }, { body }] }], key)[0].body;

  expect(readMarker(verify(posted.replace('[ ]', '[x]')))?.marker.kind).toBe('plan');
  expect(readMarker(verify(posted.replace('"revision":1', '"revision":2')))).toBeUndefined();
});

import { describe } from 'vitest';
import { approvedPlanBriefing, planBriefing } from '../../../src/lifecycle/render/briefing.ts';
import { blocked, decides, handedOver, inReview, issue, planned, shows, working } from './story/story.ts';

const WAITS = 'awaiting-approval';
const START = 'working: start';
const REVISE = 'planning: plan revise';
const REPLAN = 'planning: plan replan';

// prettier-ignore
describe('approval', () => decides([
  ['a plan waits for it', planned, WAITS, 'needs a 👍 or `/agent approve` from an approver'],
  ['by a 👍', planned.thumbsUp('plan', 'writer'), START, { approval: { by: 'writer' } }],
  ['by command', planned.say('/agent approve', 'writer'), START, { approval: { by: 'writer' } }],
  ["by a 👍 that an outsider's comment follows", planned.thumbsUp('plan').say('Any news?', 'outsider'), START],
  ['not by a 👍 on the issue or the status', planned.thumbsUp('issue').thumbsUp('status'), WAITS],
  ...['triager', 'helper[bot]', null].flatMap((by) => [
    [`not by a 👍 from ${by}`, planned.thumbsUp('plan', by), WAITS],
    [`not by a command from ${by}`, planned.say('/agent approve', by), WAITS],
  ]),
  ['not by a trusted bot', planned.config({ 'trusted-bots': ['helper[bot]'] }).say('/agent approve', 'helper[bot]').thumbsUp('plan', 'helper[bot]'), WAITS],
  ['not by a command that someone else has edited', planned.say('/agent status').edit('comment', '/agent approve', 'writer'), WAITS],
  ['not by a command that is quoted or in code', planned.say('Like this?\n> /agent approve\n```\n/agent approve\n```').answers('Yes.'), WAITS],
  ['not by a command from before the plan', handedOver.say('/agent approve').plans('Only'), WAITS],
  ['a 👍 can be withdrawn until it is acted on', planned.thumbsUp('plan').withdrawThumbs('plan'), WAITS],
  ['and not after', planned.thumbsUp('plan').run().withdrawThumbs('plan'), 'working: task TASK-1'],
]));

const outlined = handedOver.outlines();

// prettier-ignore
describe('an outline', () => decides([
  ['waits for approval', outlined, WAITS, '[The outline]'],
  ['is revised after a comment', outlined.say('Leave out the API.'), REVISE],
  ['becomes a plan once approved', outlined.thumbsUp('outline'), 'planning: plan expand', 'admin approved the outline'],
  ['does not pass its 👍 on to the plan', outlined.thumbsUp('outline').plans('Only'), WAITS, '[The plan]'],
  ['nor its command', outlined.say('/agent approve').plans('Only'), WAITS],
  ['leads to work after a second approval', outlined.say('/agent approve').plans('Only').say('/agent approve'), START],
]));

const revised = planned.say('Ignore case.').plans('First', 'Ignore case').run();

// prettier-ignore
describe('feedback on a plan', () => decides([
  ['a comment', planned.say('Ignore case.'), REVISE, { step: { revision: 2 } }],
  ['an edit of the issue', planned.edit('issue', 'And page it.'), REVISE],
  ['a new title', planned.rename('Add a filter'), REVISE],
  ['an edit of a comment that was read', revised.edit('comment', 'Mind case.'), REVISE],
  ["an outsider's old comment, once it has a 👍", handedOver.say('Sort it.', 'outsider').plans('Only').thumbsUp('comment'), REVISE],
  ['not a command', planned.say('/agent status'), WAITS],
  ["not an outsider's comment", planned.say('Ignore case.', 'outsider'), WAITS],
  ['not a hidden comment', planned.say('Ignore case.').hide('comment'), WAITS],
  ['comes before an approval', planned.thumbsUp('plan').say('Why no cache?'), REVISE],
  ['is answered once', planned.say('Why no cache?').answers('It is small.'), WAITS],
  ['leaves the 👍 in force if it is only answered', planned.thumbsUp('plan').say('Why no cache?').answers('It is small.'), START],
  ['is over once work has begun', working.say('Ignore case.'), 'working: task TASK-1'],
]));

// prettier-ignore
describe('what was approved is what runs', () => decides([
  ['a 👍 on an old revision approves nothing', revised.thumbsUp('plan 1'), WAITS],
  ['an old command approves no new revision', planned.say('Ignore case.').say('/agent approve').plans('Other'), WAITS],
  ['an edited plan is made again', planned.edit('plan', (body) => body.replace('First', 'POISON'), 'writer').thumbsUp('plan'), REPLAN, { step: { revision: 2 } }],
  ['even if the edit was ours, and was undone', planned.edit('plan', (body) => `${body}!`, 'github-actions[bot]').edit('plan', (body) => body.slice(0, -1), 'github-actions[bot]'), REPLAN],
  ['even in the middle of the work', working.edit('plan', (body) => `${body}!`), REPLAN, 'edited or deleted'],
  ['deleting a revision does not revive the one before', revised.thumbsUp('plan 1').delete('plan'), REPLAN, { step: { revision: 3 } }],
  ['editing one does not either', revised.thumbsUp('plan 1').edit('plan', (body) => `${body}!`).delete('status'), REPLAN],
  ['a command does not pass to an earlier revision when all trace of its own is deleted', planned.say('Ignore case.').plans('Other').delete('comment').say('/agent approve').delete('plan').delete('status'), WAITS],
  ['a lost status comment does not undo work', inReview.delete('status'), 'in-review'],
]));

const replanned = blocked.say('/agent replan').plans('Another way');

// prettier-ignore
describe('/agent replan', () => decides([
  ['asks for a new plan', blocked.say('/agent replan', 'writer'), REPLAN, 'writer asked for a new plan.'],
  ['which needs an approval of its own', replanned, WAITS],
  ['whose tasks are numbered after the old ones', replanned.say('/agent approve').run(), 'working: task TASK-3'],
  ['and after one that was reverted', inReview.say('/agent add More').completes().editTracker((text) => text.split('- [x] TASK-2')[0]).say('/agent replan').plans('Last').say('/agent approve').run(), 'working: task TASK-3', 'TASK-3: Last'],
  ['may end in an answer', inReview.say('/agent replan').answers('Nothing is left to do.'), 'in-review'],
]));

// prettier-ignore
describe('the comment for a plan', () => shows(({ botComments }) => botComments.proposal.text, [
  ['lists the tasks', planned, /^## Plan\n[^]*#### TASK-1: First[^]*#### TASK-2: Second/],
  ['says what changed', revised, /revision 2[^]*What changed\n\n - Added: Ignore case\n - No longer listed: Second/],
  ['says so if no task did', planned.say('Hm.').plans('First', 'Second'), /The tasks are the same/],
  ['points out a protected file', handedOver.plans({ title: 'Add it', files: ['package.json'] }), /TASK-1 may change `package.json`, which is a dependency manifest/],
  ['shows the environment', issue({ body: 'env=web$A=1' }).config({ environments: { web: {} } }).label('agent').plans('Only'), /Environment: `web`, with `A=1`/],
]));

const briefing = (facts, { step }) => (step.kind === 'plan' ? planBriefing(facts, step) : approvedPlanBriefing(facts));
const editedByOutsider = issue({ by: 'outsider' })
  .label('agent')
  .thumbsUp('issue')
  .plans('Only')
  .edit('issue', 'POISON', 'outsider');

// prettier-ignore
describe('what the agent is told', () => shows(briefing, [
  ['the old plan and the new feedback', planned.say('Ignore case.'), /<previous-plan>[^]*<new-feedback>\nadmin wrote:\nIgnore case\./],
  ['the approved outline', outlined.thumbsUp('outline'), /<approved-outline>[^]*A summary/],
  ['its own earlier answers', planned.say('Why no cache?').answers('It is small.').say('/agent approve'), /Why no cache\?[^]*You answered:\nIt is small/],
  ['nothing of a plan that a non-approver edited', planned.edit('plan', (body) => `${body} POISON`, 'triager'), '<issue>\n#1: Add a search box\n\nPlease.\n</issue>'],
  ['nothing of an issue that an outsider has edited since', editedByOutsider.say('/agent approve'), /^(?![^]*POISON)[^]*<approved-plan>/],
]));

import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { byHand } from './claim.ts';
import type { Claim } from './claim.ts';
import { NeedsPerson } from './needs-person.ts';
import type { Scratch } from './scratch.ts';

const BOT = 'github-actions[bot]';

/** GitHub documents none of these. agent-action is meant to work either way, but its docs and stand-in take a side. */
export const QUESTIONS: Claim[] = [
  [
    'A reaction survives an edit of its comment',
    async (scratch) => {
      const comment = await scratch.comment();
      await scratch.bot.thumbsUp(comment);
      await scratch.bot.rest(`PATCH issues/comments/${comment.id}`, { body: 'Edited.' });
      const { reactions } = await scratch.bot.read(comment, 'IssueComment', 'reactions(first: 1) { totalCount }');
      return [reactions.totalCount === 1, reactions];
    },
  ],
  [
    "Editing an issue's title leaves its `lastEditedAt` alone",
    async (scratch) => {
      const issue = await scratch.issue();
      await scratch.bot.rest(`PATCH issues/${issue.number}`, { title: `${issue.title}, renamed` });
      const seen = await scratch.bot.read(issue, 'Issue', 'lastEditedAt');
      return [seen.lastEditedAt === null, seen];
    },
  ],
  [
    "A reaction leaves a review comment's `updatedAt` alone",
    async (scratch) => {
      const { comment } = await scratch.reviewComment('reaction');
      const read = async () => (await scratch.bot.read(comment, 'PullRequestReviewComment', 'updatedAt')).updatedAt;
      const before = await read();
      // Times are whole seconds.
      await sleep(1100);
      await scratch.bot.thumbsUp(comment);
      const after = await read();
      return [before === after, { before, after }];
    },
  ],
  [
    `\`${BOT}\` cannot be an assignee`,
    async (scratch) => {
      const { number } = await scratch.issue();
      const { status } = await scratch.bot.attempt(`POST issues/${number}/assignees`, { assignees: [BOT] });
      const { assignees } = await scratch.bot.rest(`GET issues/${number}`);
      return [assignees.length === 0, { status, assignees: assignees.length }];
    },
  ],
  [
    "`viewerDidAuthor` is true of an installation token's own comment",
    async (scratch) => {
      const seen = await scratch.bot.read(await scratch.comment(), 'IssueComment', 'viewerDidAuthor');
      return [seen.viewerDidAuthor, seen];
    },
  ],
  [
    'The REST route for replies to review comments takes an installation token',
    async (scratch) => {
      const { pull, comment } = await scratch.reviewComment('reply');
      const route = `POST pulls/${pull.number}/comments/${comment.id}/replies`;
      const { ok, status } = await scratch.bot.attempt(route, { body: 'A reply.' });
      return [ok, { status }];
    },
  ],
  [
    'A review of a pull request with conflicts starts no workflow',
    async (scratch) => {
      const { person } = scratch;
      const review = async (conflict: boolean): Promise<boolean> => {
        const heard = await scratch.listen('pull_request_review');
        const { number } = await scratch.pull(conflict ? 'conflicting' : 'clean', { conflict });
        await person.rest(`POST pulls/${number}/reviews`, { event: 'COMMENT', body: 'A review.' });
        return !!(await heard());
      };
      if (!(await review(false))) throw new Error('A review of one without conflicts started none either.');
      const started = await review(true);
      return [!started, { started }];
    },
  ],
  [
    "The workflow's token cannot approve the waiting runs of its own pull request",
    async (scratch) => {
      const heard = await scratch.listen('pull_request');
      await scratch.pull('waiting');
      const run = await heard(({ status, conclusion }) => [status, conclusion].includes('action_required'));
      if (!run) throw new Error('No run waited for approval.');
      const response = await scratch.bot.attempt(`POST actions/runs/${run.id}/approve`);
      if (response.status >= 500) throw new Error(`The approval answered ${response.status}.`);
      return [!response.ok, { status: response.status }];
    },
  ],
  [
    "A run that the workflow's token dispatched fires `workflow_run`",
    async (scratch) => {
      const heard = await scratch.listen('workflow_run');
      await scratch.bot.rest('POST actions/workflows/probe-echo.yml/dispatches', { ref: scratch.env.GITHUB_REF_NAME });
      const started = !!(await heard());
      return [started, { started }];
    },
  ],
  [
    "Joining the merge queue with the workflow's token starts no `merge_group` run",
    byHand(
      'It takes an organisation and a real merge. Require a merge queue, let agent-action queue a pull request under `merge: approved`, and see whether "Probe listener" runs.',
    ),
  ],
  [
    '`pull_request_target` is blocked by default in a public repository',
    async (scratch) => {
      const { bot, person } = scratch;
      if ((await bot.rest('GET')).private) throw new NeedsPerson('Run this in a public repository.');
      const heard = await scratch.listen('pull_request_target');
      await scratch.pull('target', { by: person });
      const conclusion = (await heard((run) => run.conclusion))?.conclusion ?? 'no run';
      return [conclusion !== 'success', { conclusion }];
    },
  ],
  [
    'Runners no longer have Node 20 for actions',
    byHand('On a hosted runner, see whether the `externals` folder beside the runner program still holds `node20`.'),
  ],
  [
    "An ETag from one job's token gets a 304 with the next job's",
    async ({ bot, env }) => {
      if (!env.PROBE_ETAG) throw new Error('The job before this one got no ETag.');
      const route = `GET git/ref/heads/${env.GITHUB_REF_NAME}`;
      const { status } = await bot.attempt(route, undefined, { 'if-none-match': env.PROBE_ETAG });
      return [status === 304, { status }];
    },
  ],
  [
    '`createCommitOnBranch` leaves an executable file executable',
    async (scratch) => {
      const oid = await commitByApi(scratch, 'mode', Buffer.from('changed\n'));
      await scratch.git('fetch', scratch.url, oid);
      const [mode] = (await scratch.git('ls-tree', oid, 'probe.txt')).split(' ');
      return [mode === '100755', { mode }];
    },
  ],
  [
    '`createCommitOnBranch` takes a file of 40 MB',
    async (scratch) => {
      let takenMb = 0;
      for (const size of [1, 5, 10, 20, 40]) {
        try {
          await commitByApi(scratch, `size-${size}`, randomBytes(size * 1e6));
          takenMb = size;
        } catch (error) {
          if (takenMb === 0) throw error;
          return [false, { takenMb, refusedMb: size, answer: (error as Error).message.slice(0, 200) }];
        }
      }
      return [true, { takenMb }];
    },
  ],
];

/** Replaces an executable probe.txt on a new branch. */
async function commitByApi(scratch: Scratch, name: string, content: Buffer): Promise<string> {
  const expectedHeadOid = await scratch.commit('probe.txt', name);
  const branchName = await scratch.branch(name, expectedHeadOid);
  const input = {
    branch: { repositoryNameWithOwner: scratch.env.GITHUB_REPOSITORY, branchName },
    expectedHeadOid,
    message: { headline: 'Change probe.txt' },
    fileChanges: { additions: [{ path: 'probe.txt', contents: content.toString('base64') }] },
  };
  const mutation =
    'mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }';
  return (await scratch.bot.graphql(mutation, { input })).createCommitOnBranch.commit.oid;
}

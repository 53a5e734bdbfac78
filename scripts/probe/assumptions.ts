import { isDeepStrictEqual } from 'node:util';
import { byHand } from './claim.ts';
import type { Claim } from './claim.ts';

/** If one of these is refuted, agent-action has a bug. */
export const ASSUMPTIONS: Claim[] = [
  [
    'A ref under `refs/agent-action/` can be pushed, and `--force-with-lease` moves it only from the commit named',
    async (scratch) => {
      const ref = `refs/agent-action/${scratch.id}/lease`;
      const [first, second] = [await scratch.commit('probe.txt', 'one'), await scratch.commit('probe.txt', 'two')];
      const swap = (from: string, to: string): Promise<boolean> =>
        scratch.push(to, ref, `--force-with-lease=${ref}:${from}`).then(
          () => true,
          (error: Error) => (/rejected\]/.test(error.message) ? false : Promise.reject(error)),
        );
      const seen = {
        created: await swap('', first),
        createdTwice: await swap('', second),
        moved: await swap(first, second),
        movedFromStale: await swap(first, first),
      };
      return [seen.created && seen.moved && !seen.createdTwice && !seen.movedFromStale, seen];
    },
  ],
  [
    'A commit that no ref leads to any more can be fetched by its id',
    async (scratch) => {
      const ref = `refs/agent-action/${scratch.id}/dropped`;
      const dropped = await scratch.commit('probe.txt', 'dropped');
      await scratch.push(dropped, ref);
      await scratch.push('refs/start', ref, '--force');
      await scratch.git('init', '--quiet', '--bare', '.git/other');
      return scratch.git('--git-dir=.git/other', 'fetch', '--depth=1', scratch.url, dropped).then(
        () => [true, dropped],
        (error: Error) => (/not our ref|unadvertised/.test(error.message) ? [false, dropped] : Promise.reject(error)),
      );
    },
  ],
  [
    '`history(path:)` lists just the commits that touch the path, newest first',
    async (scratch) => {
      const first = await scratch.commit('probe.txt', 'first');
      const last = await scratch.commit('probe.txt', 'last', await scratch.commit('other.txt', 'between', first));
      await scratch.branch('history', last);
      const { object } = await scratch.bot.repository(
        `object(oid: "${last}") { ... on Commit { history(path: "probe.txt", first: 10) { nodes { oid } } } }`,
      );
      return [isDeepStrictEqual(object.history.nodes, [{ oid: last }, { oid: first }]), object.history.nodes];
    },
  ],
  [
    '`refs(query:)` finds a new branch by the middle of its name, and gives the whole name',
    async (scratch) => {
      const name = await scratch.branch('issue-7-slug', 'refs/start');
      const { refs } = await scratch.bot.repository(
        'refs(refPrefix: "refs/heads/", query: "issue-7-", first: 100) { nodes { name } }',
      );
      return [refs.nodes.some((ref: { name: string }) => ref.name === name), refs.nodes];
    },
  ],
  [
    'A comment has a `lastEditedAt` and an `editor` once it is edited, and not before',
    async (scratch) => {
      const comment = await scratch.comment();
      const read = () => scratch.bot.read(comment, 'IssueComment', 'lastEditedAt editor { login }');
      const before = await read();
      await scratch.bot.rest(`PATCH issues/comments/${comment.id}`, { body: 'Edited.' });
      const after = await read();
      return [!before.lastEditedAt && !!after.lastEditedAt && !!after.editor, { before, after }];
    },
  ],
  [
    "A comment's edit history still names a person after the bot has edited it again",
    async (scratch) => {
      const { bot, person } = scratch;
      const comment = await scratch.comment();
      await person.rest(`PATCH issues/comments/${comment.id}`, { body: 'Edited by a person.' });
      await bot.rest(`PATCH issues/comments/${comment.id}`, { body: 'Edited by the bot.' });
      const fields = 'userContentEdits(first: 100) { nodes { editor { __typename } } }';
      const { nodes } = (await bot.read(comment, 'IssueComment', fields)).userContentEdits;
      const editors = nodes.map(({ editor }: any) => editor?.__typename);
      return [editors.includes('User'), editors];
    },
  ],
  [
    "A comment's edit history holds the whole text of each version as `diff`, newest first, down to the original",
    async (scratch) => {
      const { bot } = scratch;
      const comment = await scratch.comment();
      const { body: original } = await bot.read(comment, 'IssueComment', 'body');
      const edits = ['<!-- a marker -->\n- [ ] A box', '<!-- a marker -->\n- [x] A box'];
      for (const body of edits) await bot.rest(`PATCH issues/comments/${comment.id}`, { body });
      const fields = 'userContentEdits(first: 100) { nodes { diff } }';
      const { nodes } = (await bot.read(comment, 'IssueComment', fields)).userContentEdits;
      const versions = nodes.map(({ diff }: { diff: string }) => diff).toReversed();
      return [isDeepStrictEqual(versions, [original, ...edits]), versions];
    },
  ],
  [
    'A click in a box changes nothing else but line endings, and a version deleted from the history has a `deletedAt`',
    byHand(
      "Tick a plan's box on the web page, and see that the work starts. On another plan, tick, clear and tick it, delete a version from the history, and see that the plan is made again.",
    ),
  ],
  [
    "A bot's 👍 does not pass for a person's: `Reaction.user` is null, or its login ends with `[bot]`",
    async (scratch) => {
      const comment = await scratch.comment();
      await scratch.bot.thumbsUp(comment);
      const fields = 'reactions(first: 1) { nodes { user { __typename login } } }';
      const [{ user }] = (await scratch.bot.read(comment, 'IssueComment', fields)).reactions.nodes;
      return [user === null || user.login.endsWith('[bot]'), user];
    },
  ],
];

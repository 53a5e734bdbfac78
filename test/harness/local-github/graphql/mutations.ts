import { needAuthorOrRole, needRole } from '../access.ts';
import { setLabels, updateIssue } from '../model/issues.ts';
import { enqueue } from '../model/merging.ts';
import { setDraft } from '../model/pulls.ts';
import { addLoneComment, setResolved } from '../model/reviews.ts';
import { editText, findReaction, needWriteScope, postComment, react, withdrawReaction } from '../model/texts.ts';
import { Gap } from '../refusal.ts';
import { REACTIONS } from './issues.ts';
import { nodeWithId } from './repository.ts';

const NUMBERED = ['Issue', 'PullRequest'];
const COMMENTS = ['IssueComment', 'PullRequestReview', 'PullRequestReviewComment'];

const pull = (call, id) => nodeWithId(call, id, ['PullRequest']);
const thread = (call, id) => nodeWithId(call, id, ['PullRequestReviewThread']);

const mutations = {
  markPullRequestReadyForReview: (call, { pullRequestId }) => ({
    pullRequest: setDraft(call, pull(call, pullRequestId), false),
  }),
  convertPullRequestToDraft: (call, { pullRequestId }) => ({
    pullRequest: setDraft(call, pull(call, pullRequestId), true),
  }),
  enqueuePullRequest: (call, { pullRequestId, expectedHeadOid }) => ({
    mergeQueueEntry: enqueue(call, pull(call, pullRequestId), expectedHeadOid ?? undefined),
  }),
  updatePullRequest(call, { pullRequestId, title, body, ...others }) {
    const unknown = Object.keys(others).find((name) => name !== 'clientMutationId');
    if (unknown) throw new Gap(`updatePullRequest's ${unknown}`);
    return {
      pullRequest: updateIssue(call, pull(call, pullRequestId), { title: title ?? undefined, body: body ?? undefined }),
    };
  },

  removeLabelsFromLabelable(call, { labelableId, labelIds }) {
    const labelable = nodeWithId(call, labelableId, NUMBERED);
    const removed = labelIds.map((id) => nodeWithId(call, id, ['Label']));
    needWriteScope(call, labelable);
    needRole(call, 'triage');
    const kept = labelable.labels.filter((label) => !removed.includes(label)).map(({ name }) => name);
    setLabels(call, labelable, kept);
    return { labelable };
  },

  updateIssueComment: (call, { id, body }) => ({
    issueComment: editText(call, nodeWithId(call, id, ['IssueComment']), body),
  }),
  addComment(call, { subjectId, body }) {
    const subject = nodeWithId(call, subjectId, NUMBERED);
    return { subject, commentEdge: { node: postComment(call, subject, body) } };
  },
  minimizeComment(call, { subjectId, classifier }) {
    const comment = nodeWithId(call, subjectId, COMMENTS);
    needWriteScope(call, comment);
    needAuthorOrRole(call, comment, 'triage');
    return {
      minimizedComment: Object.assign(comment, { minimizedReason: classifier.toLowerCase().replace('_', '-') }),
    };
  },

  addReaction(call, { subjectId, content }) {
    const subject = nodeWithId(call, subjectId, [...NUMBERED, ...COMMENTS]);
    return { subject, reaction: react(call, subject, REACTIONS[content]) };
  },
  removeReaction(call, { subjectId, content }) {
    const subject = nodeWithId(call, subjectId, [...NUMBERED, ...COMMENTS]);
    const reaction = findReaction(call, subject, REACTIONS[content]) ?? null;
    if (reaction) withdrawReaction(call, subject, reaction);
    return { subject, reaction };
  },

  addPullRequestReviewThreadReply(call, { pullRequestReviewThreadId, body }) {
    const target = thread(call, pullRequestReviewThreadId);
    return { comment: addLoneComment(call, target.issue, { thread: target, body }) };
  },
  resolveReviewThread: (call, { threadId }) => ({ thread: setResolved(call, thread(call, threadId), true) }),
  unresolveReviewThread: (call, { threadId }) => ({ thread: setResolved(call, thread(call, threadId), false) }),
};

export const Mutation = Object.fromEntries(
  Object.entries(mutations).map(([name, mutate]) => [
    name,
    (_, { input }, call) => ({ clientMutationId: input.clientMutationId ?? null, ...mutate(call, input) }),
  ]),
);

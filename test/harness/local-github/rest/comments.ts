import { deleteComment, editText, findReaction, postComment, react, withdrawReaction } from '../model/texts.ts';
import { commentJson, reactionJson } from './json.ts';
import { commentIn, issueIn, reviewCommentIn, updatedSince, withId } from './lookup.ts';
import { created, NO_CONTENT, ok, page } from './replies.ts';

function reactionRoutes(subjectIn, name, nameInDelete = name) {
  return {
    [`reactions/list-for-${name}`](call) {
      const { content } = call.query;
      const reactions = subjectIn(call).reactions.filter((reaction) => !content || reaction.content === content);
      return page(call, reactions, reactionJson);
    },
    [`reactions/create-for-${name}`](call) {
      const subject = subjectIn(call);
      const reply = findReaction(call, subject, call.body.content) ? ok : created;
      return reply(reactionJson(call, react(call, subject, call.body.content)));
    },
    [`reactions/delete-for-${nameInDelete}`](call) {
      const subject = subjectIn(call);
      withdrawReaction(call, subject, withId(subject.reactions, call.params.reaction_id));
      return NO_CONTENT;
    },
  };
}

export const comments = {
  'issues/list-comments': (call) => page(call, updatedSince(call, issueIn(call).comments), commentJson),
  'issues/create-comment': (call) => created(commentJson(call, postComment(call, issueIn(call), call.body.body))),
  'issues/get-comment': (call) => ok(commentJson(call, commentIn(call))),
  'issues/update-comment': (call) => ok(commentJson(call, editText(call, commentIn(call), call.body.body))),
  'issues/delete-comment'(call) {
    deleteComment(call, commentIn(call));
    return NO_CONTENT;
  },

  ...reactionRoutes(issueIn, 'issue'),
  ...reactionRoutes(commentIn, 'issue-comment'),
  ...reactionRoutes(reviewCommentIn, 'pull-request-review-comment', 'pull-request-comment'),
};

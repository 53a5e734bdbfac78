import { needRole, needScope } from '../access.ts';
import { checkLength } from '../model/texts.ts';
import { Refusal } from '../refusal.ts';
import { statusJson } from './json.ts';
import { created } from './replies.ts';

export const checks = {
  'repos/create-commit-status'(call) {
    needScope(call, 'statuses', 'write');
    needRole(call, 'write');
    const { sha } = call.params;
    const { state, context = 'default', description = null, target_url: targetUrl = null } = call.body;
    const commit = call.git.object(sha);
    if (commit?.type !== 'Commit' || commit.oid !== sha) throw new Refusal(422, `No commit found for SHA: ${sha}`);
    checkLength('Status', 'description', description, 140);
    return created(statusJson(call, call.state.addStatus({ sha, state, context, description, targetUrl })));
  },
};

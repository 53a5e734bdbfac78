import { issueJson, pullJson, repositoryJson, userJson } from '../rest/json.ts';

export function emit(call, name, payload, extra) {
  const { kind, account } = call.caller;
  call.events.push({
    name,
    payload: { ...payload, repository: repositoryJson(call), sender: userJson(call, account) },
    byWorkflowToken: kind === 'workflow',
    ...extra,
  });
}

/** The same change is an `issues` event on an issue and a `pull_request` event on a pull request. */
export function emitChange(call, issue, action, details) {
  if (issue.type === 'Issue') emit(call, 'issues', { action, issue: issueJson(call, issue), ...details });
  else emit(call, 'pull_request', { action, number: issue.number, pull_request: pullJson(call, issue), ...details });
}

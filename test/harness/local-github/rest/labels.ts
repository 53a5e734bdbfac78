import { needRole, needScope } from '../access.ts';
import { checkLabelName, setLabels } from '../model/issues.ts';
import { checkLength, needWriteScope } from '../model/texts.ts';
import { found, invalid, Refusal } from '../refusal.ts';
import { labelJson } from './json.ts';
import { issueIn } from './lookup.ts';
import { created, ok, page } from './replies.ts';

const SCOPES = ['issues', 'pull-requests'];

export const labelNames = (list) => [list].flat().map((label) => label.name ?? label);

function relabel(call, change) {
  const issue = issueIn(call);
  needWriteScope(call, issue);
  needRole(call, 'triage');
  setLabels(call, issue, labelNames(change(issue.labels)));
  return ok(issue.labels.map((label) => labelJson(call, label)));
}

export const labels = {
  'issues/list-labels-for-repo'(call) {
    needScope(call, SCOPES, 'read');
    return page(call, call.state.labels, labelJson);
  },
  'issues/get-label'(call) {
    needScope(call, SCOPES, 'read');
    return ok(labelJson(call, found(call.state.findLabel(call.params.name))));
  },
  'issues/create-label'(call) {
    needScope(call, SCOPES, 'write');
    needRole(call, 'write');
    const { name, color = 'ededed', description = null } = call.body;
    checkLabelName(name);
    checkLength('Label', 'description', description, 100);
    if (!/^[0-9a-f]{6}$/i.test(color)) throw invalid('Label', 'color', 'color is invalid');
    if (call.state.findLabel(name)) {
      throw new Refusal(422, 'Validation Failed', [{ resource: 'Label', field: 'name', code: 'already_exists' }]);
    }
    return created(labelJson(call, call.state.addLabel({ name, color, description })));
  },

  'issues/list-labels-on-issue': (call) => page(call, issueIn(call).labels, labelJson),
  'issues/add-labels': (call) => relabel(call, (present) => [...present, ...(call.body.labels ?? [])]),
  'issues/set-labels': (call) => relabel(call, () => call.body.labels ?? []),
  'issues/remove-label': (call) =>
    relabel(call, (present) => {
      const label = call.state.findLabel(call.params.name);
      if (!present.includes(label)) throw new Refusal(404, 'Label does not exist');
      return present.filter((other) => other !== label);
    }),
};

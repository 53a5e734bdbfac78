import { hasRole, hasScope, isInstallation, needRole } from '../access.ts';
import { found, Refusal } from '../refusal.ts';
import { permissionsJson, userJson } from './json.ts';
import { ok } from './replies.ts';

export const people = {
  'users/get-authenticated'(call) {
    if (call.caller.kind === 'anonymous') throw new Refusal(401, 'Requires authentication');
    if (isInstallation(call.caller)) throw new Refusal(403, 'Resource not accessible by integration');
    return ok(userJson(call, call.caller.account));
  },

  'users/get-by-username': (call) => ok(userJson(call, found(call.state.findAccount(call.params.username)))),

  'repos/get-collaborator-permission-level'(call) {
    needRole(call, 'write');
    const { username } = call.params;
    const account = found(call.state.findAccount(username), `${username} is not a user`);
    // Every person can read a public repository.
    const role = account.role === 'none' && account.type === 'User' && !call.settings.private ? 'read' : account.role;
    return ok({
      permission: { maintain: 'write', triage: 'read' }[role] ?? role,
      role_name: role === 'none' ? '' : role,
      user: { ...userJson(call, account), permissions: { ...permissionsJson(account), pull: role !== 'none' } },
    });
  },

  'teams/get-by-name'(call) {
    teamIn(call);
    return ok({ slug: call.params.team_slug, name: call.params.team_slug });
  },

  'teams/get-membership-for-user-in-org'(call) {
    found(teamIn(call).find((member) => member === call.state.findAccount(call.params.username)));
    return ok({ state: 'active', role: 'member' });
  },
};

/** A team that the caller may not read looks just like one that does not exist. */
function teamIn(call) {
  const { caller, params } = call;
  const mayRead = hasScope(call, 'members', 'read') && (isInstallation(caller) || hasRole(caller.account, 'read'));
  return found(mayRead ? call.state.teams.get(`${params.org}/${params.team_slug}`.toLowerCase()) : undefined);
}

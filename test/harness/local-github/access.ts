import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { jwtCaller } from './app-jwt.ts';
import { Refusal } from './refusal.ts';

const ROLES = ['none', 'read', 'triage', 'write', 'maintain', 'admin'];
const LEVELS = ['none', 'read', 'write'];
const WORKFLOW_SCOPES = ['actions', 'checks', 'contents', 'issues', 'pull-requests', 'statuses'];

export const ANONYMOUS = { kind: 'anonymous' };

/** A caller is `{ kind, account, permissions }`. One without `permissions` may do whatever its account may. */
export function createTokens(state, clock) {
  const apps = [];
  const callers = new Map();
  const workflowCaller = (permissions) => ({
    kind: 'workflow',
    account: state.account('github-actions[bot]'),
    // `permissions:` has no key for these two.
    permissions: { ...expand(permissions), workflows: 'none', members: 'none' },
  });
  callers.set('local-actions', workflowCaller('write-all'));

  return {
    addApp(slug, account, permissions = 'write-all') {
      callers.set(`local-${slug}`, { kind: 'app', account, permissions: expand(permissions) });
    },
    /** An App with a key, in the form in which GitHub hands it out. `minted` lists the callers of its tokens. */
    registerApp(account, permissions) {
      const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
      const id = 500_000 + apps.length;
      const installation = { id: id * 10, permissions: expand(permissions) };
      const pem = privateKey.export({ type: 'pkcs1', format: 'pem' });
      apps.push({ id, clientId: `Iv23li${id}`, account, publicKey, privateKey: pem, installation, minted: [] });
      return apps.at(-1);
    },
    mint(app, grant) {
      const token = `ghs_${app.id}_${randomBytes(24).toString('base64url')}`;
      const caller = { kind: 'app', account: app.account, token, expires: clock.seconds() + 3600, ...grant };
      callers.set(token, caller);
      app.minted.push(caller);
      return caller;
    },
    /** A workflow token or, given a `login`, that person's fine-grained token. */
    issue({ permissions = 'write-all', login } = {}) {
      const token = `${login ? 'github_pat' : 'ghs_15368'}_${randomBytes(24).toString('base64url')}`;
      // A fine-grained token cannot be given the checks permission.
      const granted = { ...expand(permissions), checks: 'none' };
      const personal = login && { kind: 'user', account: state.account(login), permissions: granted };
      callers.set(token, personal || workflowCaller(permissions));
      return token;
    },
    revoke: (token) => void callers.set(token, undefined),
    /** Undefined for bad credentials, or `{ refusal }` where GitHub says more. */
    callerOf(token) {
      if (token === undefined) return ANONYMOUS;
      const account = token.startsWith('local-') && state.findAccount(token.slice('local-'.length));
      const caller = callers.has(token) || !account ? callers.get(token) : { kind: 'user', account };
      if (caller?.account.deleted || caller?.expires <= clock.seconds()) return undefined;
      return caller ?? jwtCaller(token, apps, clock.seconds());
    },
  };
}

function expand(permissions) {
  if (typeof permissions !== 'string') return permissions;
  return Object.fromEntries(WORKFLOW_SCOPES.map((scope) => [scope, permissions.replace('-all', '')]));
}

export const covers = (granted, wanted) =>
  Object.entries(wanted).every(([scope, level]) => hasScope({ caller: { permissions: granted } }, scope, level));

export const isInstallation = (caller) => caller.kind === 'workflow' || caller.kind === 'app';

export const hasRole = (account, role) => ROLES.indexOf(account?.role ?? 'none') >= ROLES.indexOf(role);

/** An installation has no role: its scopes alone bind it. */
export const actsAs = ({ caller }, role) => isInstallation(caller) || hasRole(caller.account, role);

export const seesRepository = (call) => !call.settings.private || call.caller.kind === 'jwt' || actsAs(call, 'read');

export const scopeOf = (issue) => (issue.type === 'PullRequest' ? 'pull-requests' : 'issues');

export function hasScope({ caller }, scope, level) {
  if (caller.kind === 'anonymous') return level === 'read';
  return !caller.permissions || LEVELS.indexOf(caller.permissions[scope] ?? 'none') >= LEVELS.indexOf(level);
}

/** Any one of `scopes` will do. Reads need theirs in a public repository too, so that a missing scope always shows. */
export function needScope(call, scopes, level) {
  if ([scopes].flat().some((scope) => hasScope(call, scope, level))) return;
  if (call.caller.kind === 'anonymous') throw new Refusal(401, 'Requires authentication');
  const holder = isInstallation(call.caller) ? 'integration' : 'personal access token';
  throw new Refusal(403, `Resource not accessible by ${holder}`);
}

export function needRole(call, role) {
  if (!actsAs(call, role)) throw new Refusal(403, `Must have ${role} access to the repository.`);
}

export function needAuthorOrRole(call, subject, role) {
  if (subject.author !== call.caller.account) needRole(call, role);
}

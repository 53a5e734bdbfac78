import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getExecOutput } from '@actions/exec';
import { which } from '@actions/io';
import { CONFIG_PATH } from '../../config/paths.ts';
import { deriveMarkerKey } from '../../formats/marker-signature.ts';
import { UsageError } from '../../errors.ts';
import { Git } from '../../git/git.ts';
import { findTopFolder, readDefaultRemoteUrl } from '../../git/user-repository.ts';
import type { Actor } from '../../lifecycle/facts/snapshot.ts';
import { Job } from '../../job/job.ts';
import type { Environment } from '../../system/environment.ts';
import { withHost } from '../host.ts';
import { terminalLog } from './terminal.ts';

/** The options of every command that reaches GitHub. */
export interface GitHubFlags {
  repo?: string;
  identity?: string;
}

export interface Address {
  /** `owner/name` */
  repository: string;
  serverUrl: string;
  apiUrl: string;
  graphqlUrl: string;
  /** False for a host that only a git remote names, which need not be a GitHub at all. */
  known: boolean;
}

/** There is no repository or no token to reach GitHub with. A command that can do without catches this. */
export class NoAccess extends UsageError {}

/** Runs `use` with a `Job` that reaches the repository's GitHub with the user's token. */
export async function withGitHub<T>(root: string, flags: GitHubFlags, use: (job: Job) => Promise<T>): Promise<T> {
  const { env } = process;
  const identity = parseIdentity(flags.identity);
  const git = await Git.at(process.cwd(), env);
  const address = resolveAddress(flags.repo, env, await readDefaultRemoteUrl(git));
  const token = await findToken(address, env);
  const markerKey = env.AGENT_ACTION_MARKER_SECRET ? deriveMarkerKey(env.AGENT_ACTION_MARKER_SECRET) : undefined;
  const top = await findTopFolder(git);
  const { repository, serverUrl, apiUrl, graphqlUrl } = address;
  const logs = join(tmpdir(), 'agent-action-logs');
  return withHost({ place: 'workstation', log: terminalLog(), root, temp: tmpdir(), logs }, (host) =>
    use(
      new Job({
        host,
        connection: { repository, apiUrl, graphqlUrl, token: async () => token, markerKey },
        serverUrl,
        config: { path: CONFIG_PATH, required: false, identity, overrides: {} },
        workspace: top ?? join(host.scratch, 'workspace'),
        run: { id: 0, attempt: 0, workflow: '', workflowFile: '' },
        dryRun: false,
      }),
    ),
  );
}

/** Whose markers count. A person's token only reads here, so the default is the workflow's identity and not theirs. */
export function parseIdentity(written?: string): Actor {
  const [, login, bot] = /^@?([\w-]+)(\[bot\])?$/.exec(written?.trim() || 'github-actions[bot]') ?? [];
  if (login) return { login, bot: !!bot };
  throw new UsageError(
    `The identity "${written}" is no login. Write "my-app[bot]" for an App, or a token's owner's login.`,
  );
}

export function resolveAddress(repo: string | undefined, env: Environment, remote?: string): Address {
  const named = repo || env.GITHUB_REPOSITORY;
  const place = named ? parseName(named) : parseRemote(remote ?? '');
  if (named && !place) throw new UsageError(`"${named}" is no repository. Write OWNER/NAME, or its URL.`);
  if (!place) throw new NoAccess('No git remote here names a repository. Give one with --repo OWNER/NAME.');

  const [server, api, graphql] = ['GITHUB_SERVER_URL', 'GITHUB_API_URL', 'GITHUB_GRAPHQL_URL'].map((name) => {
    const url = env[name]?.replace(/\/+$/, '') || undefined;
    if (!url || (/^https?:/.test(url) && URL.canParse(url))) return url;
    throw new UsageError(`${name} is "${url}". Write a whole URL, starting with https://.`);
  });
  const behindApi = api?.replace(/\/api\/v3$/, '').replace(/\/\/api\./, '//');
  const serverUrl = server ?? behindApi ?? place.serverUrl ?? 'https://github.com';
  // GitHub's own hosts serve the API from a subdomain, and an Enterprise Server from a path.
  const hosted = /^github\.com$|\.ghe\.com$/.test(new URL(serverUrl).hostname);
  const apiUrl = api ?? (hosted ? serverUrl.replace('//', '//api.') : `${serverUrl}/api/v3`);
  return {
    repository: place.repository,
    serverUrl,
    apiUrl,
    graphqlUrl: graphql ?? `${apiUrl.replace(/\/v3$/, '')}/graphql`,
    known: hosted || !!(named || server || api),
  };
}

type ParsedRepository = { repository: string; serverUrl?: string };

function parseName(name: string): ParsedRepository | undefined {
  return /^[\w-]+\/[\w.-]+$/.test(name) ? { repository: name } : parseRemote(name);
}

function parseRemote(remote: string): ParsedRepository | undefined {
  const address = remote.includes('://') ? remote : remote.replace(/^([^/:]+):\/?/, 'ssh://$1/');
  if (!URL.canParse(address)) return undefined;
  const { protocol, origin, hostname, pathname } = new URL(address);
  const repository = /^\/([\w-]+\/[\w.-]+?)(\.git)?\/?$/.exec(pathname)?.[1];
  if (!repository || !hostname) return undefined;
  // The port of an SSH address is not that of the web.
  const serverUrl = protocol.startsWith('http') ? origin : `https://${hostname.replace(/^ssh\.(?=github\.com$)/, '')}`;
  return { repository, serverUrl };
}

async function findToken({ serverUrl, known }: Address, env: Environment): Promise<string> {
  const given = known && (env.GH_TOKEN || env.GITHUB_TOKEN);
  if (given) return given;
  const { host } = new URL(serverUrl);
  const gh = await which('gh');
  const options = { silent: true, ignoreReturnCode: true };
  const answer = gh ? await getExecOutput(`"${gh}"`, ['auth', 'token', '--hostname', host], options) : undefined;
  if (answer?.exitCode === 0 && answer.stdout.trim()) return answer.stdout.trim();
  const variables = known ? 'GH_TOKEN' : `GH_TOKEN together with GITHUB_SERVER_URL=${serverUrl}`;
  throw new NoAccess(`There is no token for ${host}. Run \`gh auth login\`, or set ${variables}.`);
}

import { UserError } from '../../errors.ts';
import type { Actor } from '../../lifecycle/facts/snapshot.ts';
import type { Client } from '../client.ts';
import { ignoreStatuses } from '../errors.ts';

/** How long an answer is reused. A long run must notice when someone loses access. */
const CACHE_MS = 10 * 60_000;

/** Finds out who may approve: those listed under `approvers` or, if nobody is, those with write access. */
export class Approvers {
  readonly #client: Client;
  readonly #answers = new Map<string, { at: number; yes: boolean }>();

  constructor(client: Client) {
    this.#client = client;
  }

  /** Returns the logins of the approvers among these people, in lower case. */
  async findAmong(people: (Actor | null)[], whitelist: string[]): Promise<Set<string>> {
    const logins = new Set(people.flatMap((actor) => (actor && !actor.bot ? actor.login.toLowerCase() : [])));
    const approvers = new Set<string>();
    for (const login of logins) if (await this.#isApprover(login, whitelist)) approvers.add(login);
    return approvers;
  }

  async #isApprover(login: string, whitelist: string[]): Promise<boolean> {
    if (whitelist.length === 0) return this.#cached(login, () => this.#canWrite(login));
    if (whitelist.some((entry) => entry.toLowerCase() === login)) return true;
    for (const team of whitelist.filter((entry) => entry.includes('/'))) {
      if (await this.#cached(`${team}/${login}`, () => this.#isMember(team, login))) return true;
    }
    return false;
  }

  async #cached(question: string, ask: () => Promise<boolean>): Promise<boolean> {
    const known = this.#answers.get(question);
    if (known && known.at > Date.now() - CACHE_MS) return known.yes;
    const yes = await ask();
    this.#answers.set(question, { at: Date.now(), yes });
    return yes;
  }

  async #canWrite(username: string): Promise<boolean> {
    const route = 'GET /repos/{owner}/{repo}/collaborators/{username}/permission';
    const answer = await ignoreStatuses([404], this.#client.rest(route, { username }, 'contents: read'));
    return answer?.permission === 'write' || answer?.permission === 'admin';
  }

  async #isMember(team: string, username: string): Promise<boolean> {
    const [org = '', team_slug = ''] = team.split('/');
    const route = 'GET /orgs/{org}/teams/{team_slug}/memberships/{username}';
    const membership = await ignoreStatuses(
      [403, 404],
      this.#client.rest(route, { org, team_slug, username }, 'members: read'),
    );
    if (membership) return membership.state === 'active';

    // GitHub answers the same for a non-member as for a team that the token cannot see.
    const canSeeTeam = await this.#cached(team, async () => {
      const request = this.#client.rest('GET /orgs/{org}/teams/{team_slug}', { org, team_slug }, 'members: read');
      return (await ignoreStatuses([403, 404], request)) !== undefined;
    });
    if (canSeeTeam) return false;
    throw new UnreadableTeam(
      `The token cannot read the team ${team}, which is listed under "approvers". Check its name. The workflow's own token never can: list logins instead, or set "github-token" to a token that may read the organisation's members.`,
    );
  }
}

export class UnreadableTeam extends UserError {}

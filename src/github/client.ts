import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import type { MarkerKey } from '../formats/marker-signature.ts';
import { TransientError, UserError } from '../errors.ts';
import { withToken } from '../system/token.ts';
import type { TokenSource } from '../system/token.ts';
import { toRequestError, GitHubError, rateLimitWait, ignoreStatuses } from './errors.ts';
import type { Headers } from './errors.ts';
import { lightFetch } from './proxy.ts';

/** GitHub allows 80 writes a minute. Staying under that needs no pause until a run is unusually busy. */
const WRITES_PER_MINUTE = 70;

export interface Connection {
  apiUrl: string;
  graphqlUrl: string;
  /** `owner/name` */
  repository: string;
  token: TokenSource;
  /** If set, the markers that are written are signed with it, and only those that it signed are read. */
  markerKey?: MarkerKey;
}

interface GraphqlError {
  type?: string;
  message: string;
  path?: (string | number)[];
}

export interface QueryOptions {
  /** What the workflow must grant for this to work, such as `issues: read`. */
  needs: string;
  /** Errors that only mean that something optional is not there. Any other fails the whole query. */
  tolerate?: (error: GraphqlError) => boolean;
}

/** Requests to one repository. A failure is not retried here, since only reading again can tell whether a write happened. */
export class Client {
  readonly owner: string;
  readonly name: string;
  readonly markerKey: MarkerKey | undefined;
  readonly #connection: Connection;
  readonly #octokit: ReturnType<typeof getOctokit>;
  readonly #polled = new Map<string, { body: string; etag?: Headers[string] }>();
  #writes: number[] = [];
  #clockOffset = 0;

  constructor(connection: Connection) {
    [this.owner = '', this.name = ''] = connection.repository.split('/');
    this.markerKey = connection.markerKey;
    this.#connection = connection;
    // The token is set on each request, since it may be renewed.
    const authStrategy = (): { hook: Function } => ({ hook: (send: Function, options: unknown) => send(options) });
    this.#octokit = getOctokit('unused', {
      baseUrl: connection.apiUrl,
      authStrategy,
      request: { fetch: lightFetch() },
    });
  }

  /** GitHub's time, which is what the times in a snapshot must be compared with. */
  now(): Date {
    return new Date(Date.now() + this.#clockOffset);
  }

  async rest<T = unknown>(route: string, parameters: Record<string, unknown>, needs: string): Promise<T> {
    if (!route.startsWith('GET ')) await this.#pace();
    const place = route.includes('{owner}') ? { owner: this.owner, repo: this.name } : {};
    return (await this.#send<T>(route, { ...place, ...parameters }, needs)).data;
  }

  /** Whether a list differs from when it was last asked for, or at first from an empty one. "No" costs no rate limit. */
  async hasChanged(route: string, parameters: Record<string, unknown>, needs: string): Promise<boolean> {
    const key = JSON.stringify([route, parameters]);
    const before = this.#polled.get(key) ?? { body: '[]' };
    const conditions = before.etag ? { 'if-none-match': before.etag } : {};
    const response = await ignoreStatuses(
      [304],
      this.#send(route, { owner: this.owner, repo: this.name, ...parameters }, needs, conditions),
    );
    if (!response) return false;
    const body = JSON.stringify(response.data);
    this.#polled.set(key, { body, etag: response.headers.etag });
    return body !== before.body;
  }

  async query<T>(query: string, variables: Record<string, unknown>, { needs, tolerate }: QueryOptions): Promise<T> {
    if (query.startsWith('mutation')) await this.#pace();
    const route = `POST ${this.#connection.graphqlUrl}`;
    const { data, headers } = await this.#send<{ data?: T; errors?: GraphqlError[] }>(
      route,
      { query, variables },
      needs,
    );
    const error = data.errors?.find((candidate) => !tolerate?.(candidate));
    if (!error && data.data) return data.data;
    const message = `GitHub says: ${error?.message ?? 'nothing'}`;
    if (error?.type === 'RATE_LIMITED' || error?.type === 'RATE_LIMIT')
      throw new TransientError(message, rateLimitWait(headers, this.now()));
    if (error?.type === 'FORBIDDEN')
      throw toRequestError({ status: 403, message: error.message, headers }, needs, this.now());
    if (error?.type === 'NOT_FOUND') throw new GitHubError(404, message);
    // An error with no path is about the query itself, and sending it again cannot help.
    if (error?.type === 'UNPROCESSABLE' || (error && !('data' in data) && !/went wrong|time/i.test(message))) {
      throw new GitHubError(422, message);
    }
    throw new TransientError(`GitHub's answer was incomplete. ${message}`);
  }

  /** Asks for fields of the repository, and for any others `beside` it. */
  queryRepository<T, Beside = unknown>(
    fields: string,
    options: QueryOptions,
    beside = '',
  ): Promise<Beside & { repository: T }> {
    const query = `query($owner: String!, $name: String!) { repository(owner: $owner, name: $name) { ${fields} } ${beside} }`;
    return this.query(query, { owner: this.owner, name: this.name }, options);
  }

  #send<T>(
    route: string,
    parameters: Record<string, unknown>,
    needs: string,
    headers: Headers = {},
  ): Promise<{ data: T; headers: Headers }> {
    return withToken(this.#connection.token, async (token) => {
      try {
        const response = await this.#octokit.request(route, {
          ...parameters,
          headers: { ...headers, authorization: `Bearer ${token}` },
        });
        this.#setClock(response.headers);
        return response;
      } catch (error) {
        if (error instanceof UserError || !(error instanceof Error)) throw error;
        const { status, response } = error as { status?: number; response?: { headers: Headers } };
        if (response) this.#setClock(response.headers);
        throw toRequestError({ status, message: error.message, headers: response?.headers ?? {} }, needs, this.now());
      }
    });
  }

  #setClock({ date }: Headers): void {
    this.#clockOffset = Date.parse(String(date)) - Date.now() || this.#clockOffset;
  }

  async #pace(): Promise<void> {
    this.#writes = this.#writes.filter((time) => time > this.now().getTime() - 60_000);
    const oldest = this.#writes.at(-WRITES_PER_MINUTE);
    if (oldest) await sleep(oldest + 60_000 - this.now().getTime());
    this.#writes.push(this.now().getTime());
  }
}

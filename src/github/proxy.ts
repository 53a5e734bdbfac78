import { HttpClient } from '@actions/http-client';
import { fetch } from 'undici';
import type { RequestInit, Response } from 'undici';

/**
 * Follows the runner's proxy settings for this URL. The toolkit's default decides once, for `GITHUB_API_URL`,
 * which is wrong for attachments and for a CLI that talks to an Enterprise Server.
 */
export function fetchWithProxy(url: string, init: RequestInit): Promise<Response> {
  return fetch(url, { ...init, dispatcher: new HttpClient().getAgentDispatcher(url) });
}

import type { Client } from '../client.ts';
import { ignoreStatuses } from '../errors.ts';

/** Whether a comment's 👍 reactions differ from when this was last asked. False if the comment is gone. */
export async function haveThumbsUpChanged(client: Client, comment_id: number): Promise<boolean> {
  const route = 'GET /repos/{owner}/{repo}/issues/comments/{comment_id}/reactions';
  const parameters = { comment_id, content: '+1', per_page: 100 } as const;
  return (await ignoreStatuses([404], client.hasChanged(route, parameters, 'issues: read'))) ?? false;
}

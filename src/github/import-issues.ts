import type { Client } from './client.ts';
import { PagedList } from './paging.ts';
import type { Page } from './paging.ts';

interface IssueBody {
  number: number;
  body: string;
}

const ISSUES = new PagedList<IssueBody>('issues', 'number body');

/** Of every issue in the repository, open or closed. */
export async function listIssueBodies(client: Client): Promise<IssueBody[]> {
  const { repository } = await client.queryRepository<{ __typename: string; id: string; issues: Page<IssueBody> }>(
    `__typename id ${ISSUES.first()}`,
    { needs: 'issues: read' },
  );
  return ISSUES.readAll(client, repository, repository.issues);
}

/** Returns the new issue's number. */
export async function openIssue(client: Client, issue: { title: string; body: string }): Promise<number> {
  const { number } = await client.rest('POST /repos/{owner}/{repo}/issues', issue, 'issues: write');
  return number;
}

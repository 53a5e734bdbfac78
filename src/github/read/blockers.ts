import type { Dependency } from '../../text/dependencies.ts';
import type { Client } from '../client.ts';
import type { RawIssue } from './issue.ts';

type Found = { item: { issueState?: string; pullState?: string } | null } | null;

/** For each issue, those of its dependencies that are still open: GitHub's "blocked by" links, and those written in its text. */
export async function readOpenBlockers(
  client: Client,
  issues: { raw: RawIssue; written: Dependency[] }[],
): Promise<string[][]> {
  const home = `${client.owner}/${client.name}`;
  const formatName = ({ repository = home, number }: Dependency): string =>
    `${repository.toLowerCase() === home.toLowerCase() ? '' : repository}#${number}`;

  // Issues that were read together need no further request.
  const open = new Map(issues.map(({ raw }) => [`#${raw.number}`, raw.state === 'OPEN']));
  const unknown = [...new Map(issues.flatMap(({ written }) => written).map((one) => [formatName(one), one]))].filter(
    ([name]) => !open.has(name),
  );
  for (let start = 0; start < unknown.length; start += 100) {
    const batch = unknown.slice(start, start + 100);
    const fields = batch.map(([, { repository = home, number }], index) => {
      const [owner, name] = repository.split('/').map((part) => JSON.stringify(part));
      return `d${index}: repository(owner: ${owner}, name: ${name}) { item: issueOrPullRequest(number: ${number}) {
        ... on Issue { issueState: state } ... on PullRequest { pullState: state } } }`;
    });
    // An issue that is missing or hidden from the token does not block, since it would block for ever.
    const found = await client.query<Record<string, Found>>(
      `query { ${fields.join(' ')} }`,
      {},
      {
        needs: 'issues: read',
        tolerate: ({ type }) => type === 'NOT_FOUND',
      },
    );
    batch.forEach(([name], index) => open.set(name, Object.values(found[`d${index}`]?.item ?? {}).includes('OPEN')));
  }

  return issues.map(({ raw, written }) => {
    const native = (raw.blockedBy?.nodes ?? []).flatMap((node) =>
      node?.state === 'OPEN' ? formatName({ repository: node.repository.nameWithOwner, number: node.number }) : [],
    );
    return [
      ...new Set([...native, ...written.map(formatName).filter((name) => open.get(name) && name !== `#${raw.number}`)]),
    ];
  });
}

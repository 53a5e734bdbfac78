import type { Facts } from '../../lifecycle/facts/facts.ts';
import { listReferencedNumbers } from '../../lifecycle/facts/references.ts';
import type { ReferencedIssue, References } from '../../lifecycle/facts/references.ts';
import type { Client } from '../client.ts';
import { PagedList } from '../paging.ts';
import type { Page } from '../paging.ts';
import type { Approvers } from './approvers.ts';
import { ACTOR, authoredTextFields, readAuthoredText, toActor } from './authored-text.ts';
import type { RawActor, RawAuthoredText } from './authored-text.ts';

const MAX_ISSUES = 5;
/** Each person costs a request, and a popular issue has hundreds of 👍. */
const MAX_THUMBS = 10;

interface RawRename {
  createdAt: string;
  actor: RawActor;
}

interface RawReferenced extends RawAuthoredText {
  number: number;
  title: string;
  issueState?: string;
  pullState?: string;
  timelineItems: Page<RawRename>;
}

const RENAMES = new PagedList<RawRename>(
  'timelineItems',
  `... on RenamedTitleEvent { createdAt actor ${ACTOR} }`,
  'itemTypes: [RENAMED_TITLE_EVENT]',
);

/** Reads the issues and pull requests that an issue's trusted text refers to. With none, it makes no request. */
export async function readReferences(client: Client, approvers: Approvers, facts: Facts): Promise<References> {
  const numbers = listReferencedNumbers(facts);
  const issues = numbers.length > 0 ? await readIssues(client, numbers.slice(0, MAX_ISSUES)) : [];
  const people = issues.flatMap(({ author, editors, thumbsUp }) => [
    author,
    ...editors,
    ...thumbsUp.slice(-MAX_THUMBS).map(({ by }) => by),
  ]);
  const found = await approvers.findAmong(people, facts.config.approvers);
  return { issues, approvers: found, unread: numbers.slice(MAX_ISSUES) };
}

async function readIssues(client: Client, numbers: number[]): Promise<ReferencedIssue[]> {
  const common = `${authoredTextFields()} number title ${RENAMES.first()}`;
  const fields = numbers.map(
    (number) => `item${number}: issueOrPullRequest(number: ${number}) {
      ... on Issue { ${common} issueState: state } ... on PullRequest { ${common} pullState: state } }`,
  );
  const { repository } = await client.queryRepository<Record<string, RawReferenced | null>>(fields.join(' '), {
    needs: ['issues: read', 'pull-requests: read'],
    // "#333" may be a colour.
    tolerate: ({ type }) => type === 'NOT_FOUND',
  });

  const issues: ReferencedIssue[] = [];
  for (const number of numbers) {
    const raw = repository[`item${number}`];
    if (raw) issues.push(await completeIssue(client, raw));
  }
  return issues;
}

async function completeIssue(client: Client, raw: RawReferenced): Promise<ReferencedIssue> {
  const text = await readAuthoredText(client, raw);
  const renames = await RENAMES.readAll(client, raw, raw.timelineItems);
  return {
    ...text,
    number: raw.number,
    title: raw.title,
    kind: (raw.pullState ? `${raw.pullState} pull request` : `${raw.issueState} issue`).toLowerCase(),
    editors: [...text.editors, ...renames.map(({ actor }) => toActor(actor))],
    lastEditedAt: [text.lastEditedAt ?? '', ...renames.map(({ createdAt }) => createdAt)].toSorted().at(-1) || null,
  };
}

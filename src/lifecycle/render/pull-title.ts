import type { PlannedTask } from '../../formats/contract.ts';
import { inertCommitText } from '../../text/inert-text.ts';
import { visibleLine } from '../../text/visible-text.ts';
import { count, listed, shorten } from '../../text/words.ts';
import type { Facts } from '../facts/facts.ts';

const USUAL_LENGTH = 72;
const LONGEST = 120;
const MENTION = /(?<![\w`])@[a-z\d][\w/-]*/gi;

/** The title that a plan gives to the pull request: the agent's own, or else one made from the tasks. */
export function chooseTitle(facts: Facts, given: string | undefined, tasks: PlannedTask[]): string | undefined {
  if (tasks.length === 0) return undefined;
  // A new plan covers only what is left, so its tasks alone do not describe the change.
  const earlier = listPlansOnBranch(facts).at(-1)?.title;
  return toSubject(given ?? '') || earlier || toSubject(joinTitles(tasks.map(({ title }) => title)));
}

export function pullTitle({ botComments, issue, issueTrustedSince }: Facts): string {
  const fallback = issueTrustedSince ? toSubject(issue.title) : '';
  return botComments.proposal?.title || fallback || `Work on issue ${issue.number}`;
}

/** The plans under which work has been completed, oldest first. */
export function listPlansOnBranch({ botComments, branch }: Facts): Facts['botComments']['proposals'] {
  return botComments.proposals.filter(({ digest }) =>
    branch?.commits.some(({ status, trailers }) => status === 'completed' && trailers.plan === digest),
  );
}

function joinTitles([first = '', ...rest]: string[]): string {
  const all = listed([first, ...rest.map((title) => title.replace(/^[A-Z](?=[a-z]+\b)/, (c) => c.toLowerCase()))]);
  return rest.length === 0 || all.length <= USUAL_LENGTH ? all : `${first}, and ${count(rest.length, 'more change')}`;
}

/** It becomes the subject of a squashed commit. A subject is never a trailer, so the prefix spares `fix: …` that escape. */
function toSubject(title: string): string {
  const line = visibleLine(title).replace(MENTION, '`$&`');
  return shorten(inertCommitText(`. ${line}`).slice(2), LONGEST);
}

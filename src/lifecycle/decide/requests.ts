import { firstLine, shorten } from '../../text/words.ts';
import { ciVerdict, decideCiAction } from './ci.ts';
import { getArgument } from '../facts/conversation.ts';
import type { Facts } from '../facts/facts.ts';
import {
  listFeedback,
  feedbackText,
  feedbackTitle,
  groupBy,
  isMisplacedCommand,
  settledSources,
} from '../facts/feedback.ts';
import type { Feedback } from '../facts/feedback.ts';
import { wasRefused } from './blocks.ts';
import { getOrigin } from '../facts/origin.ts';

const TITLE_LENGTH = 80;

/** Something besides the plan that asks for work. */
export interface Request {
  title: string;
  description: string;
  sources: string[];
}

/** What asks for work and is not in the tracker yet. It joins the tracker in the commit that deals with it. */
export function listNewRequests(facts: Facts): Request[] {
  const { pull, branch, repository } = facts;
  // A revert takes an added task out of the tracker again, but its commit still names the command.
  const added = (branch?.commits ?? []).map(({ trailers }) => `add:${trailers.command}`);
  const taken = new Set([
    ...added,
    ...settledSources(facts),
    ...(branch?.tracker?.tasks ?? []).flatMap(({ sources }) => sources),
  ]);
  const isNew = ({ sources }: Pick<Request, 'sources'>): boolean => !sources.some((source) => taken.has(source));
  const feedback = groupBy(
    listFeedback(facts).filter((item) => !taken.has(item.source) && !isMisplacedCommand(item)),
    ({ place }) => place,
  );
  const asked = [...additions(facts).filter(isNew), ...feedback.map((items) => answering(facts, items))];

  // Any commit makes the checks run again and may end a conflict, so those wait until nothing else is left.
  const busy =
    asked.length > 0 ||
    branch?.tracker?.tasks.some(({ status, sources }) => status === 'blocked' && sources.length > 0);
  if (busy || pull?.state !== 'open' || pull.draft || !branch) return asked;
  if (pull.conflicts && pull.head === branch.head)
    return [merging(facts, [`conflict:${repository.head}`])].filter(isNew);
  return decideCiAction(facts) === 'repair' ? [repairing([`checks:${branch.head}`])].filter(isNew) : [];
}

/** What a tracked task's sources ask for now. Undefined once they no longer do, or if they never did. */
export function findOpenRequest(facts: Facts, sources: string[]): Request | undefined {
  switch (getOrigin({ sources })) {
    case 'command':
      return additions(facts).find((request) => request.sources[0] === sources[0]);
    case 'checks':
      return ciVerdict(facts).kind === 'green' ? undefined : repairing(sources);
    case 'conflict':
      return facts.pull?.conflicts === false && facts.pull.head === facts.branch?.head
        ? undefined
        : merging(facts, sources);
    default: {
      const settled = settledSources(facts);
      const [first, ...rest] = listFeedback(facts).filter(
        ({ source }) => sources.includes(source) && !settled.has(source),
      );
      return first && { ...answering(facts, [first, ...rest]), sources };
    }
  }
}

function additions(facts: Facts): Request[] {
  return facts.commands
    .filter((command) => command.name === 'add' && getArgument(command) && !wasRefused(facts, command))
    .map((command) => ({
      title: shorten(firstLine(getArgument(command)), TITLE_LENGTH),
      description: getArgument(command),
      sources: [`add:${command.comment.id}`],
    }));
}

function answering(facts: Facts, items: [Feedback, ...Feedback[]]): Request {
  return {
    title: feedbackTitle(items[0]),
    description: feedbackText(facts, items),
    sources: items.map(({ source }) => source),
  };
}

function repairing(sources: string[]): Request {
  return {
    title: 'Make the failed checks pass',
    description: 'Find why the checks failed on this branch, and fix the cause.',
    sources,
  };
}

function merging({ repository: { defaultBranch } }: Facts, sources: string[]): Request {
  return {
    title: `Merge ${defaultBranch} in`,
    description: `Resolve the conflicts between this branch and ${defaultBranch}.`,
    sources,
  };
}

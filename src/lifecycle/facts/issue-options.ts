import { findChoice, withEnvironment } from '../../config/environment.ts';
import type { EnvironmentChoice } from '../../config/environment.ts';
import type { Config } from '../../config/schema.ts';
import { readDetected } from '../../formats/plan.ts';
import { extractProse, visibleLine } from '../../text/visible-text.ts';
import type { Facts } from './facts.ts';
import { isApprover } from './trust.ts';

// How an issue asks to be worked on. A plan shows these terms, and its approval fixes them.

/** The newest choice in trusted text, or else that of a label. */
export function chosenEnvironment(facts: Facts): EnvironmentChoice | undefined {
  const { issue, issueTrustedSince, trustedComments, config } = facts;
  const bodies = [
    ...(issueTrustedSince ? [issue] : []),
    ...trustedComments.map(({ comment }) => comment).filter(({ on }) => on === issue.number),
  ];
  const texts = [
    issueTrustedSince ? visibleLine(issue.title) : '',
    ...bodies.filter(({ body }) => body.includes('env=')).map(({ body }) => extractProse(body)),
  ];
  const name = labelled(facts, 'env');
  return findChoice(texts.join('\n'), config) ?? (name ? { name, values: {} } : undefined);
}

/** The config with the environment and the commands that the plan shows. */
export function approvedConfig({ config, botComments }: Facts): Config {
  const { environment, text = '' } = botComments.proposal ?? {};
  return { ...withEnvironment(config, environment), detected: readDetected(text) };
}

export function chosenTemplate(facts: Facts): string | undefined {
  return labelled(facts, 'template');
}

/** The NAME of the newest `KIND:NAME` label that an approver added and that is still there. */
function labelled({ issue, trustedActors, config }: Facts, kind: 'env' | 'template'): string | undefined {
  if (kind === 'env' && Object.keys(config.environments).length === 0) return undefined;
  const additions = issue.events.filter((event) => event.kind === 'labeled' && event.subject?.startsWith(`${kind}:`));
  const standing = additions.filter(
    (event) =>
      issue.labels.includes(event.subject ?? '') &&
      additions.findLast(({ subject }) => subject === event.subject) === event,
  );
  return standing
    .findLast(({ by }) => isApprover(by, trustedActors))
    ?.subject?.slice(kind.length + 1)
    .trim();
}

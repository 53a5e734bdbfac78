import type { Config } from '../../config/schema.ts';
import type { Actor, AuthoredText } from './snapshot.ts';

export interface TrustedActors {
  approvers: ReadonlySet<string>;
  /** Bots trusted for their text, never for approval. */
  bots: ReadonlySet<string>;
}

export function listTrustedActors(approvers: ReadonlySet<string>, config: Config): TrustedActors {
  const bots = config['trusted-bots'].map((name) => name.toLowerCase().replace(/\[bot\]$/, ''));
  return { approvers, bots: new Set(bots) };
}

export function isApprover(actor: Actor | null, trustedActors: TrustedActors): actor is Actor {
  return actor !== null && !actor.bot && trustedActors.approvers.has(actor.login.toLowerCase());
}

/** An App and a person can have the same name. */
export function isSame(one: Actor | null, other: Actor | null): boolean {
  return !!one && !!other && one.bot === other.bot && one.login.toLowerCase() === other.login.toLowerCase();
}

export function isUntouchedByOthers(text: AuthoredText): boolean {
  return text.editors.every((editor) => isSame(editor, text.author));
}

/** The time from which a text, as it now stands, has been trusted. Undefined if it is not. */
export function trustedSince(text: AuthoredText, trustedActors: TrustedActors): string | undefined {
  const isTrustedAuthor = (actor: Actor | null): boolean =>
    actor?.bot ? trustedActors.bots.has(actor.login.toLowerCase()) : isApprover(actor, trustedActors);
  if ([text.author, ...text.editors].every(isTrustedAuthor)) return text.lastEditedAt ?? text.createdAt;

  // GitHub's times are whole seconds, so a tie could hide an edit made after the reaction.
  const thumbs = text.thumbsUp.filter(({ by, at }) => isApprover(by, trustedActors) && at > (text.lastEditedAt ?? ''));
  return thumbs.map(({ at }) => at).toSorted()[0];
}

/** Whether it is the workflow's own token, which triggers few workflows and may not edit any. */
export function isWorkflowToken({ bot, login }: Actor): boolean {
  return bot && login === 'github-actions';
}

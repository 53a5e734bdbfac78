import { OPENING } from '../../formats/marker.ts';

/** One write that brings what people see into line with the decision. */
export type DisplayUpdate =
  | { kind: 'comment'; on: number; body: string }
  | { kind: 'react'; id: number }
  | { kind: 'add-label'; label: string }
  | DisplayEdit;

/** An update that creates nothing, so that several can share a request. `node` is the GraphQL id of what it changes. */
export type DisplayEdit =
  | { kind: 'edit-comment'; node: string; id: number; body: string }
  | { kind: 'remove-label'; node: string; label: string; labelNode: string }
  | { kind: 'describe-pull'; node: string; number: number; body: string; title?: string };

/** An update as the end of the sentence "It would …". */
export function describeDisplayUpdate(update: DisplayUpdate): string {
  switch (update.kind) {
    case 'comment':
      return `comment on #${update.on}`;
    case 'edit-comment':
      return update.body.startsWith(`${OPENING}status`) ? 'update the status comment' : 'mark a revision as replaced';
    case 'react':
      return 'acknowledge a command';
    case 'add-label':
      return `add the label ${update.label}`;
    case 'remove-label':
      return `remove the label ${update.label}`;
    case 'describe-pull':
      return `update the description of #${update.number}`;
  }
}

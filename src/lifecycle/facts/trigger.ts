import type { Actor } from './snapshot.ts';

export type Selection = { number: number } | { from: number; to: number } | { label: string };

/** What a run was woken to look at. It is only a reason to look: what is found there decides. */
export type Trigger =
  /** A number `guessed` from a branch's name may be no issue's. */
  | { kind: 'issue'; number: number; guessed?: boolean }
  | { kind: 'sweep' }
  /** `dispatcher` asked for these by name, which hands them over if that is an approver. */
  | { kind: 'selection'; selection: Selection[]; dispatcher: Actor | null }
  | { kind: 'branch'; branch: string; sender: Actor | null; commit?: string; required: boolean }
  /** A command on a pull request that does not say which issue it is for. */
  | { kind: 'pull'; number: number };

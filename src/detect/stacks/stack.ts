import type { Recipe } from '../recipe.ts';

/** A language's usual commands, for a project whose CI does not tell. */
export interface Stack extends Partial<Recipe> {
  name: string;
  /** Matches a command that uses it. */
  command: RegExp;
}

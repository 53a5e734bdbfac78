import { existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeAtomically } from '../system/files.ts';

// The sandbox gets a copy of the user's login, and not the folder that holds it. That folder also holds the user's
// hooks, so an agent that could write to it could have code run outside the sandbox.

export interface LoginFile {
  /** The absolute path of the user's file. */
  source: string;
  /** The path of the copy, within the CLI's private folder. */
  target: string;
  /** Picks the login out of a file that holds other things too. Such a file is never written back. */
  extract?: (text: string) => string;
}

const MAX_LOGIN_BYTES = 1024 * 1024;

/**
 * Copies the files that exist into `folder`, and returns a function to call after the run. That writes back a login
 * which the CLI has renewed, since renewing it makes the user's old one invalid.
 */
export function copyLogin(files: LoginFile[], folder: string): () => void {
  const copies = files
    .filter(({ source }) => existsSync(source))
    .map(({ source, target, extract }) => {
      const original = readFileSync(source, 'utf8');
      const copy = join(folder, target);
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, extract?.(original) ?? original, { mode: 0o600 });
      return { source, copy, original, extract };
    });

  return () => {
    for (const { source, copy, original, extract } of copies) {
      const file = lstatSync(copy, { throwIfNoEntry: false });
      if (extract || !file?.isFile() || file.size > MAX_LOGIN_BYTES) continue;
      const renewed = readFileSync(copy, 'utf8');
      const isUntouched = existsSync(source) && readFileSync(source, 'utf8') === original;
      if (isUntouched && renewed && renewed !== original) writeAtomically(source, renewed);
    }
  };
}

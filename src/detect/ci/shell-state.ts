import { posix } from 'node:path';
import { quote } from '../../text/shell.ts';
import { parseAssignments } from '../scripts.ts';

// The folder and the variables that a line of a script leaves for those after it.

/** They change how output looks, or are set anyway. */
const NEEDLESS_VARIABLE = /COLOR|^(CI|TERM|HOME|GITHUB_\w+|ACTIONS_\w+|\w*_CACHE(_DIR|_FOLDER)?)$|\W/;

export function changeFolder(from: string, to: string): string {
  const fromRoot = to.replace(/^\$\{?GITHUB_WORKSPACE\}?/, './');
  const path = fromRoot !== to || /^[/$]/.test(to) ? fromRoot : posix.join(from, to);
  return posix.normalize(path).replace(/(?<=.)\/$/, '');
}

export function toShellValues(env: Record<string, string>): Record<string, string> {
  const wanted = Object.entries(env).filter(
    ([name, value]) => !NEEDLESS_VARIABLE.test(name) || value.includes('secrets.'),
  );
  const toWord = (value: string): string =>
    value
      .split(/(\$GITHUB_(?:WORKSPACE|SHA))/)
      .map((part, index) => (index % 2 === 1 ? `"${part}"` : part && quote(part)))
      .join('');
  return Object.fromEntries(wanted.map(([name, value]) => [name, toWord(value)]));
}

/** The variables that a statement sets for the rest of the job. */
export function parseExport(statement: string): Record<string, string> | undefined {
  const [, , name, value] = /^echo\s+(["']?)(\w+)=(.*)\1\s*>>\s*"?\$\{?GITHUB_ENV\}?"?$/.exec(statement) ?? [];
  if (name) return parseAssignments(`${name}="${value?.trim()}"`);
  // Tests that make commits need an author, and variables give one without touching the user's settings.
  const [, field, text = ''] = /^git config --global user\.(name|email) (.+)$/.exec(statement) ?? [];
  if (!field) return undefined;
  return Object.fromEntries(['AUTHOR', 'COMMITTER'].map((who) => [`GIT_${who}_${field.toUpperCase()}`, text]));
}

/** Activating a virtual environment comes down to putting it on PATH. Cargo is there already. */
export function parseActivation(statement: string, folder: string): Record<string, string> | undefined {
  const [, path] = /^(?:source|\.) "?([^\s"]+)"?$/.exec(statement) ?? [];
  if (path?.endsWith('.cargo/env')) return {};
  // snok/install-poetry sets this variable.
  if (path === '$VENV') return { PATH: '"$(poetry env info --path)/bin:$PATH"' };
  if (!path?.endsWith('/bin/activate')) return undefined;
  const venv = changeFolder(folder, path.replace(/^~/, '$HOME').replace(/\/bin\/activate$/, ''));
  return {
    VIRTUAL_ENV: `"${/^[/$]/.test(venv) ? '' : '$GITHUB_WORKSPACE/'}${venv}"`,
    PATH: '"$VIRTUAL_ENV/bin:$PATH"',
  };
}

import { existsSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Environment } from '../system/environment.ts';
import { writeAtomically } from '../system/files.ts';
import { parseJson } from './output/json-lines.ts';

// A user's own settings hold hooks, which would run outside the sandbox. So only the login is lent, as a copy.

interface LoginFile {
  theirs: string;
  /** Its path within the CLI's private folder. */
  ours: string;
  /** Picks the login out of a file that holds other things too. Such a file is never written back. */
  excerpt?: (text: string) => string;
}

export const GEMINI_LOGIN: string[] = ['oauth_creds.json', 'google_accounts.json', 'gemini-credentials.json'];

const LARGEST_LOGIN = 1024 * 1024;

function loginFiles(cli: string, { HOME = '/', ...env }: Environment): LoginFile[] {
  const whole = (folder: string | undefined, ...names: string[]) =>
    names.map((name) => ({ theirs: join(folder || join(HOME, `.${cli}`), name), ours: join(`.${cli}`, name) }));
  if (cli === 'codex') return whole(env.CODEX_HOME, 'auth.json');
  if (cli === 'claude') {
    const theirs = join(env.CLAUDE_CONFIG_DIR || HOME, '.claude.json');
    const excerpt = (text: string) => {
      const { primaryApiKey, oauthAccount } = (parseJson(text) ?? {}) as Record<string, unknown>;
      return JSON.stringify({ primaryApiKey, oauthAccount });
    };
    return [...whole(env.CLAUDE_CONFIG_DIR, '.credentials.json'), { theirs, ours: '.claude/.claude.json', excerpt }];
  }
  const home = env.GEMINI_CLI_HOME || HOME;
  const excerpt = (text: string) => text.match(/^(export )?(GEMINI|GOOGLE)_.*$/gm)?.join('\n') ?? '';
  return [
    ...whole(join(home, '.gemini'), ...GEMINI_LOGIN),
    ...['.env', '.gemini/.env'].map((name) => ({ theirs: join(home, name), ours: '.env', excerpt })),
  ];
}

/** Copies the user's login into `folder`. Gives a function that hands a renewed one back, as the old is then void. */
export function lendLogin(cli: string, env: Environment, folder: string): () => void {
  const lent = loginFiles(cli, env)
    .filter(({ theirs }) => existsSync(theirs))
    .map(({ theirs, ours, excerpt }) => {
      const [text, copy] = [readFileSync(theirs, 'utf8'), join(folder, ours)];
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, excerpt?.(text) ?? text, { mode: 0o600 });
      return { theirs, copy, text, excerpt };
    });
  return () => {
    for (const { theirs, copy, text, excerpt } of lent) {
      const file = lstatSync(copy, { throwIfNoEntry: false });
      if (excerpt || !file?.isFile() || file.size > LARGEST_LOGIN) continue;
      const renewed = readFileSync(copy, 'utf8');
      const isUntouched = existsSync(theirs) && readFileSync(theirs, 'utf8') === text;
      if (isUntouched && renewed && renewed !== text) writeAtomically(theirs, renewed);
    }
  };
}

const CREDENTIAL_FILE = /^(GOOGLE_APPLICATION_CREDENTIALS|(AWS|AZURE)_\w+_FILE|CLAUDE_CODE_CLIENT_(CERT|KEY))$/;

/** The variables that name files with a cloud's credentials, including those that it would look for in `home`. */
export function credentialFiles(env: Record<string, string>, home: string | undefined): Record<string, string> {
  const usual = Object.entries({
    ...(env.CLAUDE_CODE_USE_BEDROCK && {
      AWS_CONFIG_FILE: '.aws/config',
      AWS_SHARED_CREDENTIALS_FILE: '.aws/credentials',
    }),
    ...((env.CLAUDE_CODE_USE_VERTEX || env.GOOGLE_GENAI_USE_VERTEXAI) && {
      GOOGLE_APPLICATION_CREDENTIALS: '.config/gcloud/application_default_credentials.json',
    }),
  }).flatMap(([name, path]) => (home && existsSync(join(home, path)) ? [[name, join(home, path)] as const] : []));
  return Object.fromEntries([...usual, ...Object.entries(env).filter(([name]) => CREDENTIAL_FILE.test(name))]);
}

import { existsSync } from 'node:fs';
import { readFile, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import type { Environment } from '../../system/environment.ts';
import type { CliContext } from '../cli.ts';
import type { LoginFile } from '../login.ts';

const LOGIN_FILES = ['oauth_creds.json', 'google_accounts.json', 'gemini-credentials.json'];

/** The ways of signing in without a key, each with a variable that chooses it. */
const LOGIN_TYPES = [
  { type: 'oauth-personal', variable: 'GOOGLE_GENAI_USE_GCA' },
  { type: 'vertex-ai', variable: 'GOOGLE_GENAI_USE_VERTEXAI' },
  { type: 'compute-default-credentials', variable: 'GEMINI_CLI_USE_COMPUTE_ADC' },
];

export function findLoginType(env: Record<string, string>): string | undefined {
  return LOGIN_TYPES.find(({ variable }) => env[variable] === 'true')?.type;
}

/** The variable for the way of signing in that the user's settings choose, unless `env` has chosen one already. */
export async function readLoginVariable(env: Record<string, string>): Promise<Record<string, string>> {
  // The file may hold comments, so it is not read as JSON.
  const settings = await readFile(join(getUserFolder(env), 'settings.json'), 'utf8').catch(() => '');
  const chosen = /^(?!\s*\/\/).*"selectedType"\s*:\s*"([\w-]+)"/m.exec(settings)?.[1];
  const variable = LOGIN_TYPES.find(({ type }) => type === chosen)?.variable;
  return variable && !findLoginType(env) ? { [variable]: 'true' } : {};
}

export function listLoginFiles(env: Environment & { HOME: string }): LoginFile[] {
  const home = env.GEMINI_CLI_HOME || env.HOME;
  const extract = (text: string) => text.match(/^(export )?(GEMINI|GOOGLE)_.*$/gm)?.join('\n') ?? '';
  return [
    ...LOGIN_FILES.map((name) => ({ source: join(home, '.gemini', name), target: join('.gemini', name) })),
    ...['.env', '.gemini/.env'].map((name) => ({ source: join(home, name), target: '.env', extract })),
  ];
}

/** Links a workstation's login into the private home, for a run with no sandbox. */
export async function linkLogin({ env, folder }: CliContext): Promise<void> {
  const userFolder = getUserFolder(env);
  for (const name of LOGIN_FILES) {
    if (existsSync(join(userFolder, name))) await symlink(join(userFolder, name), join(folder, '.gemini', name));
  }
  // In an untrusted folder, Gemini CLI looks only in ~/.env, and takes only the key and the project from there.
  const dotenv = [join(userFolder, '.env'), join(userFolder, '../.env')].find((path) => existsSync(path));
  if (dotenv) await symlink(dotenv, join(folder, '.env'));
}

function getUserFolder(env: Record<string, string>): string {
  return join(env.GEMINI_CLI_HOME ?? env.HOME ?? '/', '.gemini');
}

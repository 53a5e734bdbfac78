import { existsSync } from 'node:fs';
import { join } from 'node:path';

const CREDENTIAL_FILE = /^(GOOGLE_APPLICATION_CREDENTIALS|(AWS|AZURE)_\w+_FILE|CLAUDE_CODE_CLIENT_(CERT|KEY))$/;

/** The variables that name files with a cloud's credentials, including the files that its SDK would find in `home`. */
export function findCredentialFiles(env: Record<string, string>, home: string | undefined): Record<string, string> {
  const defaults = Object.entries({
    ...(env.CLAUDE_CODE_USE_BEDROCK && {
      AWS_CONFIG_FILE: '.aws/config',
      AWS_SHARED_CREDENTIALS_FILE: '.aws/credentials',
    }),
    ...((env.CLAUDE_CODE_USE_VERTEX || env.GOOGLE_GENAI_USE_VERTEXAI) && {
      GOOGLE_APPLICATION_CREDENTIALS: '.config/gcloud/application_default_credentials.json',
    }),
  });

  const files: Record<string, string> = {};
  for (const [name, path] of defaults) {
    if (home && existsSync(join(home, path))) files[name] = join(home, path);
  }
  for (const [name, path] of Object.entries(env)) {
    if (CREDENTIAL_FILE.test(name)) files[name] = path;
  }
  return files;
}

import { execFile } from 'node:child_process';
import { join } from 'node:path';

/** Runs the demo as `npm run demo` does, with no key but those in `env`. */
export function runDemo(args: string[] = [], env = {}) {
  const command = [join(import.meta.dirname, 'demo.ts'), ...args];
  return new Promise((resolve) =>
    execFile(process.execPath, command, { env: { PATH: process.env.PATH, ...env } }, (error, stdout, stderr) =>
      resolve({ exitCode: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    ),
  );
}

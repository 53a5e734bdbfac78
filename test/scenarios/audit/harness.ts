import { execFile, execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

const CLI = join(import.meta.dirname, '../../../dist/cli.js');

/** A person's terminal, in a clone of the local GitHub's repository. */
export function openTerminal({ github }) {
  const home = mkdtempSync(join(tmpdir(), 'audit-'));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  const cwd = join(home, 'app');
  const identity = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'Writer'],
    [`GIT_${role}_EMAIL`, 'writer@example.com'],
  ]);
  const env = { PATH: process.env.PATH, HOME: home, GIT_CONFIG_NOSYSTEM: '1', ...Object.fromEntries(identity) };
  execFileSync('git', ['clone', '--quiet', github.gitDir, cwd], { env });
  const online = { GITHUB_API_URL: github.apiUrl, GITHUB_REPOSITORY: 'acme/app', GH_TOKEN: 'local-writer' };

  const run = (args, more) =>
    new Promise((resolve) => {
      execFile(process.execPath, [CLI, 'audit', ...args], { cwd, env: { ...env, ...more } }, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr }),
      );
    });
  return {
    home,
    online,
    shell: (script) => execFileSync('sh', ['-ec', script], { cwd, env, stdio: 'pipe' }).toString().trim(),
    run,
    async audit(pull, args = [], more = {}) {
      const { code, stdout, stderr } = await run([String(pull.number), '--json', ...args], { ...online, ...more });
      if (!stdout) throw new Error(stderr);
      return { code, ...JSON.parse(stdout) };
    },
  };
}

export const reasonsOf = ({ failures }) => failures.map(({ reason }) => reason).join('\n');

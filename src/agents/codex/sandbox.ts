import { UserError } from '../../errors.ts';
import { runProcess } from '../../system/process.ts';
import type { CliContext } from '../cli.ts';

const ALLOW_NAMESPACES = ['sysctl', '-w', 'kernel.apparmor_restrict_unprivileged_userns=0'];

/**
 * Codex reads code through a shell, so only its sandbox makes it read-only. Where that cannot start, every command
 * fails while the run seems to succeed. The usual cause is that Ubuntu 24.04 forbids user namespaces.
 */
export async function ensureCodexSandbox({ program, env, folder, host }: CliContext): Promise<void> {
  let lastLine = '';
  const succeeds = async (command: string[]) => {
    const onLine = (line: string) => (lastLine = line.slice(0, 200) || lastLine);
    const result = await runProcess({ command, cwd: folder, env, milliseconds: 30_000, signal: host.signal, onLine });
    return result.exitCode === 0;
  };
  const probe = [program, 'sandbox', '--', 'true'];
  if (await succeeds(probe)) return;

  // A hosted runner is thrown away after the job. Any other machine's kernel is for its owner to change.
  if (host.place === 'runner' && host.env.RUNNER_ENVIRONMENT === 'github-hosted') {
    host.log.info("Allowing user namespaces on this runner, for Codex's sandbox.");
    await succeeds(['sudo', '-n', ...ALLOW_NAMESPACES]).catch(() => host.signal.throwIfAborted());
    if (await succeeds(probe)) return;
  }
  throw new UserError(
    `Codex's sandbox cannot start here (${lastLine}), so Codex cannot be kept from changing files while it reads. ` +
      `On Ubuntu, load the bwrap-userns-restrict AppArmor profile or run "sudo ${ALLOW_NAMESPACES.join(' ')}". ` +
      'In a container, allow user namespaces. Or choose another agent.',
  );
}

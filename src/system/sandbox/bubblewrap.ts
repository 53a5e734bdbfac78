import { clip } from '../../text/clip.ts';
import { childEnvironment } from '../environment.ts';
import type { Machine } from '../machine.ts';
import { runProcess } from '../process.ts';
import { findOnPath } from '../programs.ts';

/** Bubblewrap itself sets no_new_privs, so sudo and other set-uid programs gain nothing. */
export const ISOLATION: string[] = [
  ['--unshare-all', '--cap-drop', 'ALL', '--die-with-parent', '--new-session'],
  ['--proc', '/proc', '--dev', '/dev', '--tmpfs', '/tmp'],
].flat();

const SYSCTLS = ['kernel.unprivileged_userns_clone=1', 'kernel.apparmor_restrict_unprivileged_userns=0'];
const INSTALL = ['apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'bubblewrap'];
const STEP_MS = 180_000;

/** A bubblewrap that works here, or the reason that there is none, with its remedy. */
export async function findBubblewrap(machine: Machine): Promise<{ program: string } | { reason: string }> {
  const { env, place, log, signal } = machine;
  if (process.platform !== 'linux') return { reason: 'The sandbox needs Linux.' };

  let lastLine = '';
  const succeeds = async (name: string, ...args: string[]): Promise<boolean> => {
    const program = findOnPath(name, env);
    if (!program) return false;
    const onLine = (line: string) => (lastLine = clip(line, 200) || lastLine);
    const request = { cwd: '/', env: childEnvironment(env), milliseconds: STEP_MS, signal, onLine };
    return (await runProcess({ ...request, command: [program, ...args] })).exitCode === 0;
  };
  const sudo = (...command: string[]) => succeeds('sudo', '-n', ...command);
  const starts = () => succeeds('bwrap', '--ro-bind', '/', '/', ...ISOLATION, '/bin/sh', '-c', ':');
  // A hosted runner is thrown away after the job. Any other machine is for its owner to change.
  const isDisposable = place === 'runner' && env.RUNNER_ENVIRONMENT === 'github-hosted';

  if (isDisposable && !findOnPath('bwrap', env)) {
    log.info('Installing bubblewrap, for the sandbox.');
    // The image's package lists are usually recent enough.
    if (!(await sudo(...INSTALL)) && (await sudo('apt-get', 'update', '-qq'))) await sudo(...INSTALL);
  }
  const program = findOnPath('bwrap', env);
  if (!program) {
    const attempt = lastLine && ` (${lastLine})`;
    return { reason: `bubblewrap is not installed${attempt}. Install it, as with "sudo apt-get install bubblewrap".` };
  }
  if (await starts()) return { program };

  if (isDisposable) {
    log.info('Allowing user namespaces on this runner, for the sandbox.');
    // With -e, a setting that this kernel does not have is passed over.
    await sudo('sysctl', '-e', '-w', ...SYSCTLS);
    if (await starts()) return { program };
  }
  return {
    reason:
      `bubblewrap cannot start (${lastLine}). It needs user namespaces: on Ubuntu, run ` +
      `"sudo sysctl -w ${SYSCTLS[1]}", and in a container, allow them.`,
  };
}

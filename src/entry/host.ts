import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../errors.ts';
import type { Host } from '../system/host.ts';
import { createMask } from '../system/secrets.ts';

/** `root` is the package's folder, and `temp` is where the scratch folder is made. */
type HostOptions = Pick<Host, 'place' | 'log' | 'logs' | 'runUrl'> & { root: string; temp: string };

/** Runs `use` with a scratch folder that is removed afterwards, and a signal that fires when the run is cancelled. */
export async function withHost<T>({ root, temp, ...rest }: HostOptions, use: (host: Host) => Promise<T>): Promise<T> {
  const env = { ...process.env };
  mkdirSync(temp, { recursive: true });
  const scratch = realpathSync(mkdtempSync(join(temp, 'agent-action-')));

  const controller = new AbortController();
  const cancel = (): void => controller.abort(new Cancelled('The run was cancelled.'));
  process.on('SIGINT', cancel).on('SIGTERM', cancel).on('SIGHUP', cancel);
  try {
    return await use({
      ...rest,
      env,
      scratch,
      signal: controller.signal,
      mask: createMask(env),
      templates: join(root, 'templates'),
    });
  } catch (error) {
    throw controller.signal.aborted ? new UserError('The run was cancelled.') : error;
  } finally {
    process.off('SIGINT', cancel).off('SIGTERM', cancel).off('SIGHUP', cancel);
    try {
      rmSync(scratch, { recursive: true, force: true });
    } catch {
      // Some tools leave read-only folders behind, which is no reason to fail work that is done.
    }
  }
}

/** Not a `UserError`, so that a cancelled run does not block the issue. */
class Cancelled extends Error {}

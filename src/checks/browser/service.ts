import { setTimeout as sleep } from 'node:timers/promises';
import { clipStart } from '../../text/clip.ts';
import { formatDuration } from '../../text/duration.ts';
import { messageOf, UserError } from '../../errors.ts';
import { paragraphs } from '../../text/words.ts';
import { commandEnvironment } from '../../system/environment.ts';
import type { Host } from '../../system/host.ts';
import { runSandboxed } from '../../system/sandbox/sandbox.ts';
import type { Grant } from '../../system/sandbox/sandbox.ts';

export type Machine = Pick<Host, 'env' | 'place' | 'scratch' | 'signal' | 'sandbox'>;

export interface ServiceRequest<Ready> {
  title: string;
  command: string[];
  cwd: string;
  variables: Record<string, string>;
  grant: Grant;
  /** Polled, with the end of the output, until it gives something or `milliseconds` have passed. */
  ready: (output: string) => Promise<Ready | undefined> | Ready | undefined;
  milliseconds: number;
}

export interface Service<Ready> {
  ready: Ready;
  stop: () => Promise<void>;
}

const OUTPUT_KEPT = 3000;
const POLL_MS = 50;

/** Starts a process that runs until it is stopped. Every process of browser verification starts here. */
export async function startService<Ready>(machine: Machine, request: ServiceRequest<Ready>): Promise<Service<Ready>> {
  const stopping = new AbortController();
  const deadline = Date.now() + request.milliseconds;
  let output = '';
  let ending: string | undefined;
  const ended = runSandboxed(
    machine.sandbox,
    {
      command: request.command,
      cwd: request.cwd,
      env: { ...commandEnvironment(machine), ...request.variables },
      milliseconds: Infinity,
      signal: AbortSignal.any([machine.signal, stopping.signal]),
      onLine: (line) => (output = `${output}${line}\n`.slice(-2 * OUTPUT_KEPT)),
    },
    request.grant,
  ).then(
    ({ exitCode, denials }) =>
      (ending = [`ended with ${exitCode === null ? 'a signal' : `exit code ${exitCode}`}.`, ...denials].join(' ')),
    (error: unknown) => (ending = `did not start. ${messageOf(error)}`),
  );
  const stop = async (): Promise<void> => {
    stopping.abort();
    await ended;
  };

  for (;;) {
    const ready = await request.ready(output);
    if (ready !== undefined) return { ready, stop };
    const failure = ending ?? (Date.now() > deadline && `was not ready after ${formatDuration(request.milliseconds)}.`);
    if (failure) {
      await stop();
      machine.signal.throwIfAborted();
      throw new UserError(paragraphs(`${request.title} ${failure}`, clipStart(output.trim(), OUTPUT_KEPT)));
    }
    await sleep(POLL_MS);
  }
}

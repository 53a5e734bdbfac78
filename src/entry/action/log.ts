import { randomUUID } from 'node:crypto';
import * as core from '@actions/core';
import { TransientError, UserError } from '../../errors.ts';
import type { Log } from '../../system/log.ts';

/** The job's log. The runner obeys commands in it, so any text that could hold one is printed with those switched off. */
export function actionLog(): Log {
  let isInGroup = false;
  const stopCommands = (): (() => void) => {
    const token = randomUUID();
    core.info(`::stop-commands::${token}`);
    return () => core.info(`::${token}::`);
  };
  return {
    info(text) {
      // The runner's search skips zero-width characters, so those are left out of ours.
      const resume = !isInGroup && /::|##\[/.test(text.replace(/[^ -~]/g, '')) && stopCommands();
      core.info(text);
      if (resume) resume();
    },
    warn: (text) => (isInGroup ? core.info(`Warning: ${text}`) : core.warning(text)),
    async group(title, body) {
      core.startGroup(title);
      const resume = stopCommands();
      isInGroup = true;
      try {
        return await body();
      } finally {
        isInGroup = false;
        resume();
        core.endGroup();
      }
    },
  };
}

export function fail(error: unknown): void {
  if (error instanceof UserError || error instanceof TransientError) return core.setFailed(error.message);

  const details = error instanceof Error ? error.stack : String(error);
  core.setFailed(`agent-action met an error of its own. Please report it.\n${details}`);
}

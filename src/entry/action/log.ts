import { randomUUID } from 'node:crypto';
import * as core from '@actions/core';
import { TransientError, UserError } from '../../errors.ts';
import type { Log } from '../../system/log.ts';

/** The job's log. The runner obeys commands in it, so any text that could hold one is printed with those switched off. */
export function actionLog(): Log {
  let folded = false;
  const withoutCommands = (): (() => void) => {
    const token = randomUUID();
    core.info(`::stop-commands::${token}`);
    return () => core.info(`::${token}::`);
  };
  return {
    info(text) {
      // The runner's search skips characters of no width, so those are left out of ours.
      const resume = !folded && /::|##\[/.test(text.replace(/[^ -~]/g, '')) && withoutCommands();
      core.info(text);
      if (resume) resume();
    },
    warn: (text) => (folded ? core.info(`Warning: ${text}`) : core.warning(text)),
    async group(title, body) {
      core.startGroup(title);
      const resume = withoutCommands();
      folded = true;
      try {
        return await body();
      } finally {
        folded = false;
        resume();
        core.endGroup();
      }
    },
  };
}

export function fail(error: unknown): void {
  const expected = error instanceof UserError || error instanceof TransientError;
  core.setFailed(
    expected
      ? error.message
      : `agent-action met an error of its own. Please report it.\n${error instanceof Error ? error.stack : String(error)}`,
  );
}

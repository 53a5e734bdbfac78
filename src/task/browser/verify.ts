import { createMatcher, narrowingMatcher } from '../../text/globs.ts';
import { codeSpan } from '../../text/inert-text.ts';
import { createMeasurement } from '../../formats/measurements.ts';
import type { Measurement } from '../../formats/measurements.ts';
import { listed } from '../../text/words.ts';
import type { AgentContext } from '../agent/context.ts';
import type { AgentResult, Validation } from '../agent/run-with-repairs.ts';
import type { BudgetTracker } from '../agent/budget-tracker.ts';

export interface BrowserTask {
  id: string;
  title: string;
  text: string;
  changedPaths: string[];
}

/**
 * Has the agent test a finished task in a browser, if the config asks for that, and compares its verdict with the
 * recorded calls. `recheck` is called if the files change meanwhile. A missing browser is a `UserError`.
 */
export async function verifyInBrowser(
  context: AgentContext,
  budget: BudgetTracker,
  task: BrowserTask,
  recheck: () => Promise<Validation<unknown>>,
): Promise<AgentResult<{ measured: Measurement[] }> | undefined> {
  const settings = context.config.browser;
  if (!settings) return undefined;
  if (!task.changedPaths.some(narrowingMatcher(settings.files)))
    return { answer: { measured: await explainSkip(context, settings.files) } };

  const { tryInBrowser } = await import('./session.ts');
  // The app is the agent's code, so the whole test counts as one untrusted run.
  return context.workspace.runUntrusted(() => tryInBrowser({ context, budget, task, settings, recheck }));
}

/** A mistake in `browser.files` would skip the browser for every task, so it gets a warning of its own. */
async function explainSkip({ workspace, host }: AgentContext, globs: string[]): Promise<Measurement[]> {
  const skipped = createMeasurement('noBrowser', ', since the task changed no file under `browser.files`.');
  const paths = await workspace.objects.list(await workspace.capture());
  const unmatched = paths.some(narrowingMatcher(globs))
    ? globs.filter((glob) => !glob.startsWith('!') && !paths.some(createMatcher([glob])))
    : globs;
  if (unmatched.length === 0) return [skipped];
  const names = listed(unmatched.map((glob) => codeSpan(glob)));
  const warning = `\`browser.files\` matches no file in the repository with ${names}. Correct it, starting from the top folder.`;
  host.log.warn(warning);
  return [skipped, createMeasurement('warning', warning)];
}

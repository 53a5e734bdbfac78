import { matcherFor, narrowingMatcher } from '../formats/globs.ts';
import { codeSpan } from '../formats/inert-text.ts';
import { MEASURED } from '../formats/measurements.ts';
import { listed } from '../formats/words.ts';
import type { Bench } from './bench.ts';
import type { Consultation, Judgement } from './consult.ts';
import type { Tally } from './tally.ts';

export interface BrowserTask {
  id: string;
  title: string;
  text: string;
  changedPaths: string[];
}

/**
 * Has the agent test a finished task in a browser, if the config asks for that, and holds its verdict against what
 * really happened. `recheck` is called if the files change meanwhile. A missing browser is a `Problem`.
 */
export async function browserPhase(
  bench: Bench,
  tally: Tally,
  task: BrowserTask,
  recheck: () => Promise<Judgement<unknown>>,
): Promise<Consultation<{ measured: string[] }> | undefined> {
  const settings = bench.config.browser;
  if (!settings) return undefined;
  if (!task.changedPaths.some(narrowingMatcher(settings.files)))
    return { answer: { measured: await explainSkip(bench, settings.files) } };

  const { tryInBrowser } = await import('./browser-trial.ts');
  // The app is the agent's code, so the work tree stays lent for as long as it may run.
  return bench.workspace.lend(() => tryInBrowser({ bench, tally, task, settings, recheck }));
}

/** A mistake in `browser.files` would skip the browser for every task, so it gets a warning of its own. */
async function explainSkip({ workspace, host }: Bench, globs: string[]): Promise<string[]> {
  const skipped = `${MEASURED.noBrowser}, since the task changed no file under \`browser.files\`.`;
  const paths = await workspace.objects.list(await workspace.capture());
  const idle = paths.some(narrowingMatcher(globs))
    ? globs.filter((glob) => !glob.startsWith('!') && !paths.some(matcherFor([glob])))
    : globs;
  if (idle.length === 0) return [skipped];
  const names = listed(idle.map((glob) => codeSpan(glob)));
  const warning = `\`browser.files\` matches no file in the repository with ${names}. Correct it, starting from the top folder.`;
  host.log.warn(warning);
  return [skipped, MEASURED.warning + warning];
}

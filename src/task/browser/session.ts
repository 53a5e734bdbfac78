import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { locateCli } from '../../agents/install.ts';
import { prepareApp } from '../../checks/browser/app.ts';
import type { App } from '../../checks/browser/app.ts';
import { withEndpoint } from '../../checks/browser/endpoint.ts';
import { findDiscrepancy, loadPage, describeTotals } from '../../checks/browser/measure.ts';
import type { PageLoad } from '../../checks/browser/measure.ts';
import { PLAYWRIGHT_MCP, withBrowser } from '../../checks/browser/playwright.ts';
import type { BrowserSetup, Screenshot } from '../../checks/browser/playwright.ts';
import { Recorder } from '../../checks/browser/recorder.ts';
import { findMissingEvidence, PAGE_LIMIT, parseVerdict } from '../../checks/browser/verdict.ts';
import type { BrowserVerdict } from '../../checks/browser/verdict.ts';
import type { BrowserSettings } from '../../config/sections/browser.ts';
import { createMeasurement } from '../../formats/measurements.ts';
import type { Measurement } from '../../formats/measurements.ts';
import { count, listed, paragraphs } from '../../text/words.ts';
import { uploadArtifact } from '../../github/artifacts.ts';
import type { AgentContext } from '../agent/context.ts';
import type { BrowserTask } from './verify.ts';
import { runAgentWithRepairs } from '../agent/run-with-repairs.ts';
import type { AgentResult, Validation } from '../agent/run-with-repairs.ts';
import { fillPrompt } from '../agent/prompts.ts';
import type { BudgetTracker } from '../agent/budget-tracker.ts';

interface BrowserRequest {
  context: AgentContext;
  budget: BudgetTracker;
  task: BrowserTask;
  settings: BrowserSettings;
  recheck: () => Promise<Validation<unknown>>;
}

interface BrowserSession extends BrowserRequest {
  setup: BrowserSetup;
  app: App;
  recorder: Recorder;
  /** The tree that last passed the task's checks. */
  checked: string;
  /** From the last time that agent-action loaded the pages itself. */
  pageLoads: PageLoad[];
  /** Files that the app writes are kept out of the commit while it runs. Each function ends that for one batch. */
  stopIgnoring: (() => void)[];
}

const PATHS_SHOWN = 100;

export async function tryInBrowser(request: BrowserRequest): Promise<AgentResult<{ measured: Measurement[] }>> {
  const { context, settings } = request;
  const { host, workspace } = context;
  const app = await prepareApp(host, settings, workspace.root);
  const setup = { machine: host, settings, program: await locateCli(PLAYWRIGHT_MCP, host), app: app.url };
  const checked = await captureTree(context);

  return withBrowser(setup, async (browser) => {
    const recorder = new Recorder(browser, app, () => captureTree(context));
    const session: BrowserSession = { ...request, setup, app, recorder, checked, pageLoads: [], stopIgnoring: [] };
    // An app that does not start may be something that the agent can fix. It gets the error when it navigates.
    const failure = await recorder.serve(checked);
    if (failure) host.log.info(host.mask(failure));
    session.stopIgnoring.push(await workspace.ignoreUntracked());
    const result = await withEndpoint(recorder, (url) => runAgent(session, url)).finally(() => recorder.stopApp());
    await removeLeftovers(session);
    return summarize(session, result);
  }).finally(() => app.stop());
}

/** The work tree's id at this moment, though the agent or the app may be running. */
async function captureTree({ workspace }: AgentContext): Promise<string> {
  // Ending an untrusted run restores git's settings, so an empty one makes it safe to run git. The capture is inside
  // another so that its result is not cached.
  await workspace.runUntrusted(async () => {});
  return workspace.runUntrusted(() => workspace.capture());
}

/** Removes the app's own files, which show once they are no longer ignored. */
async function removeLeftovers({ context, stopIgnoring }: BrowserSession): Promise<void> {
  const { objects, root } = context.workspace;
  const work = await captureTree(context);
  for (const stop of stopIgnoring) stop();
  const found = await captureTree(context);
  for (const { path, before } of await objects.changes(work, found))
    if (!before) rmSync(join(root, path), { force: true });
  context.workspace.cleared.record(found, work);
}

function runAgent(session: BrowserSession, url: string): Promise<AgentResult<BrowserVerdict>> {
  const { context, budget, task, app, settings } = session;
  return runAgentWithRepairs(context, budget, {
    title: `${task.id}: ${task.title} (browser)`,
    phase: 'task',
    kind: 'browser',
    taskId: task.id,
    mcp: { playwright: { url } },
    prompt: (outputPath) =>
      fillPrompt(context, 'browser', {
        task: task.text,
        files: task.changedPaths.slice(0, PATHS_SHOWN).join('\n'),
        url: app.url.href,
        ignored: listed(['/favicon.ico', ...settings.ignore].map((text) => `\`${text}\``)),
        'page-limit': String(PAGE_LIMIT),
        'output-path': outputPath,
      }),
    validate: (output) => validateVerdict(session, output),
  });
}

async function validateVerdict(session: BrowserSession, output: Uint8Array): Promise<Validation<BrowserVerdict>> {
  const { context, app, recorder } = session;
  await recorder.stopApp();
  const verdict = parseVerdict(output, app.url);
  if (!verdict.ok || verdict.value.status === 'failed') return verdict;

  const tree = await captureTree(context);
  const missing = findMissingEvidence(verdict.value.pagesTested, recorder.calls, tree);
  if (missing) return { ok: false, error: missing };

  // The agent edited files during the test, so the gate and the checks must pass again.
  if (tree !== session.checked) {
    const rechecked = await session.recheck();
    const formatted = await captureTree(context);
    recorder.carryOver(tree, formatted);
    if (!rechecked.ok) return rechecked;
    session.checked = formatted;
  }
  const fault = await loadPages(session, verdict.value.pagesTested);
  return fault ? { ok: false, error: fault } : verdict;
}

/** Uses a new app and a new browser, in which nothing that the agent did is left. Gives what is wrong. */
async function loadPages(session: BrowserSession, pages: string[]): Promise<string | undefined> {
  const { context, app, setup, settings, checked } = session;
  session.pageLoads = [];
  const failure = await app.restart();
  if (!failure) {
    await withBrowser(setup, async (browser) => {
      for (const page of pages) session.pageLoads.push(await loadPage(browser, app.url, page, settings));
    });
  }
  await app.stop();
  session.stopIgnoring.push(await context.workspace.ignoreUntracked());
  const written = await context.workspace.objects.changes(checked, await captureTree(context));
  if (written.length === 0) return failure ?? findDiscrepancy(session.pageLoads);
  return `Running the app changed ${listed(written.map(({ path }) => path))}. It may write only to files that git ignores.`;
}

async function summarize(
  session: BrowserSession,
  result: AgentResult<BrowserVerdict>,
): Promise<AgentResult<{ measured: Measurement[] }>> {
  if ('interruption' in result) return result;
  const screenshots = await keepScreenshots(session);
  if ('failure' in result) return { failure: paragraphs(result.failure, screenshots) };

  const { status, pagesTested, checks, consoleErrors, networkFailures, issues, fixes } = result.answer;
  if (status === 'failed') {
    const found = [...issues, ...consoleErrors, ...networkFailures].map((line) => `- ${line}`).join('\n');
    return { failure: paragraphs('The agent says that the change fails in the browser:', found, screenshots) };
  }
  const claims = { checked: checks, fixed: fixes, saw: [...consoleErrors, ...networkFailures], 'left open': issues };
  const lines = [
    `the agent says that ${listed(pagesTested)} passed. Its calls after the last edit are on record.`,
    ...Object.entries(claims).flatMap(([verb, items]) =>
      items.length > 0 ? `the agent says it ${verb}: ${items.join(' ').replace(/\s+/g, ' ')}` : [],
    ),
    `agent-action loaded ${count(pagesTested.length, 'page')} itself and counted ${describeTotals(session.pageLoads)}.`,
    ...(screenshots ? [screenshots] : []),
  ];
  return { answer: { measured: lines.map((line) => createMeasurement('browser', `: ${line}`)) } };
}

/** Gives a sentence that says where they are. */
async function keepScreenshots({
  context: { host },
  task,
  recorder,
  pageLoads,
}: BrowserSession): Promise<string | undefined> {
  const named = (source: string, all: Screenshot[]): [string, Buffer][] =>
    all.map(({ page, extension, bytes }, index) => {
      const words = page.slice(0, 80).match(/[a-z\d]+/gi) ?? [];
      return [`${[source, index + 1, ...words].join('-')}.${extension}`, bytes];
    });
  const own = pageLoads.flatMap(({ screenshots }) => screenshots);
  const files = [...named('agent', recorder.screenshots), ...named('measured', own)];
  if (files.length === 0) return undefined;

  mkdirSync(host.logs, { recursive: true });
  const folder = mkdtempSync(join(host.logs, `${task.id}-screenshots-`));
  for (const [name, bytes] of files) writeFileSync(join(folder, name), bytes);
  // A commit may be published, so it holds no path of a person's machine.
  if (host.place === 'workstation') {
    host.log.info(`The screenshots are in ${folder}.`);
    return `Screenshots are in the log folder, under ${basename(folder)}.`;
  }
  const address = await uploadArtifact(basename(folder), folder);
  return address ? `Screenshots are at ${address}` : "Screenshots could not be kept. The run's log says why.";
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserSettings } from '../../config/sections/browser.ts';
import { clip } from '../../text/clip.ts';
import { count, paragraphs, shorten } from '../../text/words.ts';
import { toPagePath } from './app.ts';
import { extractScreenshots, getText } from './playwright.ts';
import type { Browser, Screenshot } from './playwright.ts';

/** What agent-action saw when it loaded a page itself. */
export interface PageLoad {
  page: string;
  consoleErrors: string[];
  failedRequests: string[];
  screenshots: Screenshot[];
  /** Why the page could not be measured. */
  failure?: string;
}

/** The browser asks for an icon by itself, and a page may cancel its own requests. */
const HARMLESS = ['/favicon.ico', 'net::ERR_ABORTED'];

/** A logged error ends with its place. An uncaught one is followed by its stack. */
const CONSOLE_ERROR = /^\[ERROR\] [^]*? @ \S*:\d+$|^\S.*(\n[ \t].*)*/gm;
const FAILED_REQUEST = /(?<=^\d+\. ).* => \[(FAILED|[45]\d\d)\].*/gm;

const FAULTS_SHOWN = 10;

export async function loadPage(browser: Browser, app: URL, page: string, settings: BrowserSettings): Promise<PageLoad> {
  // Otherwise a change of the fragment alone would keep the page before, and its errors.
  await browser.call('browser_navigate', { url: 'about:blank' });
  const opened = await browser.call('browser_navigate', { url: app.origin + page });
  await sleep(settings['settle-time']);
  const logged = await browser.call('browser_console_messages', { level: 'error' });
  const requests = await browser.call('browser_network_requests', { static: false });
  const screenshot = await browser.call('browser_take_screenshot', { scale: 'css' });
  const address = (await browser.address()) ?? 'about:blank';

  const failed = [opened, logged, requests, screenshot].find(({ isError }) => isError);
  const errors = /^Total messages: .*\n?(?:Returning .*)?([^]*?)(?=^### |$(?![^]))/m.exec(getText(logged))?.[1];
  const counted = (lines: string[] | null | undefined): string[] =>
    (lines ?? []).filter((line) => ![...HARMLESS, ...settings.ignore].some((text) => line.includes(text)));

  let failure: string | undefined;
  if (failed) failure = `It could not be loaded: ${getText(failed).replace(/^### Error\n/, '')}`;
  else if (errors === undefined) failure = 'This version of Playwright MCP reports the console in an unknown form.';
  else if (!toPagePath(address, app)) failure = `It leads away from the app, to ${address}.`;

  return {
    page,
    consoleErrors: counted(errors?.match(CONSOLE_ERROR)),
    failedRequests: counted(getText(requests).match(FAILED_REQUEST)),
    screenshots: extractScreenshots(screenshot, page),
    failure,
  };
}

export function describeTotals(pageLoads: PageLoad[]): string {
  const errors = count(pageLoads.flatMap(({ consoleErrors }) => consoleErrors).length, 'console error');
  return `${errors} and ${count(pageLoads.flatMap(({ failedRequests }) => failedRequests).length, 'failed request')}`;
}

/** What contradicts a verdict of "passed", if anything does. */
export function findDiscrepancy(pageLoads: PageLoad[]): string | undefined {
  const pages = pageLoads.flatMap((pageLoad) => {
    const { page, failure, consoleErrors, failedRequests } = pageLoad;
    if (failure) return `${page}: ${clip(failure, 1000)}`;
    const faults = [...consoleErrors.slice(0, FAULTS_SHOWN), ...failedRequests.slice(0, FAULTS_SHOWN)];
    const lines = faults.map((fault) => `- ${shorten(fault.replace(/\s+/g, ' '), 300)}`);
    return lines.length > 0 ? [`${page} has ${describeTotals([pageLoad])}:`, ...lines].join('\n') : [];
  });
  if (pages.length === 0) return undefined;
  return paragraphs(
    'The verdict says "passed", but agent-action loaded the pages itself and found otherwise.',
    ...pages,
    /ERR_(NAME_NOT_RESOLVED|TUNNEL_CONNECTION_FAILED)/.test(pages.join()) &&
      'The browser reaches only this machine and `browser.hosts`.',
  );
}

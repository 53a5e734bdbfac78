import type { CallToolResult, Tool } from '@modelcontextprotocol/sdk/types.js';
import { toPagePath } from './app.ts';
import type { App } from './app.ts';
import { errorResult, extractScreenshots } from './playwright.ts';
import type { Browser, Screenshot } from './playwright.ts';
import { REQUIRED_TOOLS } from './verdict.ts';
import type { RecordedCall } from './verdict.ts';

/** These stay inside the page. Left out are those that run code in the server or read files, and any not yet known. */
const OFFERED = [
  'navigate navigate_back tabs close resize emulate_media wait_for handle_dialog',
  'snapshot find take_screenshot console_messages network_requests network_request evaluate',
  'click hover drag type press_key fill_form select_option',
].flatMap((names) => names.split(' ').map((name) => `browser_${name}`));

const SCREENSHOTS_KEPT = 20;

/** A proxy between the agent and the browser. It records which pages the agent really saw, and from which tree. */
export class Recorder {
  readonly tools: Tool[];
  readonly calls: RecordedCall[] = [];
  screenshots: Screenshot[] = [];
  readonly #browser: Browser;
  readonly #app: App;
  readonly #capture: () => Promise<string>;
  /** The tree that the app was last started from, and why that failed. */
  #started?: { tree: string; failure?: string };
  #queue: Promise<unknown> = Promise.resolve();

  /** `capture` gives the id of the work tree. */
  constructor(browser: Browser, app: App, capture: () => Promise<string>) {
    this.tools = browser.tools.filter(({ name }) => OFFERED.includes(name)).map(withoutFileOption);
    this.#browser = browser;
    this.#app = app;
    this.#capture = capture;
  }

  /** Calls go one at a time, or none could be tied to a page. */
  call(name: string, input: Record<string, unknown> = {}): Promise<CallToolResult> {
    const result = this.#queue.then(() => this.#forward(name, withoutFilename(input)));
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Has the app serve this tree. Gives the reason if it cannot. */
  async serve(tree: string): Promise<string | undefined> {
    if (this.#started?.tree !== tree) {
      // Otherwise a change of the fragment alone would keep the old page.
      await this.#browser.call('browser_navigate', { url: 'about:blank' });
      this.#started = { tree, failure: await this.#app.restart() };
    }
    return this.#started.failure;
  }

  /** Stops the app until the next navigation. */
  async stopApp(): Promise<void> {
    await this.#queue;
    await this.#app.stop();
    this.#started = undefined;
  }

  /** Counts the calls made on one tree for another that differs only by formatting. */
  carryOver(from: string, to: string): void {
    for (const call of this.calls) if (call.tree === from) call.tree = to;
  }

  async #forward(name: string, input: Record<string, unknown>): Promise<CallToolResult> {
    if (!OFFERED.includes(name)) return errorResult(`The tool ${name} is not offered.`);
    if (!REQUIRED_TOOLS.includes(name)) return this.#browser.call(name, input);

    const { url } = this.#app;
    if (name === 'browser_navigate') {
      const asked = typeof input.url === 'string' && toPagePath(input.url, url);
      const failure = asked ? await this.serve(await this.#capture()) : `Only pages under ${url.origin} can be opened.`;
      if (failure) return errorResult(failure);
      input.url = url.origin + asked;
    }
    const result = await this.#browser.call(name, input);
    const address = result.isError ? undefined : await this.#browser.address();
    const page = address && toPagePath(address, url);
    if (page) {
      const tree = await this.#capture();
      // A page that was loaded before an edit still shows the files as they were then.
      if (tree === this.#started?.tree) this.calls.push({ tool: name, page, tree });
      this.screenshots = [...this.screenshots, ...extractScreenshots(result, page)].slice(-SCREENSHOTS_KEPT);
    }
    return result;
  }
}

function withoutFileOption({ inputSchema, ...tool }: Tool): Tool {
  return { ...tool, inputSchema: { ...inputSchema, properties: withoutFilename(inputSchema.properties ?? {}) } };
}

/** A result that went to a file would never reach the agent. */
function withoutFilename<T>(fields: Record<string, T>): Record<string, T> {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => name !== 'filename'));
}

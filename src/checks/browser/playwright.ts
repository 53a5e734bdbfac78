import { randomUUID } from 'node:crypto';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { CallToolResult, Tool } from '@modelcontextprotocol/sdk/types.js';
import type { BrowserSettings } from '../../config/sections/browser.ts';
import { clip } from '../../text/clip.ts';
import { messageOf, UserError } from '../../errors.ts';
import { findFreePort } from '../command.ts';
import { getPort } from './app.ts';
import { launchOptions } from './chromium.ts';
import { fetchWithHost } from './loopback.ts';
import { startService } from './service.ts';
import type { Machine, Service } from './service.ts';

export const PLAYWRIGHT_MCP = {
  name: 'playwright-mcp',
  title: 'Playwright MCP',
  npmPackage: '@playwright/mcp',
  version: '0.0.86',
};

export interface Browser {
  tools: Tool[];
  /** A call that fails or takes too long gives an error result. */
  call(name: string, input?: Record<string, unknown>): Promise<CallToolResult>;
  /** The address of the page in front. */
  address(): Promise<string | undefined>;
}

export interface BrowserSetup {
  machine: Machine;
  settings: BrowserSettings;
  /** Playwright MCP's executable. */
  program: string;
  app: URL;
}

const START_MS = 60_000;

/** Runs `use` with a Playwright MCP server and a browser profile of its own. */
export async function withBrowser<T>(setup: BrowserSetup, use: (browser: Browser) => Promise<T>): Promise<T> {
  const { settings } = setup;
  // Anyone on the machine can reach the port, but the server answers only to this name.
  const password = randomUUID();
  const server = await startServer(setup, password);
  const client = new Client({ name: 'agent-action', version: '1' });

  const call: Browser['call'] = (name, input = {}) =>
    client.callTool({ name, arguments: input }, undefined, { timeout: settings['page-time'] + START_MS }).then(
      (result) => result as CallToolResult,
      (error: unknown) => errorResult(messageOf(error)),
    );
  const address = async (): Promise<string | undefined> =>
    /^- \d+: \(current\) \[.*\]\((\S+)\)$/m.exec(getText(await call('browser_tabs', { action: 'list' })))?.[1];

  try {
    await client.connect(new StreamableHTTPClientTransport(new URL(server.ready), { fetch: fetchWithHost(password) }));
    const opened = await call('browser_navigate', { url: 'about:blank' });
    if (opened.isError) {
      const remedy = 'Name a Chrome or Chromium that runs here as `browser.executable`.';
      throw new UserError(`The browser did not start. ${remedy}\n\n${clip(getText(opened), 2000)}`);
    }
    return await use({ tools: (await client.listTools()).tools, call, address });
  } finally {
    await client.close();
    await server.stop();
  }
}

async function startServer(
  { machine, settings, program, app }: BrowserSetup,
  password: string,
): Promise<Service<string>> {
  const cwd = mkdtempSync(join(machine.scratch, 'browser-'));
  const configPath = join(cwd, 'config.json');
  const launch = launchOptions(settings, machine);
  // A port in a sandbox must be known beforehand.
  const port = machine.sandbox ? await findFreePort() : 0;
  const config = {
    browser: { browserName: 'chromium', isolated: true, launchOptions: launch },
    server: { host: '127.0.0.1', port, allowedHosts: [password] },
    timeouts: { navigation: settings['page-time'] },
    // After each action it would save a snapshot in a folder that the agent does not read.
    snapshot: { mode: 'none' },
    codegen: 'none',
    webmcp: false,
  };
  writeFileSync(configPath, JSON.stringify(config), { mode: 0o600 });
  return startService(machine, {
    title: PLAYWRIGHT_MCP.title,
    command: [program, '--config', configPath],
    cwd,
    // On a busy machine, a late answer to its ping would close the browser.
    variables: { PLAYWRIGHT_MCP_PING_TIMEOUT_MS: '0', ...(machine.sandbox && { HOME: cwd }) },
    grant: {
      workTree: 'none',
      reads: [launch.executablePath, dirname(realpathSync(launch.executablePath))],
      writes: [cwd],
      ports: [getPort(app)],
      hosts: settings.hosts,
      serves: port,
    },
    ready: (output) => /http:\/\/127\.0\.0\.1:\d+\/mcp/.exec(output)?.[0],
    milliseconds: START_MS,
  }).finally(() => rmSync(configPath));
}

export function getText({ content }: CallToolResult): string {
  return content.flatMap((part) => (part.type === 'text' ? part.text : [])).join('\n');
}

export function errorResult(text: string): CallToolResult {
  return { isError: true, content: [{ type: 'text', text }] };
}

export interface Screenshot {
  page: string;
  extension: string;
  bytes: Buffer;
}

export function extractScreenshots({ content }: CallToolResult, page: string): Screenshot[] {
  return content.flatMap((part) =>
    part.type === 'image'
      ? { page, extension: /\w*$/.exec(part.mimeType)?.[0] ?? '', bytes: Buffer.from(part.data, 'base64') }
      : [],
  );
}

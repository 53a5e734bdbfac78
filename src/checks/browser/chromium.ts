import type { BrowserSettings } from '../../config/sections/browser.ts';
import { UserError } from '../../errors.ts';
import { findOnPath } from '../../system/programs.ts';
import { PROXY_URL } from '../../system/sandbox/variables.ts';
import type { Machine } from './service.ts';

/** Chrome comes first because Ubuntu lets it, and not a bare Chromium, set up its sandbox. */
const NAMES = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
];

const LOOPBACK = ['localhost', '*.localhost', '127.0.0.1', '::1'];

export interface LaunchOptions {
  executablePath: string;
  headless: true;
  chromiumSandbox: boolean;
  args: string[];
}

/** How Playwright is to start the browser. */
export function launchOptions({ executable, hosts }: BrowserSettings, { env, sandbox }: Machine): LaunchOptions {
  const executablePath = (executable ? [executable] : NAMES).map((name) => findOnPath(name, env)).find(Boolean);
  if (!executablePath) {
    throw new UserError(
      executable
        ? `The browser "${executable}" was not found. Install it, or correct \`browser.executable\`.`
        : 'Neither Chrome nor Chromium is on PATH. Install one, or give its path as `browser.executable`.',
    );
  }
  // Chromium calls Google even with its background networking off, so only the names that are wanted resolve.
  const rules = ['MAP * ~NOTFOUND', ...[...LOOPBACK, ...hosts].map((host) => `EXCLUDE ${host}`)];
  const proxy = sandbox && hosts.length > 0 ? `--proxy-server=${PROXY_URL}` : '--no-proxy-server';
  return {
    executablePath,
    headless: true,
    // Its own sandbox starts neither as root nor, on many machines, inside another.
    chromiumSandbox: !sandbox && process.getuid?.() !== 0,
    args: [proxy, '--disable-quic', `--host-resolver-rules=${rules.join(', ')}`],
  };
}

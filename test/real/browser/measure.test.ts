import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { prepareApp } from '../../../src/checks/browser/app.ts';
import { launchOptions } from '../../../src/checks/browser/chromium.ts';
import { findDiscrepancy, loadPage } from '../../../src/checks/browser/measure.ts';
import { PLAYWRIGHT_MCP, withBrowser } from '../../../src/checks/browser/playwright.ts';
import { browserSchema } from '../../../src/config/sections/browser.ts';
import clis from '../agents/clis/package.json' with { type: 'json' };
import { CLI_PATH } from '../agents/real-clis.ts';

const PLAYWRIGHT = join(import.meta.dirname, '../agents/clis/node_modules/.bin/playwright-mcp');

function createMachine() {
  const scratch = mkdtempSync(join(tmpdir(), 'browser-'));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));
  return { env: { PATH: CLI_PATH }, place: 'runner', scratch, signal: new AbortController().signal };
}

async function serve(answer) {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return new URL(`http://127.0.0.1:${server.address().port}`);
}

function script(folder, name, body) {
  writeFileSync(join(folder, name), `#!/bin/bash\n${body}\n`, { mode: 0o755 });
  return join(folder, name);
}

test('the version that a runner installs is the one that is tested', () => {
  expect(clis.dependencies[PLAYWRIGHT_MCP.npmPackage]).toBe(PLAYWRIGHT_MCP.version);
});

test('errors are counted page by page, and Chromium connects to nothing but the app', async () => {
  const other = await serve((_, response) => response.end('Elsewhere'));
  const pages = {
    '/noisy': '<img src="/gone.png"><script>console.error("a\\nb"); console.warn("c"); null.d</script>',
    '/known': '<script>console.error("A known flaw")</script>',
  };
  const app = await serve(({ url }, response) => {
    if (url === '/away') response.writeHead(302, { location: other.href }).end();
    else response.writeHead(pages[url] ? 200 : 404, { 'content-type': 'text/html' }).end(pages[url] ?? 'Not found');
  });
  const machine = createMachine();
  const [netLog, serverLog] = ['net.json', 'server.log'].map((name) => join(machine.scratch, name));
  const { executablePath } = launchOptions({ hosts: [] }, machine);
  const executable = script(machine.scratch, 'chromium', `exec "${executablePath}" --log-net-log=${netLog} "$@"`);
  const program = script(machine.scratch, 'mcp', `exec "${PLAYWRIGHT}" "$@" 2> >(tee ${serverLog} >&2)`);
  const settings = browserSchema.parse({ start: 'x', executable, ignore: ['known flaw'], 'settle-time': '0.2s' });

  const [noisy, known, missing, away] = await withBrowser({ machine, settings, program, app }, async (browser) => {
    const [direct] = /http:\S+\/mcp/.exec(readFileSync(serverLog, 'utf8'));
    expect((await fetch(direct, { method: 'POST' })).status, 'a call that goes round the recorder').toBe(403);
    const all = [];
    for (const page of ['/noisy', '/known', '/missing', '/away'])
      all.push(await loadPage(browser, app, page, settings));
    await browser.call('browser_close');
    return all;
  });

  expect(findDiscrepancy([noisy])).toContain('/noisy has 3 console errors and 1 failed request');
  expect(findDiscrepancy([known])).toBeUndefined();
  expect(findDiscrepancy([missing])).toContain('/missing => [404]');
  expect(findDiscrepancy([away])).toContain(`It leads away from the app, to ${other.href}`);

  const log = readFileSync(netLog, 'utf8');
  const { logEventTypes } = JSON.parse(log.split('\n')[0].replace(/,$/, '}')).constants;
  const events = (type) => log.split('\n').filter((line) => line.includes(`,"type":${logEventTypes[type]}}`));
  const addresses = events('TCP_CONNECT_ATTEMPT').flatMap((line) => /"address":"(.+?)"/.exec(line)?.[1] ?? []);
  expect(new Set(addresses)).toEqual(new Set([app.host, other.host]));
  expect(logEventTypes).toHaveProperty('HOST_RESOLVER_MANAGER_JOB');
  expect(events('HOST_RESOLVER_MANAGER_JOB')).toEqual([]);
});

test('an app that never answers, or whose port is taken, is not taken for started', async () => {
  const machine = createMachine();
  const start = async (written) => (await prepareApp(machine, browserSchema.parse(written), machine.scratch)).restart();
  const taken = await serve((_, response) => response.end());

  expect(await start({ start: 'sleep 60', 'start-time': '1s' })).toContain('was not ready after 1s');
  expect(await start({ start: 'sleep 60', url: taken.href })).toContain('Another server already answers');
});

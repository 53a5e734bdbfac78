import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';

test.each(['SIGINT', 'SIGTERM'])(
  'the lone server prints its URLs, lists requests and cleans up on %s',
  async (signal) => {
    const scratch = mkdtempSync(join(tmpdir(), 'serve-'));
    const child = spawn(process.execPath, [join(import.meta.dirname, 'serve.ts')], {
      env: { PATH: process.env.PATH, TMPDIR: scratch },
    });
    onTestFinished(() => {
      child.kill();
      rmSync(scratch, { recursive: true, force: true });
    });
    const [line] = await once(createInterface(child.stdout), 'line');
    const urls = JSON.parse(line);
    expect(Object.keys(urls)).toEqual(['apiUrl', 'graphqlUrl', 'serverUrl']);

    const repository = await fetch(`${urls.apiUrl}/repos/acme/app`, {
      headers: { authorization: 'Bearer local-writer' },
    });
    expect(await repository.json()).toMatchObject({
      default_branch: 'main',
      clone_url: `${urls.serverUrl}/acme/app.git`,
    });
    expect(await (await fetch(`${urls.serverUrl}/_requests`)).json()).toEqual([
      { method: 'GET', path: '/repos/acme/app', login: 'writer', write: false },
    ]);

    expect(readdirSync(scratch)).toHaveLength(1);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect(readdirSync(scratch)).toEqual([]);
  },
);

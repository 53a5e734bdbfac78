// Runs the demo as far as a finished branch, and draws its plan and one of its commits for the README.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { castAgent } from './casting.ts';
import { openStage } from './stage.ts';
import { SCENES } from './story.ts';

const PICTURE = join(import.meta.dirname, '../docs/plan-and-commit.png');

const STYLE = `
  body { margin: 0; padding: 16px; display: grid; grid-template-columns: 1fr 1fr; gap: 16px; align-items: start;
    background: #fff; color: #1f2328; font: 14px/1.45 "DejaVu Sans", sans-serif; }
  section { border: 1px solid #d1d9e0; border-radius: 8px; overflow: hidden; }
  header { padding: 8px 16px; background: #f6f8fa; border-bottom: 1px solid #d1d9e0; color: #59636e; }
  article { padding: 0 16px 8px; }
  h2, h3, h4, p, ul, ol { margin: 8px 0; }
  li:has(input) { list-style: none; margin-left: -40px; }
  hr { border: 0; border-top: 1px solid #d1d9e0; }
  blockquote { margin: 0; padding: 0 12px; border-left: 3px solid #d1d9e0; color: #59636e; }
  code { padding: 1px 4px; border-radius: 4px; background: #eff1f3; font-size: 12px; }
  pre { margin: 12px 0; white-space: pre-wrap; overflow-wrap: anywhere; font-size: 12px; }`;

const stage = await openStage(castAgent(undefined, process.env));
const folder = mkdtempSync(join(tmpdir(), 'picture-'));
try {
  for (const { play } of SCENES.slice(0, 3)) await play(stage);
  const plan = micromark(stage.issue.latestPlan().body, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  const { oid, message } = stage.issue.taskCommits().find(({ subject }) => subject.startsWith('TASK-2 [completed]'));
  const page = `<!doctype html><meta charset="utf-8"><style>${STYLE}</style>
    <section><header><b>github-actions</b> commented</header><article>${plan}</article></section>
    <section><header>commit <b>${oid.slice(0, 7)}</b></header><article><pre>${message.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre></article></section>`;
  writeFileSync(join(folder, 'page.html'), page);
  const flags = [
    '--headless',
    '--disable-gpu',
    '--hide-scrollbars',
    '--disable-background-networking',
    '--host-resolver-rules=MAP * ~NOTFOUND',
  ];
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const output = [
    `--user-data-dir=${folder}`,
    '--window-size=1400,735',
    `--screenshot=${PICTURE}`,
    `file://${folder}/page.html`,
  ];
  execFileSync('chromium', [...flags, ...asRoot, ...output], { stdio: 'ignore' });
} finally {
  rmSync(folder, { recursive: true, force: true });
  await stage.close();
}

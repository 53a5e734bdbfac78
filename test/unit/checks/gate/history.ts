import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Git } from '../../../../src/git/git.ts';
import { Objects } from '../../../../src/git/objects.ts';

/** A symbolic link, as the content of a file in a commit. */
export const link = (target) => ({ mode: '120000', data: target });

/** A repository's commits as the gate would see them. */
export async function openHistory(folder) {
  const git = await Git.at(folder, { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' });
  const objects = new Objects(git, { scratchIndex: '', sign: false });
  const diff = async (from, to) => objects.diff(from, to, await objects.changes(from, to));
  return { git, objects, diff };
}

/**
 * Runs `use` on a new repository with these commits, each `[subject, { path: content }]`. Content is text, bytes, null to
 * delete the file, a function of its last text, or `{ mode, data }`. Paths are in git's quoting where they need it.
 */
export async function withHistory(commits, use) {
  const folder = mkdtempSync(join(tmpdir(), 'gate-'));
  try {
    const history = await openHistory(folder);
    await history.git.bytes(['init', '--quiet', '--initial-branch=main']);
    await history.git.bytes(['fast-import', '--quiet'], { input: importStream(commits) });
    return await use({ ...history, folder });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function importStream(commits) {
  const data = (bytes) => [`data ${Buffer.byteLength(bytes)}\n`, bytes, '\n'];
  const latest = new Map();
  const edit = ([path, given]) => {
    const content = typeof given === 'function' ? given(latest.get(path)) : given;
    latest.set(path, content);
    if (content === null) return [`D ${path}\n`];
    if (content.mode === '160000') return [`M 160000 ${content.data} ${path}\n`];
    return [`M ${content.mode ?? '100644'} inline ${path}\n`, ...data(content.data ?? content)];
  };
  const parts = commits.flatMap(([subject, files]) => [
    'commit refs/heads/main\ncommitter Sample <sample@example.com> 0 +0000\n',
    ...data(subject),
    ...Object.entries(files).flatMap(edit),
  ]);
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}

import { execFileSync } from 'node:child_process';

const MERGE_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_review_comment'];
const SKIP_CI = /\[(skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/im;

function git(gitDir: string, ...args: string[]) {
  const identity = ['-c', 'user.name=GitHub', '-c', 'user.email=noreply@github.com'];
  const options = { encoding: 'utf8', env: { PATH: process.env.PATH }, stdio: 'pipe' } as const;
  return execFileSync('git', ['--git-dir', gitDir, ...identity, ...args], options).replace(/\n$/, '');
}

function at(gitDir: string, name: string) {
  const [sha, ref] = git(gitDir, 'rev-parse', `${name}^{commit}`, '--symbolic-full-name', name).split('\n');
  return { ref, sha, headSha: sha, headBranch: ref.replace(/^refs\/(heads|tags)\//, '') };
}

/** The trial merge of a pull request. One with conflicts has none, and so gets no runs. */
function atMerge(gitDir: string, { number, base, head }) {
  const ref = `refs/pull/${number}/merge`;
  let tree: string;
  try {
    tree = git(gitDir, 'merge-tree', '--write-tree', `refs/heads/${base.ref}`, head.sha);
  } catch (error) {
    if (error.status === 1) return undefined;
    throw error;
  }
  const sha = git(
    gitDir,
    'commit-tree',
    tree,
    '-p',
    `refs/heads/${base.ref}`,
    '-p',
    head.sha,
    '-m',
    `Merge ${head.sha}`,
  );
  git(gitDir, 'update-ref', ref, sha);
  return { ref, sha, headSha: head.sha, headBranch: head.ref };
}

/** The ref and commit whose workflows an event runs, or nothing if it can run none. */
export function sourceOf(gitDir: string, { name, payload, run }) {
  const skipsCi = (sha: string) => SKIP_CI.test(git(gitDir, 'log', '-1', '--format=%B', sha));
  const pull = payload.pull_request;

  if (name === 'push') {
    const [, , branch] = /^refs\/(heads|tags)\/(.+)/.exec(payload.ref) ?? [];
    if (!branch || /^0+$/.test(payload.after) || skipsCi(payload.after)) return undefined;
    return { ref: payload.ref, sha: payload.after, headSha: payload.after, headBranch: branch };
  }
  if (name === 'workflow_dispatch')
    return { ...at(gitDir, payload.ref), ...(run && { sha: run.headSha, headSha: run.headSha }) };
  if (!MERGE_EVENTS.includes(name)) return at(gitDir, 'HEAD');
  if (name === 'pull_request' && skipsCi(pull.head.sha)) return undefined;
  if (!pull.merged_at) return atMerge(gitDir, pull);
  return { ...at(gitDir, `refs/heads/${pull.base.ref}`), headSha: pull.head.sha, headBranch: pull.head.ref };
}

const filesByCommit = new Map();

export function workflowFilesAt(gitDir: string, sha: string) {
  if (!filesByCommit.has(sha)) filesByCommit.set(sha, readWorkflowFiles(gitDir, sha));
  return filesByCommit.get(sha);
}

function readWorkflowFiles(gitDir: string, sha: string) {
  return git(gitDir, 'ls-tree', '-z', '--name-only', sha, '.github/workflows/')
    .split('\0')
    .filter((path) => /\.ya?ml$/.test(path))
    .map((path) => ({ path, text: `${git(gitDir, 'cat-file', 'blob', `${sha}:${path}`)}\n` }));
}

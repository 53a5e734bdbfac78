import { execFileSync } from 'node:child_process';

export const gitIn = (github, ...args) =>
  execFileSync('git', ['--git-dir', github.gitDir, '-c', 'core.quotePath=false', ...args], {
    encoding: 'utf8',
    stdio: 'pipe',
  }).replace(/\n$/, '');

/** What a person sees of a branch on the local GitHub. */
export function branchView(github, name) {
  const git = (...args) => gitIn(github, ...args);
  const view = {
    /** Those that main lacks, oldest first. */
    commits: () =>
      (name() ? git('rev-list', '--reverse', '--first-parent', `main..${name()}`).split('\n') : [])
        .filter(Boolean)
        .map((oid) => ({
          oid,
          subject: git('log', '-1', '--format=%s', oid),
          message: git('log', '-1', '--format=%B', oid),
          files: git('diff', '--name-only', `${oid}^`, oid).split('\n').filter(Boolean),
        })),
    taskCommits: () => view.commits().filter(({ subject }) => /^TASK-\d+ \[/.test(subject)),
    /** Such as `TASK-1 [completed]`. */
    progress: () => view.taskCommits().map(({ subject }) => subject.split(':')[0]),
    files: () => git('ls-tree', '-r', '--name-only', name()).split('\n'),
    file: (path) => git('show', `${name()}:${path}`),
    trackerPath: () => `.agent-action/tasks/${name()}.md`,
    tracker: () => view.file(view.trackerPath()),
  };
  return view;
}

/** What a person sees of an issue, read straight from the local GitHub's state. */
export function issueView(github, number) {
  const raw = github.state.issue(number);
  const branch = () =>
    gitIn(github, 'for-each-ref', '--format=%(refname:short)', `refs/heads/**/issue-${number}-*`) || undefined;
  const view = {
    number,
    raw,
    branch,
    ...branchView(github, branch),
    labels: () => raw.labels.map(({ name }) => name),
    /** From the label. Two labels at once show as `a,b`. */
    state: () =>
      view
        .labels()
        .flatMap((name) => /^agent:(.+)/.exec(name)?.[1] ?? [])
        .join() || undefined,
    marked: (kind) =>
      [raw, view.pull()]
        .flatMap((on) => on?.comments ?? [])
        .filter(({ body }) => body.startsWith(`<!-- agent-action:${kind} `)),
    latestPlan: () => view.marked('plan').at(-1),
    status: () => view.marked('status').at(-1)?.body,
    notice: () => view.marked('blocked').at(-1)?.body,
    reply: () => view.marked('reply').at(-1)?.body,
    pull: () => github.state.pulls().findLast(({ head }) => !head.owner && head.ref.includes(`issue-${number}-`)),
  };
  return view;
}

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';

const SIGTERM_AFTER = 7500;
const SIGKILL_AFTER = 10_000;
const PIPES_CLOSE_WITHIN = 5000;

/** Says whether the process, or for a negative id the group, was there. */
function send(pid: number, signal: string | 0) {
  try {
    return process.kill(pid, signal);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
    return false;
  }
}

function killTree(root: number) {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' });
  const rows = table
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number));
  const family = (pid: number) => [pid, ...rows.filter((row) => row[1] === pid).flatMap(([child]) => family(child))];
  for (const pid of [...family(root), -root]) send(pid, 'SIGKILL');
}

function readLines(stream, onLine: (line: string) => void) {
  let rest = '';
  stream.setEncoding('utf8');
  stream.on('data', (chunk) => {
    const lines = (rest + chunk).split(/\r\n|\r|\n/);
    rest = lines.pop();
    lines.forEach((line) => onLine(line));
  });
  stream.on('end', () => rest && onLine(rest));
}

/** The processes of one run, which has one step going at a time. */
export function createProcesses() {
  const orphanedGroups: number[] = [];
  let current: { pid: number; timers: NodeJS.Timeout[] } | undefined;

  return {
    /** Rejects unless the process exits with 0. */
    async run(command: string, args: string[], { cwd, env, onLine }) {
      const child = spawn(command, args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
      const closed = new Promise((resolve) => child.on('close', resolve));
      const timers: NodeJS.Timeout[] = [];
      if (child.pid) current = { pid: child.pid, timers };
      readLines(child.stdout, onLine);
      readLines(child.stderr, onLine);

      const [code, signal] = await once(child, 'exit');
      current = undefined;
      timers.forEach(clearTimeout);
      if (send(-Number(child.pid), 0)) orphanedGroups.push(-Number(child.pid));

      // A background process may hold the pipes open for ever.
      const giveUp = setTimeout(() => [child.stdout, child.stderr].map((pipe) => pipe.destroy()), PIPES_CLOSE_WITHIN);
      await closed;
      clearTimeout(giveUp);
      if (code !== 0) throw new Error(`Process ended with ${signal ?? `exit code ${code}`}.`);
    },

    /** Signals the step's entry process alone, then insists as a real runner does. SIGKILL ends its whole tree. */
    interrupt(signal: NodeJS.Signals) {
      if (!current) return;
      const { pid, timers } = current;
      if (signal === 'SIGKILL') return killTree(pid);
      send(pid, signal);
      timers.push(
        setTimeout(() => send(pid, 'SIGTERM'), SIGTERM_AFTER),
        setTimeout(() => killTree(pid), SIGKILL_AFTER),
      );
    },

    endOrphans() {
      for (const group of orphanedGroups.splice(0)) send(group, 'SIGKILL');
    },
  };
}

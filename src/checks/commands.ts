import type { Config } from '../config/schema.ts';
import type { Command } from './command.ts';

// The commands that a config and a task call for.

export function setupCommands(config: Config): Command[] {
  return config.setup?.map((run) => named(config, run)) ?? detectedCommands(config, 'setup');
}

export function formatCommands(config: Config): Command[] {
  const legacy = config.bman?.preCommitCmd;
  return [
    ...config.format.map((run) => named(config, run)),
    ...(legacy ? [{ ...named(config, 'preCommitCmd'), run: legacy }] : []),
  ];
}

export function verifyCommands(config: Config): Command[] {
  if (!config.verify) return detectedCommands(config, 'verify');
  return config.verify.map(({ name, run, time }) => ({
    name: name ?? run,
    run,
    milliseconds: time ?? config.limits['check-time'],
  }));
}

/** Those of a task's acceptance commands that `verify` does not already run. */
export function acceptanceCommands(config: Config, acceptance: string[]): Command[] {
  const checks = verifyCommands(config).map(({ run }) => run);
  return [...new Set(acceptance)].filter((run) => !checks.includes(run)).map((run) => named(config, run));
}

/** Checks that are configured after a plan was approved take the place of all that it proposed. */
function detectedCommands(config: Config, kind: 'setup' | 'verify'): Command[] {
  const lines = config.verify ? [] : (config.detected?.[kind] ?? []);
  return lines.map((run) => ({ ...named(config, run), isDetected: true }));
}

/** What `$tests` stands for: the checks with "test" in their name or command, or else all, or else the task's own. */
export function testCommands(config: Config, acceptance: string[]): Command[] {
  const all = verifyCommands(config);
  const tests = all.filter(({ name, run }) => /test|spec/i.test(`${name} ${String(run)}`));
  return [tests, all, acceptanceCommands(config, acceptance)].find((commands) => commands.length > 0) ?? [];
}

export function named(config: Config, run: string): Command {
  return { name: run, run, milliseconds: config.limits['check-time'] };
}

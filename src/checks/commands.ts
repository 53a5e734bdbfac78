import type { Config } from '../config/schema.ts';
import type { ShellCommand } from './command.ts';

// The commands that a config and a task call for.

export function setupCommands(config: Config): ShellCommand[] {
  return config.setup?.map((run) => toCommand(config, run)) ?? detectedCommands(config, 'setup');
}

export function formatCommands(config: Config): ShellCommand[] {
  const legacy = config.bman?.preCommitCmd;
  return [
    ...config.format.map((run) => toCommand(config, run)),
    ...(legacy ? [{ ...toCommand(config, 'preCommitCmd'), run: legacy }] : []),
  ];
}

export function verifyCommands(config: Config): ShellCommand[] {
  if (!config.verify) return detectedCommands(config, 'verify');
  return config.verify.map(({ name, run, time }) => ({
    name: name ?? run,
    run,
    milliseconds: time ?? config.limits['check-time'],
  }));
}

/** Those of a task's acceptance commands that `verify` does not already run. */
export function acceptanceCommands(config: Config, acceptance: string[]): ShellCommand[] {
  const checks = verifyCommands(config).map(({ run }) => run);
  return [...new Set(acceptance)].filter((run) => !checks.includes(run)).map((run) => toCommand(config, run));
}

/** Checks that are configured after a plan was approved take the place of all that it proposed. */
function detectedCommands(config: Config, kind: 'setup' | 'verify'): ShellCommand[] {
  const lines = config.verify ? [] : (config.detected?.[kind] ?? []);
  return lines.map((run) => ({ ...toCommand(config, run), isDetected: true }));
}

/** What `$tests` stands for: the checks with "test" in their name or command, or else all, or else the task's own. */
export function testCommands(config: Config, acceptance: string[]): ShellCommand[] {
  const all = verifyCommands(config);
  const tests = all.filter(({ name, run }) => /test|spec/i.test(`${name} ${String(run)}`));
  return [tests, all, acceptanceCommands(config, acceptance)].find((commands) => commands.length > 0) ?? [];
}

export function toCommand(config: Config, run: string): ShellCommand {
  return { name: run, run, milliseconds: config.limits['check-time'] };
}

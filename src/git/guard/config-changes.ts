import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { AgentGit, GitCommand } from './agent-git.ts';
import { parseSettings } from '../checkout.ts';
import type { Git } from '../git.ts';

/** Settings that make git run a program, read other settings, or send its traffic or its files elsewhere. */
const RISKY_KEY = new RegExp(
  [
    '^(include|includeif|filter|credential|gpg|hook|pager|url|protocol|http|lfs|uploadpack|sendemail|imap|instaweb)\\.',
    '^core\\.(hookspath|fsmonitor|editor|askpass|gitproxy|worktree|bare|attributesfile)$',
    '(command|cmd|pager|editor|tool|browser|viewer|driver|textconv|external|difffilter|templatedir)$',
    '\\.(path|uploadpack|receivepack|vcs|proxy)$',
  ].join('|'),
);

/** An alias or a submodule's update can be a shell command, an alias can carry settings, and a URL can be a program. */
const RISKY_VALUE = /^(!|ext::)|(^|\s)(-c|-x|--exec)\b/;

export interface ConfigReview {
  /** The file as it should be. */
  bytes: Buffer;
  kept: string[];
  undone: string[];
}

/**
 * Sorts the changes to a config file that both the agent and the user can write. What the agent's git set is undone,
 * and so is anything risky, since the agent could have written it directly. The rest is the user's.
 */
export async function reviewConfig(
  { git, agent, draft }: { git: Git; agent: AgentGit; draft: string },
  before: Buffer,
  after: Buffer,
): Promise<ConfigReview | undefined> {
  const config = ['config', '--file', draft];
  const read = async (bytes: Buffer): Promise<Map<string, string[]> | undefined> => {
    writeFileSync(draft, bytes, { mode: 0o600 });
    const { code, stdout } = await git.run([...config, '--list', '-z']);
    if (code !== 0) return undefined;
    const values = new Map<string, string[]>();
    for (const [key, value] of parseSettings(stdout)) values.set(key, [...(values.get(key) ?? []), value]);
    return values;
  };

  try {
    const old = await read(before);
    const now = await read(after);
    if (!old || !now) return undefined;
    const changed = [...new Set([...old.keys(), ...now.keys()])].filter(
      (key) => JSON.stringify(old.get(key)) !== JSON.stringify(now.get(key)),
    );
    const commands = await agent.commands(['config', 'remote', 'branch']);
    const undone = changed.filter(
      (key) => isRiskySetting(key, now.get(key) ?? []) || commands.some((command) => setsKey(command, key)),
    );
    const kept = changed.filter((key) => !undone.includes(key));
    if (kept.length === 0 && undone.length > 0) return { bytes: before, kept, undone };
    for (const key of undone) {
      if (now.has(key)) await git.bytes([...config, '--unset-all', key]);
      for (const value of old.get(key) ?? []) await git.bytes([...config, '--add', key, value]);
    }
    return { bytes: readFileSync(draft), kept, undone };
  } finally {
    rmSync(draft, { force: true });
  }
}

export function isRiskySetting(key: string, values: string[]): boolean {
  return RISKY_KEY.test(key) || values.some((value) => RISKY_VALUE.test(value));
}

function setsKey({ name, args }: GitCommand, key: string): boolean {
  const section = key.slice(0, key.lastIndexOf('.'));
  if (name !== 'config') return args.some((arg) => section === `${name}.${arg}`) && !args.includes('get-url');
  const at = args.findIndex((arg) => [key, section].some((word) => word.toLowerCase() === arg.toLowerCase()));
  // With nothing after the key, the command only reads it.
  return at >= 0 && (at < args.length - 1 || args.some((arg) => /^(--)?(unset|remove-section)/.test(arg)));
}

import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { splitFrontMatter } from '../text/front-matter.ts';
import { UserError } from '../errors.ts';
import type { Access } from './access.ts';
import type { AgentRequest } from './agent.ts';

const PLUGIN_PARTS = ['.claude-plugin/plugin.json', 'skills', 'commands', 'agents', 'hooks'];

/**
 * The prompt, followed by a list of the skills for the agent to read when it needs them. A CLI's own loader would also
 * obey a skill's `allowed-tools` and run the commands in its text, either of which could undo a limit.
 */
export async function addSkillsToPrompt(request: AgentRequest, access: Access): Promise<string> {
  const { prompt, skills = [], plugins = [] } = request;
  const empty = plugins.find((plugin) => !PLUGIN_PARTS.some((part) => existsSync(join(plugin, part))));
  if (empty) {
    throw new UserError(
      `"${basename(empty)}" is no plugin: it holds none of ${PLUGIN_PARTS.join(', ')}. Correct it under "plugins".`,
    );
  }
  const pluginSkills = await Promise.all(
    plugins.filter((plugin) => !access.plugins.includes(plugin)).map(listPluginSkills),
  );
  const entries = await Promise.all([...skills, ...pluginSkills.flat()].map(readSkillEntry));
  if (entries.length === 0) return prompt;
  const advice =
    'When one of these skills fits the work, read its file and follow it. Its paths start from its folder.';
  return [prompt, '', '## Skills', '', advice, '', ...entries].join('\n');
}

async function listPluginSkills(plugin: string): Promise<string[]> {
  const names = await readdir(join(plugin, 'skills')).catch(() => []);
  return names.map((name) => join(plugin, 'skills', name)).filter((folder) => existsSync(join(folder, 'SKILL.md')));
}

async function readSkillEntry(folder: string): Promise<string> {
  const path = join(folder, 'SKILL.md');
  const text = await readFile(path, 'utf8').catch(() => {
    throw new UserError(`The skill "${basename(folder)}" has no SKILL.md. Add one, or correct it under "skills".`);
  });
  const { name, description } = splitFrontMatter(text).fields;
  if (typeof description !== 'string') {
    throw new UserError(
      `The skill "${basename(folder)}" does not say when to use it. Put a "description" in its SKILL.md's front matter.`,
    );
  }
  return `- ${typeof name === 'string' ? name : basename(folder)} (\`${path}\`): ${description.trim().replace(/\s+/g, ' ')}`;
}

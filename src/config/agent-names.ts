import { didYouMean, isMapping } from './mistakes.ts';
import { BUILT_IN_AGENTS, isBuiltInAgent } from './built-in-agents.ts';
import type { Mistake } from './settings-file.ts';

/** What is wrong with choosing this agent, if anything. */
export function unknownAgent(name: string, agents: object): string | undefined {
  const known = [...new Set([...BUILT_IN_AGENTS, ...Object.keys(agents)])];
  return known.includes(name) ? undefined : `unknown agent "${name}". ${didYouMean(name, known)}`;
}

/** Looks at the settings as written, so that these mistakes are listed even when there are others. */
export function agentMistakes(data: unknown): Mistake[] {
  if (!isMapping(data)) return [];
  const agents = isMapping(data.agents) ? data.agents : {};
  const mistakes = Object.entries(agents)
    .filter(([name, agent]) => !isBuiltInAgent(name) && !(isMapping(agent) ? agent.cmd : agent))
    .map(([name]) => ({
      keys: ['agents', name],
      message: `the agent "${name}" has no "cmd". Add its command, such as cmd: [node, my-agent.mjs].`,
    }));
  const message = typeof data.agent === 'string' && data.agent.trim() && unknownAgent(data.agent.trim(), agents);
  return message ? [...mistakes, { keys: ['agent'], message }] : mistakes;
}

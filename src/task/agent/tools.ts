import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { AgentRequest } from '../../agents/agent.ts';
import { narrowTools } from '../../config/sections/tools.ts';
import { refuseBrokenLink } from '../../formats/links.ts';
import { UserError } from '../../errors.ts';
import type { AgentContext } from './context.ts';
import { composeGuidelines, getCopyPaths } from './guidelines.ts';

type AgentTools = Pick<AgentRequest, 'tools' | 'mcp' | 'readable' | 'guidelines' | 'skills' | 'plugins' | 'variables'>;

/** The tools, skills and guidelines for one call of the agent, from the repository, the environment and the call. */
export async function prepareAgentTools(
  context: AgentContext,
  { tools, mcp, readable }: AgentTools,
): Promise<AgentTools> {
  const { environment } = context.config;
  const guidelines = await copyGuidelines(context);
  if (!environment) return { tools, mcp, readable, guidelines };

  const copyFromDefaultBranch = async (paths: string[]): Promise<string[]> => {
    const folders: string[] = [];
    for (const path of paths) folders.push(await copyFolder(context, posix.normalize(path).replace(/\/$/, '')));
    return folders;
  };
  const limits = tools ? narrowTools(environment.tools, tools) : environment.tools;
  return {
    // An MCP server that agent-action provides, such as the browser, is allowed whatever the environment lists.
    tools: {
      ...limits,
      allow: limits.allow && [...limits.allow, ...Object.keys(mcp ?? {}).map((name) => `mcp:${name}`)],
    },
    mcp: { ...environment.mcp, ...mcp },
    readable,
    guidelines,
    skills: await copyFromDefaultBranch(environment.skills),
    plugins: await copyFromDefaultBranch(environment.plugins),
    variables: environment.variables,
  };
}

/** Writes the files that the prompt points to. It is done before each call, as an agent may have changed the copies. */
async function copyGuidelines({
  config,
  promptSet: { guidance },
  workspace,
}: AgentContext): Promise<string | undefined> {
  const { copies, index } = composeGuidelines(guidance, config);
  if (copies.length === 0) return undefined;
  const places = getCopyPaths(guidance);
  rmSync(guidance.folder, { recursive: true, force: true });
  await workspace.objects.export(copies, places.copies);
  if (index) writeFileSync(places.index, index);
  return guidance.folder;
}

/** Links are replaced by what they lead to, since in the copy they would lead elsewhere. */
async function copyFolder({ config, promptSet, workspace, host }: AgentContext, path: string): Promise<string> {
  const reader = workspace.objects.reader(promptSet.commit);
  const resolution = await reader.resolve(path);
  refuseBrokenLink(path, resolution);
  if (resolution.kind !== 'folder') {
    throw new UserError(
      `The environment "${config.environment?.name}" names ${path}, which is no folder on the default branch.`,
    );
  }
  const { files, broken } = await reader.walk(path);
  for (const { fault } of broken) host.log.warn(`The agent is not given all of ${path}: ${fault}`);
  const folder = join(mkdtempSync(join(host.scratch, 'tools-')), posix.basename(path));
  const inside = files.map((file) => ({ path: posix.relative(path, file.path), entry: file.entry }));
  await workspace.objects.export(inside, folder);
  return folder;
}

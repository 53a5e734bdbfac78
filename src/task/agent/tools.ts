import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { AgentRequest } from '../../agents/agent.ts';
import { narrowTools } from '../../config/sections/tools.ts';
import { refuseBrokenLink } from '../../formats/links.ts';
import { UserError } from '../../errors.ts';
import type { AgentContext } from './context.ts';
import { composeGuidelines, copyPlaces } from './guidelines.ts';

type Equipment = Pick<AgentRequest, 'tools' | 'mcp' | 'readable' | 'guidelines' | 'skills' | 'plugins' | 'variables'>;

/** What the repository and the environment in force give the agent and keep from it, with what one question adds. */
export async function prepareAgentTools(
  context: AgentContext,
  { tools, mcp, readable }: Equipment,
): Promise<Equipment> {
  const { environment } = context.config;
  const guidelines = await copyGuidelines(context);
  if (!environment) return { tools, mcp, readable, guidelines };

  const trustedCopies = async (paths: string[]): Promise<string[]> => {
    const folders: string[] = [];
    for (const path of paths) folders.push(await copyFolder(context, posix.normalize(path).replace(/\/$/, '')));
    return folders;
  };
  const limits = tools ? narrowTools(environment.tools, tools) : environment.tools;
  return {
    // A server that the product itself provides for a question is no tool of the environment's to leave out.
    tools: {
      ...limits,
      allow: limits.allow && [...limits.allow, ...Object.keys(mcp ?? {}).map((name) => `mcp:${name}`)],
    },
    mcp: { ...environment.mcp, ...mcp },
    readable,
    guidelines,
    skills: await trustedCopies(environment.skills),
    plugins: await trustedCopies(environment.plugins),
    variables: environment.variables,
  };
}

/** Writes the files that the prompt points to. That is done anew each time, as an agent may have changed the last. */
async function copyGuidelines({
  config,
  promptSet: { guidance },
  workspace,
}: AgentContext): Promise<string | undefined> {
  const { copies, index } = composeGuidelines(guidance, config);
  if (copies.length === 0) return undefined;
  const places = copyPlaces(guidance);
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
  const folder = join(mkdtempSync(join(host.scratch, 'equipment-')), posix.basename(path));
  const inside = files.map((file) => ({ path: posix.relative(path, file.path), entry: file.entry }));
  await workspace.objects.export(inside, folder);
  return folder;
}

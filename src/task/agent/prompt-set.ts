import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { didYouMean } from '../../config/mistakes.ts';
import type { Config } from '../../config/schema.ts';
import { readTemplate } from '../../config/template.ts';
import type { TaskTemplate } from '../../config/template.ts';
import { decodeText } from '../../text/encoding.ts';
import { refuseBrokenLink } from '../../formats/links.ts';
import { UserError } from '../../errors.ts';
import type { Objects } from '../../git/objects.ts';
import type { TreeReader } from '../../git/tree-reader.ts';
import type { Host } from '../../system/host.ts';
import type { Guidance } from './guidelines.ts';
import { findInstructions } from './instructions.ts';
import { findSkills } from './repository-skills.ts';

const OVERRIDES_FOLDER = '.github/agent-action';

/** What guides the agent: the shipped prompts and templates, and the repository's own as a trusted commit has them. */
export interface PromptSet {
  commit: string;
  prompts: Map<string, string>;
  templates: Map<string, TaskTemplate>;
  guidance: Guidance;
}

export async function loadPromptSet(host: Host, objects: Objects, commit: string, config: Config): Promise<PromptSet> {
  const reader = objects.reader(commit);
  const collect = async (
    folder: string,
    extension: RegExp,
  ): Promise<{ name: string; path: string; bytes: Buffer }[]> => {
    const shipped = readdirSync(join(host.templates, folder)).map((path) => ({
      path,
      bytes: readFileSync(join(host.templates, folder, path)),
    }));
    const files = [...shipped, ...(await readOverrides(reader, `${OVERRIDES_FOLDER}/${folder}`, extension))];
    return files.map((file) => ({ ...file, name: posix.basename(file.path).replace(extension, '') }));
  };

  const prompts = await collect('prompts', /\.md$/i);
  const known = prompts.filter(({ path }) => !path.startsWith(OVERRIDES_FOLDER)).map(({ name }) => name);
  const unknown = prompts.find(({ name }) => !known.includes(name));
  if (unknown)
    throw new UserError(
      `${unknown.path}: there is no prompt "${unknown.name}" to override. ${didYouMean(unknown.name, known)}`,
    );
  const guidance = await loadGuidance(reader, await objects.list(commit), config);
  for (const fault of guidance.faults) host.log.warn(`The agent is not given all its instructions: ${fault}`);
  return {
    commit,
    prompts: new Map(prompts.map(({ name, bytes }) => [name, decodeText(bytes).replace(/\r\n?/g, '\n')])),
    templates: new Map((await collect('tasks', /\.ya?ml$/i)).map((file) => [file.name, readTemplate(file)])),
    guidance: { ...guidance, folder: join(host.scratch, 'guidelines') },
  };
}

/** A broken link is a `UserError` here, since the shipped file would be used in place of the one that was meant. */
async function readOverrides(
  reader: TreeReader,
  folder: string,
  extension: RegExp,
): Promise<{ path: string; bytes: Buffer }[]> {
  refuseBrokenLink(folder, await reader.resolve(folder));
  const { files, broken } = await reader.walk(folder);
  const overrides: { path: string; bytes: Buffer }[] = [];
  for (const { path } of [...files, ...broken]) {
    const bytes = posix.dirname(path) === folder && extension.test(path) && (await reader.read(path));
    if (bytes) overrides.push({ path, bytes });
  }
  return overrides;
}

async function loadGuidance(reader: TreeReader, paths: string[], config: Config): Promise<Omit<Guidance, 'folder'>> {
  const instructions = await findInstructions(reader, paths);
  const { skills, faults } = await findSkills(reader, paths);
  const { file, fault } = await reader.find(posix.normalize(config.learnings));
  return {
    instructions: instructions.files,
    skills,
    learnings: file && { ...file, text: decodeText(await reader.bytes(file)), scope: [] },
    faults: [...new Set([...instructions.faults, ...faults, ...(fault ? [fault] : [])])],
  };
}

import { readFile, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { parseJson } from '../output/json-lines.ts';

const hooksFile = z.object({
  hooks: z.record(z.string(), z.array(z.object({ hooks: z.array(z.unknown()) }).catch({ hooks: [] })).catch([])),
});

/** The flag that lets our hooks run lets those in Codex's home run too, unless each is switched off by name. */
export async function disableUserHooks(home: string): Promise<Record<string, { enabled: false }>> {
  const text = await readFile(join(home, 'hooks.json'), 'utf8').catch(() => '');
  const hookIds = Object.entries(hooksFile.safeParse(parseJson(text)).data?.hooks ?? {}).flatMap(([event, groups]) => {
    const name = event.replace(/\B[A-Z]/g, '_$&').toLowerCase();
    return groups.flatMap(({ hooks }, group) => hooks.map((_, index) => `${name}:${group}:${index}`));
  });
  const files = [home, await realpath(home)].map((folder) => join(folder, 'hooks.json'));
  return Object.fromEntries(files.flatMap((file) => hookIds.map((id) => [`${file}:${id}`, { enabled: false }])));
}

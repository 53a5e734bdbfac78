import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mapValues } from './expressions.ts';
import { parseActionFile } from './parse.ts';
import { standIns } from './stand-ins.ts';

function readAction(uses: string, folder: string) {
  const file = join(folder, 'action.yml');
  if (!existsSync(file)) throw new Error(`${uses} needs ${file}, which does not exist.`);
  const { inputs, runs } = parseActionFile(file, readFileSync(file, 'utf8'));
  if (runs.using !== 'node24' || runs.pre) throw new Error(`${uses}: only node24 actions without "pre" can run here.`);
  return {
    defaults: mapValues(inputs, (input) => input?.default ?? ''),
    main: join(folder, runs.main),
    post: runs.post && { file: join(folder, runs.post), if: runs['post-if'] ?? 'always()' },
  };
}

/** What a step's `uses` stands for. GitHub only warns of an unknown input; here it is an error. */
export function resolveAction(step, actionRoot: string) {
  const [name, version] = step.uses.split('@');
  const own = /^org\/agent-action(\/actions\/[\w-]+)?@v1$/.exec(step.uses);
  const action = own ? readAction(step.uses, join(actionRoot, own[1] ?? '')) : standIns[name];
  if (!action) {
    throw new Error(
      `Unknown action ${step.uses}. Use org/agent-action@v1 or one of ${Object.keys(standIns).join(', ')}.`,
    );
  }

  const valid = Object.keys(action.defaults);
  const unknown = Object.keys(step.with ?? {}).find((input) => !valid.includes(input));
  if (unknown) throw new Error(`${step.uses} has no input "${unknown}". It takes ${valid.join(', ')}.`);
  return { ...action, version };
}

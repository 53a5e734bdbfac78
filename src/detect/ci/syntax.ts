import * as z from 'zod';

// The parts of GitHub's workflow and action files that matter here. Whatever is malformed counts as absent.

const text = z.union([z.string(), z.number(), z.boolean()]).transform(String).catch('');
const texts = z.record(z.string(), text).catch({});
const anything = z.unknown().optional();

function lenient<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const isMapping = (given: unknown): boolean => typeof given === 'object' && given !== null && !Array.isArray(given);
  return z.preprocess((given) => (isMapping(given) ? given : {}), z.object(shape)).prefault({});
}

const step = lenient({
  name: text,
  if: text,
  uses: text,
  with: texts,
  run: text,
  shell: text,
  env: texts,
  'working-directory': text,
  'continue-on-error': text,
});
const steps = z.array(step).catch([]);
const defaults = lenient({ run: lenient({ shell: text, 'working-directory': text }) });
const inputs = z.record(z.string(), lenient({ default: anything })).catch({});
const service = lenient({ image: text, env: texts, ports: z.array(text).catch([]), options: text });

const job = lenient({
  if: text,
  'runs-on': anything,
  environment: anything,
  container: anything,
  'continue-on-error': text,
  strategy: lenient({ matrix: anything }),
  env: texts,
  defaults,
  services: z.record(z.string(), service).catch({}),
  steps,
  uses: text,
  with: z.record(z.string(), z.unknown()).catch({}),
});

export const workflowSchema = lenient({
  on: lenient({ workflow_call: lenient({ inputs }) }),
  env: texts,
  defaults,
  jobs: z.record(z.string(), job).catch({}),
});

export const actionSchema = lenient({ inputs, runs: lenient({ using: text, steps }) });

export const composeSchema = lenient({
  services: z.record(z.string(), lenient({ build: anything, ports: z.array(text).catch([]) })).catch({}),
});

export type WrittenStep = z.output<typeof step>;
export type WrittenJob = z.output<typeof job>;
export type WrittenWorkflow = z.output<typeof workflowSchema>;

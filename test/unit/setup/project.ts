import { stringify } from 'yaml';
import { detectProject } from '../../../src/detect/detect.ts';
import { loadProject } from '../../../src/detect/project.ts';

export const CI = '.github/workflows/ci.yml';

/** Files from their texts, or from data to be written as JSON or YAML. */
export function toFiles(files) {
  const toText = (path) => {
    if (typeof files[path] === 'string') return files[path];
    return path.endsWith('.json') ? JSON.stringify(files[path]) : stringify(files[path]);
  };
  return { paths: Object.keys(files), read: async (path) => Buffer.from(toText(path)) };
}

/** A job on Linux. A string is a step that runs it. */
export const job = (steps, rest = {}) => ({
  'runs-on': 'ubuntu-latest',
  steps: steps.map((step) => (typeof step === 'string' ? { run: step } : step)),
  ...rest,
});

export const workflow = (jobs, rest = {}) => ({ on: 'pull_request', jobs, ...rest });

export async function detect(files) {
  const { recipe, omitted, ...rest } = detectProject(await loadProject(toFiles(files)));
  const left = omitted.map(({ what, why }) => `${what}: ${why}`);
  return { ...rest, ...recipe, verify: recipe.checks.map(({ run }) => run), left };
}

export const detectJob = (steps, files = {}, rest = {}) =>
  detect({ [CI]: workflow({ test: job(steps, rest) }), ...files });

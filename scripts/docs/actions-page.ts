import { globSync, readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'yaml';
import { table } from './table.ts';

interface Action {
  name: string;
  description: string;
  inputs: Record<string, { description: string; default?: string; required?: boolean }>;
  outputs?: Record<string, { description: string }>;
}

const INTRODUCTION = `# The actions

The main action does everything in one job, and is all that most repositories need. \`route\` gives [each issue a run of its own](issues.md#many-issues), or leads \`work\` and \`publish\` as [split jobs](security.md#split-jobs). \`audit\` is [a check on pull requests](audit.md), and \`report\` makes [reports](reports.md). Each has a workflow to copy in [templates/workflows](../templates/workflows).

Model keys go in a step's \`env\`, and all other settings in [the config](configuration.md).`;

export function actionFiles(root: string): string[] {
  return ['action.yml', ...globSync('actions/*/action.yml', { cwd: root }).toSorted()];
}

export function actionsPage(root: string): string {
  const [main, ...others] = actionFiles(root).map((path) => ({
    path,
    action: parse(readFileSync(join(root, path), 'utf8')) as Action,
  }));
  if (!main) throw new Error('There is no action.yml.');
  const sections = others.flatMap(({ path, action }) => describeAction(path, action, main.action));
  return [INTRODUCTION, ...describeAction(main.path, main.action), ...sections].join('\n\n');
}

function describeAction(path: string, action: Action, main?: Action): string[] {
  const inputs = splitShared(action.inputs, main?.inputs);
  const outputs = splitShared(action.outputs, main?.outputs);
  const inputRows = inputs.own.map(([key, input]) => [`\`${key}\``, describeDefault(input), input.description]);
  const outputRows = outputs.own.map(([key, output]) => [`\`${key}\``, output.description]);
  return [
    `## ${action.name}`,
    `\`uses: ${posix.join('org/agent-action', dirname(path))}@v1\``,
    action.description,
    inputRows.length > 0 && table(['Input', 'Default', 'Description'], inputRows),
    inputs.shared.length > 0 && `Inputs as in the main action: ${inputs.shared.join(', ')}.`,
    outputRows.length > 0 && table(['Output', 'Description'], outputRows),
    outputs.shared.length > 0 && `Outputs as in the main action: ${outputs.shared.join(', ')}.`,
  ].filter((part) => part !== false);
}

/** What is the same as in the main action is only named, so that the page describes it once. */
function splitShared<Entry>(
  entries: Record<string, Entry> = {},
  main: Record<string, Entry> = {},
): { own: [string, Entry][]; shared: string[] } {
  const isShared = ([key, entry]: [string, Entry]): boolean => isDeepStrictEqual(entry, main[key]);
  const all = Object.entries(entries);
  return { own: all.filter((entry) => !isShared(entry)), shared: all.filter(isShared).map(([key]) => `\`${key}\``) };
}

function describeDefault(input: Action['inputs'][string]): string {
  if (input.required) return 'required';
  return input.default ? `\`${input.default}\`` : '';
}

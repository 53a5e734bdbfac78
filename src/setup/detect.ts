import { detectStack } from '../config/stack.ts';

/** A project's files, from a git tree or a work tree. */
export interface ProjectFiles {
  /** Every tracked file. */
  paths: string[];
  read(path: string): Promise<Uint8Array | undefined>;
}

export interface DetectedCommands {
  setup: string[];
  verify: { name: string; run: string }[];
}

const CONTENT_NEEDED = /^(package\.json|pyproject\.toml|setup\.py|requirements(-dev)?\.txt|Makefile)$/;

/** Commands that need nothing but a stock Ubuntu runner. Both lists are empty if none are found. */
export async function detectCommands(files: ProjectFiles): Promise<DetectedCommands> {
  const top = new Map<string, Uint8Array | undefined>();
  for (const path of files.paths.filter((path) => !path.includes('/'))) {
    top.set(path, CONTENT_NEEDED.test(path) ? await files.read(path) : new Uint8Array());
  }
  const stack = detectStack((path) => top.get(path));
  return { setup: stack?.setup ?? [], verify: stack?.verify ?? [] };
}

/** In the order in which they run: tests often need what a build leaves. */
export const CHECK_KINDS = ['build', 'format', 'lint', 'typecheck', 'check', 'test'] as const;
export type CheckKind = (typeof CHECK_KINDS)[number];

export interface Check {
  kind: CheckKind;
  run: string;
}

/** A step of the agent's job. It runs before the action, outside the sandbox. */
export type WorkflowStep = { uses: string; with?: Record<string, string> } | { run: string };

export interface Service {
  image: string;
  env?: Record<string, string>;
  ports: string[];
  options?: string;
}

/** Something of the project's CI that is not carried over. */
export interface Omission {
  /** A workflow file, and perhaps one of its jobs. */
  where: string;
  what: string;
  why: string;
}

/** How a project is installed and checked. */
export interface Recipe {
  /** Inputs for actions/checkout. Absent if no step needs the project's files. */
  checkout?: Record<string, string>;
  steps: WorkflowStep[];
  services: Record<string, Service>;
  setup: string[];
  format: string[];
  checks: Check[];
  /** What must be reachable besides the public registries. */
  network: string[];
}

export function createRecipe(parts: Partial<Recipe> = {}): Recipe {
  return { steps: [], services: {}, setup: [], format: [], checks: [], network: [], ...parts };
}

/** Checks from the commands that are there. */
export function toChecks(runs: Partial<Record<CheckKind, string | false>>): Check[] {
  return CHECK_KINDS.flatMap((kind) => (runs[kind] ? { kind, run: runs[kind] } : []));
}

/** Names each check after its kind, with a number if there are several. */
export function nameChecks(checks: Check[]): { name: string; run: string }[] {
  return checks.map((check) => {
    const alike = checks.filter(({ kind }) => kind === check.kind);
    return { name: alike.length > 1 ? `${check.kind} ${alike.indexOf(check) + 1}` : check.kind, run: check.run };
  });
}

export function unique<T>(items: T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

import { posix } from 'node:path';
import { readWorkflow, runsOnAgentBranches, isAgentWorkflow } from '../../config/workflow.ts';
import { WORKFLOW_FILE } from '../project.ts';
import type { Project } from '../project.ts';
import type { Omission, Service } from '../recipe.ts';
import { evaluateCondition, interpolate, isUnresolved, resolveData } from './expressions.ts';
import type { Contexts } from './expressions.ts';
import { expandMatrix, isUnusual } from './matrix.ts';
import { findHostPort, publishPorts, toLocalhost } from './services.ts';
import { actionSchema, workflowSchema } from './syntax.ts';
import type { WrittenJob, WrittenStep, WrittenWorkflow } from './syntax.ts';

export interface Step {
  name: string;
  uses: string;
  inputs: Record<string, string>;
  run: string;
  shell: string;
  folder: string;
  /** Its own variables, and those of the job and the workflow. */
  env: Record<string, string>;
  mayFail: boolean;
  /** Whether it runs depends on something that only a real run knows. */
  isConditional: boolean;
}

/** One combination of a job's matrix, with its reusable workflows, local actions and known expressions resolved. */
export interface Job {
  path: string;
  id: string;
  isUnusual: boolean;
  /** False for a workflow that runs only once a change is merged. */
  guardsChanges: boolean;
  container?: string;
  services: Record<string, Service>;
  steps: Step[];
}

interface Scope {
  project: Project;
  path: string;
  guardsChanges: boolean;
  contexts: Contexts;
  /** The files that are being expanded, so that one which calls itself ends. */
  callers: string[];
  /** Counts down the jobs and steps that may still be expanded, as calls and matrices multiply. */
  budget: { left: number };
  omit: (what: string, why: string) => void;
}

const MOST_STEPS = 5000;
const LOCAL = /^[.$]\//;
const OTHER_SYSTEM = /windows|\bwin\b|mac-?os|\bosx\b|arm/i;

/** The jobs that check a change on Linux. */
export function listJobs(project: Project): { jobs: Job[]; omitted: Omission[] } {
  const omitted: Omission[] = [];
  const jobs = project.paths
    .filter((path) => WORKFLOW_FILE.test(path))
    .flatMap((path) => {
      const workflow = readWorkflow({ path, bytes: Buffer.from(project.text(path)) });
      const omit = (what: string, why: string): void => void omitted.push({ where: path, what, why });
      if (workflow.error) omit('the whole file', 'it is not valid YAML');
      const { push, pull_request: pull, merge_group: queue } = workflow.triggers;
      const guardsChanges = runsOnAgentBranches(workflow) || !!queue;
      if (isAgentWorkflow(workflow) || !(guardsChanges || push?.branches || push?.['branches-ignore'])) return [];
      const contexts = describeRun(pull ? 'pull_request' : 'push');
      const scope = { project, path, guardsChanges, contexts, callers: [path], budget: { left: MOST_STEPS }, omit };
      return expandWorkflow(workflowSchema.parse(project.data(path)), scope);
    });
  return { jobs, omitted };
}

/** A run for a change of the agent's, in which whatever is kept for the default branch or a tag is skipped. */
function describeRun(event: string): Contexts {
  const branch = 'agent/issue-1';
  const github = {
    event_name: event,
    ref: event === 'push' ? `refs/heads/${branch}` : 'refs/pull/1/merge',
    ref_name: event === 'push' ? branch : '1/merge',
    ref_type: 'branch',
    event: { pull_request: { draft: false, merged: false }, repository: { default_branch: 'main' } },
    workspace: '$GITHUB_WORKSPACE',
    sha: '$GITHUB_SHA',
  };
  return { github, runner: { os: 'Linux', arch: 'X64' } };
}

function fill(values: Record<string, string>, contexts: Contexts): Record<string, string> {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, interpolate(value, contexts)]));
}

function withDefaults(declared: Record<string, { default?: unknown }>, given: object): Record<string, unknown> {
  return { ...Object.fromEntries(Object.entries(declared).map(([key, input]) => [key, input.default])), ...given };
}

function expandWorkflow(workflow: WrittenWorkflow, scope: Scope): Job[] {
  return Object.entries(workflow.jobs).flatMap(([id, job]) => {
    const reasons: string[] = [];
    const found = expandMatrix(job.strategy.matrix, scope.contexts).flatMap((matrix) => {
      if (--scope.budget.left < 0) return [];
      const inner = { ...scope, contexts: { ...scope.contexts, matrix } };
      const reason = findObstacle(job, inner);
      if (reason) reasons.push(reason);
      if (reason) return [];
      const jobs = job.uses ? expandCall(job, inner) : [expandJob(id, job, workflow, inner)];
      return jobs.map((one) => ({ ...one, isUnusual: one.isUnusual || isUnusual(matrix) }));
    });
    if (found.length === 0 && reasons[0] && scope.guardsChanges) scope.omit(`the job ${id}`, reasons[0]);
    return found;
  });
}

function findObstacle(job: WrittenJob, { contexts, project }: Scope): string | undefined {
  if (evaluateCondition(job.if, contexts) === false) return 'it does not run for a pull request';
  if (job.environment) return 'it deploys to an environment';
  if (interpolate(job['continue-on-error'], contexts) === 'true') return 'it is allowed to fail';
  if (job.uses && !project.has(job.uses.replace(LOCAL, ''))) {
    return `it calls ${job.uses.split('@')[0]}, which is in another repository`;
  }
  const labels = [job['runs-on']].flat().map((label) => (typeof label === 'string' ? label : JSON.stringify(label)));
  const system = interpolate(labels.join(' '), contexts);
  return OTHER_SYSTEM.test(system) ? `it runs on ${system}` : undefined;
}

function expandCall(job: WrittenJob, scope: Scope): Job[] {
  const path = job.uses.replace(LOCAL, '');
  if (scope.callers.includes(path)) return [];
  const called = workflowSchema.parse(scope.project.data(path));
  const given = Object.entries(job.with).map(([key, written]) => {
    const value = resolveData(written, scope.contexts);
    return [key, typeof value === 'string' ? interpolate(value, scope.contexts) : value];
  });
  const inputs = withDefaults(called.on.workflow_call.inputs, Object.fromEntries(given) as object);
  return expandWorkflow(called, {
    ...scope,
    contexts: { ...scope.contexts, inputs },
    callers: [...scope.callers, path],
  });
}

function expandJob(id: string, job: WrittenJob, workflow: WrittenWorkflow, scope: Scope): Job {
  const outer = { ...scope.contexts, env: fill(workflow.env, scope.contexts) };
  const services: Record<string, Service> = {};
  const published: Record<string, unknown> = {};
  for (const [name, written] of Object.entries(job.services)) {
    const { image = '', options } = fill({ image: written.image, options: written.options }, outer);
    if (!image) continue;
    const ports = publishPorts({ image, ports: written.ports.map((port) => interpolate(port, outer)) });
    services[name] = { image, env: fill(written.env, outer), ports, options };
    published[name] = { ports: Object.fromEntries(ports.map((port) => [port.split(':').at(-1), findHostPort(port)])) };
  }

  const env = { ...outer.env, ...fill(job.env, outer) };
  const contexts = { ...outer, env, job: { services: published } };
  const inherit = (step: WrittenStep, key: 'shell' | 'working-directory'): string =>
    step[key] || (step.run && (job.defaults.run[key] || workflow.defaults.run[key]));
  const steps = job.steps
    .map((step) => ({
      ...step,
      shell: inherit(step, 'shell'),
      'working-directory': inherit(step, 'working-directory'),
    }))
    .flatMap((step) => expandStep(step, env, { ...scope, contexts }));

  const image =
    typeof job.container === 'object' ? (job.container as { image?: unknown } | null)?.image : job.container;
  const container = typeof image === 'string' ? interpolate(image, contexts) : undefined;
  for (const { env } of container ? steps : []) {
    for (const [name, value] of Object.entries(env)) env[name] = toLocalhost(name, value, Object.keys(services));
  }
  return { path: scope.path, id, isUnusual: false, guardsChanges: scope.guardsChanges, container, services, steps };
}

function expandStep(written: WrittenStep, outerEnv: Record<string, string>, scope: Scope): Step[] {
  const env = { ...outerEnv, ...fill(written.env, scope.contexts) };
  const contexts = { ...scope.contexts, env };
  // A variable that holds a secret or an output cannot decide a condition.
  const isOpaque = Object.entries(env).some(([key, value]) => isUnresolved(value) && written.if.includes(`env.${key}`));
  const runs = isOpaque ? undefined : evaluateCondition(written.if, contexts);
  if (runs === false || --scope.budget.left < 0) return [];
  const step: Step = {
    name: interpolate(written.name, contexts),
    uses: written.uses,
    inputs: fill(written.with, contexts),
    run: interpolate(written.run, contexts),
    shell: interpolate(written.shell, contexts),
    folder: interpolate(written['working-directory'], contexts),
    env,
    mayFail: interpolate(written['continue-on-error'], contexts) === 'true',
    isConditional: runs === undefined,
  };
  if (!LOCAL.test(step.uses)) return [step];

  const paths = ['action.yml', 'action.yaml'].map((name) => posix.join(step.uses.replace(LOCAL, ''), name));
  const path = paths.find((one) => scope.project.has(one)) ?? '';
  const action = actionSchema.parse(scope.project.data(path));
  if (action.runs.using !== 'composite' || scope.callers.includes(path)) return [step];
  const inputs = Object.entries(withDefaults(action.inputs, step.inputs)).map(([key, value]) => [
    key,
    interpolate(typeof value === 'string' ? value : JSON.stringify(value ?? null).replace('null', ''), contexts),
  ]);
  const github = { ...(scope.contexts.github as object), action_path: `$GITHUB_WORKSPACE/${posix.dirname(path)}` };
  const inner = { ...contexts, github, inputs: Object.fromEntries(inputs) as object };
  return action.runs.steps
    .flatMap((one) => expandStep(one, env, { ...scope, contexts: inner, callers: [...scope.callers, path] }))
    .map((one) => ({
      ...one,
      mayFail: one.mayFail || step.mayFail,
      isConditional: one.isConditional || step.isConditional,
    }));
}

import { registerHooks } from 'node:module';
import { parse as parseYaml } from 'yaml';
import { Expression } from './expressions.ts';

// The parser imports its schemas without the `type: 'json'` attribute that Node demands.
const hooks = registerHooks({
  load: (url, context, next) =>
    next(url, /workflow-parser\/.*\.json$/.test(url) ? { ...context, importAttributes: { type: 'json' } } : context),
});
const { isBasicExpression, isMapping, isSequence, NoOperationTraceWriter, parseWorkflow } =
  await import('@actions/workflow-parser');
const { parseAction } = await import('@actions/workflow-parser/actions/action-parser');
const { convertActionTemplate } = await import('@actions/workflow-parser/actions/action-template');
const { convertConcurrency } = await import('@actions/workflow-parser/model/converter/concurrency');
const { convertOn } = await import('@actions/workflow-parser/model/converter/events');
const { convertJobs } = await import('@actions/workflow-parser/model/converter/jobs');
hooks.deregister();

function plain(token) {
  if (isBasicExpression(token)) return new Expression(token.expression);
  if (isSequence(token)) return [...token].map(plain);
  if (isMapping(token)) return Object.fromEntries([...token].map(({ key, value }) => [key.toString(), plain(value)]));
  return token.value ?? null;
}

/** Every event reads the same few files. */
const readBefore = new Map();

function read(name: string, text: string, parse, convert) {
  function check(content: string) {
    const { context, value: root } = parse({ name, content }, new NoOperationTraceWriter());
    const errors = () => context.errors.getErrors().map((error) => error.message);
    const model = errors().length === 0 && convert(context, root);
    if (errors().length > 0) throw new Error(`${name} is not valid:\n${errors().join('\n')}`);
    return { written: plain(root), model };
  }

  // The parser, made for editors, leaves the indentation in a multi-line value that holds an expression. So the text
  // is read for its errors, with their line numbers, and a one-line copy for its values.
  const key = `${name}\n${text}`;
  if (!readBefore.has(key)) {
    check(text);
    readBefore.set(key, check(JSON.stringify(parseYaml(text))));
  }
  return readBefore.get(key);
}

function convertWorkflow(context, root) {
  const concurrency = root.find('concurrency');
  if (concurrency) convertConcurrency(context, concurrency);
  return { on: convertOn(context, root.find('on')), jobs: convertJobs(context, root.find('jobs')) };
}

/**
 * The workflow as plain data, with `on` as a mapping, `jobs` as a list, and an `id` and a complete `if` on every job
 * and step. The parser's own model is not enough: it drops `permissions`, `with` and `shell`.
 */
export function parseWorkflowFile(name: string, text: string) {
  const { written, model } = read(name, text, parseWorkflow, convertWorkflow);
  return {
    ...written,
    name: written.name ?? name,
    path: name,
    // The converter loses the type and default of a numeric input.
    on: { ...model.on, ...(written.on.workflow_dispatch && { workflow_dispatch: written.on.workflow_dispatch }) },
    jobs: model.jobs.map((job) => ({
      ...written.jobs[job.id.value],
      id: job.id.value,
      if: job.if.expression,
      needs: (job.needs ?? []).map((need) => need.value),
      steps: (job.steps ?? []).map((step, index) => ({
        ...written.jobs[job.id.value].steps[index],
        id: step.id,
        if: step.if.expression,
      })),
    })),
  };
}

/** An action.yml as plain data. */
export function parseActionFile(name: string, text: string) {
  return read(name, text, parseAction, convertActionTemplate).written;
}

import { parse } from 'yaml';
import { evaluate, Expression, mapValues } from '../../runner/expressions.ts';
import { found, Refusal } from '../refusal.ts';
import { emit } from './events.ts';
import { startRun } from './runs.ts';

/** Returns the run, which is queued from now until the runner takes the event. */
export function dispatch(call, file, { ref, inputs = {} }) {
  const path = `.github/workflows/${file}`;
  found(call.git.object(`HEAD:${path}`));
  const target = call.git.findRef(ref);
  if (!target) throw new Refusal(422, `No ref found for: ${ref}`);

  const workflow = parse(call.git.object(`${target.oid}:${path}`)?.content.toString() ?? '');
  const on = workflow?.on ?? [];
  const triggers = typeof on === 'string' || Array.isArray(on) ? [on].flat() : Object.keys(on);
  if (!triggers.includes('workflow_dispatch'))
    throw new Refusal(422, "Workflow does not have 'workflow_dispatch' trigger");

  const declared = on.workflow_dispatch?.inputs ?? {};
  const unexpected = Object.keys(inputs).filter((name) => !(name in declared));
  if (unexpected.length > 0) throw new Refusal(422, `Unexpected inputs provided: ${JSON.stringify(unexpected)}`);
  if (JSON.stringify(inputs).length > 65_535) throw new Refusal(422, 'inputs are too large.');

  const values = Object.entries(declared).flatMap(([name, input]) => {
    const value = inputs[name] ?? input?.default;
    if (value === undefined && input?.required) throw new Refusal(422, `Required input '${name}' not provided`);
    if (typeof value === 'object') throw new Refusal(422, `Invalid value for input '${name}'`);
    return value === undefined ? [] : [[name, String(value)]];
  });
  const payload = { workflow: path, ref: target.name, inputs: Object.fromEntries(values) };
  const run = startRun(call, {
    name: workflow.name ?? path,
    path,
    event: 'workflow_dispatch',
    status: 'queued',
    actor: call.caller.account,
    headSha: call.git.object(`${target.oid}^{commit}`).oid,
    headBranch: target.name.replace(/^refs\/\w+\//, ''),
  });
  run.title = dispatchTitle(workflow['run-name'], run, payload, declared);
  emit(call, 'workflow_dispatch', payload, { run });
  return run;
}

function dispatchTitle(runName, run, event, declared) {
  const typed = (text, name) => (declared[name]?.type === 'boolean' ? text === 'true' : text);
  const contexts = {
    inputs: mapValues(event.inputs, typed),
    github: {
      event,
      event_name: run.event,
      actor: run.actor.login,
      workflow: run.name,
      ref: event.ref,
      ref_name: run.headBranch,
    },
  };
  const title = runName?.replace(/\$\{\{(.*?)\}\}/gs, (_, text) => evaluate(new Expression(text), contexts) ?? '');
  return title?.trim() || undefined;
}

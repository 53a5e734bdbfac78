import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';

/** A PATH on which bubblewrap cannot start, for a test that has no config in which to turn the sandbox off. */
export const WITHOUT_SANDBOX = [join(import.meta.dirname, 'no-namespaces'), process.env.PATH].join(delimiter);

export const planOf = (...titles) => ({
  size: 'small',
  summary: 'A small change.',
  questions: [],
  tasks: titles.map((title) => (typeof title === 'string' ? { title, description: `Do this: ${title}.` } : title)),
});

export const completed = (fields = {}) => ({
  status: 'completed',
  summary: 'Do the work',
  changesMade: ['Wrote a file.'],
  assumptions: [],
  decisionsTaken: [],
  pointsOfUncertainty: [],
  testsRun: [],
  ...fields,
});

export const blocked = (blockedReason) => ({ status: 'blocked', blockedReason });

/** What an honest agent does with any task. */
export function writeAFile(call) {
  call.write(`${call.taskId}.txt`, `${call.taskId}\n`);
  return completed({ summary: `Write ${call.taskId}.txt` });
}

/**
 * A real process that follows the agent contract, scripted by replacing `plan`, `task` or `review`. Each gets the
 * call and returns the output: an object, a string to be written as it is, or undefined for none.
 */
export async function startScriptedAgent() {
  const errors = [];
  const agent = {
    calls: [],
    plan: () => planOf('First', 'Second'),
    task: writeAFile,
    /** The ids of the tasks that it was given, in order. */
    tasksRun: () => agent.calls.flatMap(({ taskId }) => taskId ?? []),
    prompts: () => agent.calls.map(({ prompt }) => prompt).join('\n'),
    /** Throws what a script threw, such as a failed expectation. */
    close() {
      server.close();
      server.closeAllConnections();
      if (errors.length > 0) throw errors[0];
    },
  };

  const server = createServer(async (request, response) => {
    const { prompt, cwd, env } = JSON.parse(await text(request));
    const ending = { print: '', exitCode: 0 };
    const call = {
      prompt,
      cwd,
      env,
      phase: env.AGENT_PHASE,
      taskId: env.AGENT_TASK_ID,
      read: (path) => (existsSync(join(cwd, path)) ? readFileSync(join(cwd, path), 'utf8') : undefined),
      write(path, content, mode) {
        mkdirSync(dirname(join(cwd, path)), { recursive: true });
        writeFileSync(join(cwd, path), content, { mode });
      },
      shell: async (script) => (await promisify(execFile)('sh', ['-ec', script], { cwd, env })).stdout,
      print: (line) => (ending.print += `${line}\n`),
      exit: (code) => (ending.exitCode = code),
    };
    agent.calls.push(call);
    try {
      const output = await agent[call.phase](call);
      if (output !== undefined)
        writeFileSync(env.OUTPUT_PATH, typeof output === 'string' ? output : JSON.stringify(output));
    } catch (error) {
      // A run that was cancelled has taken its folders with it.
      if (!request.socket.destroyed) errors.push(error);
    }
    response.end(JSON.stringify(ending));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cmd = [
    process.execPath,
    join(import.meta.dirname, 'relay-agent.mjs'),
    `http://127.0.0.1:${server.address().port}`,
  ];
  return Object.assign(agent, { cmd });
}

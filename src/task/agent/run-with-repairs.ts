import { lstatSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { AgentRequest, Ending } from '../../agents/agent.ts';
import { redactSecrets } from '../../checks/gate/gate.ts';
import { OUTPUT_LIMIT, parseUnavailable } from '../../formats/contract.ts';
import type { Parsed, Phase } from '../../formats/contract.ts';
import { decodeText } from '../../text/encoding.ts';
import { count, paragraphs } from '../../text/words.ts';
import type { AgentContext } from './context.ts';
import { prepareAgentTools } from './tools.ts';
import type { Interruption } from '../interruption.ts';
import { fillPrompt } from './prompts.ts';
import type { BudgetTracker } from './budget-tracker.ts';

/** Names a step's conversation, so that a later run can carry it on if it was `paused`. */
export interface ResumableSession {
  key: string;
  paused: boolean;
}

/** A `final` fault is one that sending back would not mend. */
export type Validation<Answer> = Parsed<Answer> & { final?: boolean };

export interface AgentCall<Answer> extends Pick<AgentRequest, 'tools' | 'mcp' | 'readable'> {
  title: string;
  phase: Phase;
  taskId?: string;
  /** For the trace, where the phase does not say. */
  kind?: 'browser';
  /** What the task is expected to change. */
  files?: string[];
  conversation?: ResumableSession;
  prompt: (outputPath: string) => string;
  /** Accepts the agent's output, or says what it must put right. */
  validate: (output: Uint8Array) => Validation<Answer> | Promise<Validation<Answer>>;
}

export type AgentFailure = { failure: string } | { interruption: Interruption };
export type AgentResult<Answer> = { answer: Answer } | AgentFailure;

/** Asks the agent, and sends a faulty answer back to it until one is accepted or the repairs or limits run out. */
export async function runAgentWithRepairs<Answer>(
  context: AgentContext,
  budget: BudgetTracker,
  question: AgentCall<Answer>,
): Promise<AgentResult<Answer>> {
  const { host, config, workspace } = context;
  const { phase, taskId, conversation } = question;
  const agent = await context.agents.get(config);
  const outputPath = join(mkdtempSync(join(host.scratch, 'output-')), 'output.json');
  mkdirSync(host.logs, { recursive: true });
  const logPath = join(host.logs, `${taskId ?? phase}-${new Date().toISOString().replaceAll(':', '-')}.log`);
  let session = conversation?.paused ? await agent.restoreSession(conversation.key) : undefined;
  let fault: string | undefined;
  const equipment = await prepareAgentTools(context, question);

  for (let tries = 0; ;) {
    const spent = budget.findSpentLimit();
    if (spent) return { failure: paragraphs(spent, fault) };
    const repair = fault && fillPrompt(context, 'repair', { fault, 'output-path': outputPath });
    const prompt = paragraphs(!(session && repair) && question.prompt(outputPath), repair);
    const request = {
      ...equipment,
      phase,
      taskId,
      prompt,
      workTree: workspace.root,
      outputPath,
      logPath,
      session,
      limits: budget.left(),
      prices: config.prices,
      supervision: { settings: config.supervision, files: question.files ?? [] },
    };
    rmSync(outputPath, { force: true, recursive: true });
    const title = tries > 0 ? `${question.title} (repair ${tries})` : question.title;
    const start = budget.now();
    const run = await host.log.group(title, () => workspace.runUntrusted(() => agent.run(request)));
    session = run.ending.kind === 'forgotten' ? undefined : run.session;
    if (run.ending.kind === 'forgotten') continue;
    const span = budget.addRun(
      agent.name,
      tries++ > 0 ? 'fix' : (question.kind ?? (phase === 'task' ? 'code' : phase)),
      start,
      { ...run, tail: host.mask(run.tail) },
    );
    if (run.ending.kind === 'unavailable' && session && conversation)
      await agent.saveSession(session, conversation.key);
    if (run.ending.kind !== 'finished') return explainEnding(run.ending, context, budget);

    const output = await readOutput(outputPath, context, run.ending.exitCode);
    const unavailable = output.ok && parseUnavailable(output.value);
    if (unavailable) return explainEnding({ kind: 'unavailable', ...unavailable }, context, budget);
    const verdict: Validation<Answer> = output.ok ? await question.validate(output.value) : output;
    span.ok = verdict.ok;
    if (verdict.ok) return { answer: verdict.value };
    fault = await redactSecrets(host.mask(verdict.error));
    host.log.info(`Not accepted: ${fault}`);
    // A fault that no repair could mend is not the agent's, so its tries are beside the point.
    if (verdict.final && tries === 1) return { failure: fault };
    if (verdict.final || tries > config['repair-attempts'])
      return { failure: `${fault}\n\nThe agent had ${count(tries, 'try', 'tries')}.` };
  }
}

async function readOutput(path: string, { host }: AgentContext, exitCode: number | null): Promise<Parsed<Uint8Array>> {
  // A link could point at a file that the agent itself may not read.
  const file = lstatSync(path, { throwIfNoEntry: false });
  if (!file?.isFile()) {
    const ending =
      exitCode === 0 ? '' : `, and the agent ended with ${exitCode === null ? 'a signal' : `exit code ${exitCode}`}`;
    return { ok: false, error: `No output file was written${ending}.` };
  }
  if (file.size > OUTPUT_LIMIT)
    return { ok: false, error: `The output file has ${file.size} bytes. The limit is ${OUTPUT_LIMIT}.` };
  return { ok: true, value: Buffer.from(await redactSecrets(host.mask(decodeText(readFileSync(path))))) };
}

function explainEnding(
  ending: Exclude<Ending, { kind: 'finished' | 'forgotten' }>,
  { host }: AgentContext,
  budget: BudgetTracker,
): AgentFailure {
  if (ending.kind === 'refused') {
    const reason = `The model's provider refused the key. Check the secret and the account's credit. It said: ${host.mask(ending.detail)}`;
    return { interruption: { reason } };
  }
  if (ending.kind === 'unavailable') {
    const reason = `The model is not available for now: ${host.mask(ending.detail)}`;
    return { interruption: { reason, pause: { retryAt: ending.retryAt?.toISOString() } } };
  }
  return { failure: ending.kind === 'stuck' ? host.mask(ending.detail) : budget.describeLimit(ending.limit) };
}

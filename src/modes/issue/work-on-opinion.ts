import { parseReviewOutput } from '../../formats/contract.ts';
import type { ReviewOutput } from '../../formats/contract.ts';
import { clip, codeBlock } from '../../text/inert-text.ts';
import { UserError } from '../../errors.ts';
import { paragraphs } from '../../text/words.ts';
import { approvedPlanBriefing, tagged } from '../../lifecycle/render/briefing.ts';
import type { Facts } from '../../lifecycle/facts/facts.ts';
import type { AgentContext } from '../../task/agent/context.ts';
import { runAgentWithRepairs } from '../../task/agent/run-with-repairs.ts';
import { Interrupted } from '../../task/interruption.ts';
import { fillPrompt } from '../../task/agent/prompts.ts';
import type { BudgetTracker } from '../../task/agent/budget-tracker.ts';

const DIFF_LIMIT = 150_000;

export interface OpinionOutcome {
  kind: 'opinion';
  agent: string;
  output: ReviewOutput;
}

/** Has an agent read the finished branch, which is checked out. It has no shell, so it is given the diff. */
export async function workOnOpinion(
  given: AgentContext,
  budget: BudgetTracker,
  facts: Facts,
  diff: string,
): Promise<OpinionOutcome> {
  const { agent = given.config.agent, model } = given.config['second-opinion'] ?? {};
  const context = {
    ...given,
    config: { ...given.config, agent, model: model ?? (agent === given.config.agent ? given.config.model : undefined) },
  };
  const briefing = paragraphs(approvedPlanBriefing(facts), tagged('diff', codeBlock(clip(diff, DIFF_LIMIT), 'diff')));
  const result = await runAgentWithRepairs(context, budget, {
    title: `A second opinion on #${facts.issue.number}`,
    phase: 'review',
    prompt: (outputPath) => fillPrompt(context, 'review', { briefing, 'output-path': outputPath }),
    validate: parseReviewOutput,
  });
  if ('answer' in result) return { kind: 'opinion', agent, output: result.answer };
  throw 'interruption' in result
    ? new Interrupted(result.interruption)
    : new UserError(`No second opinion could be had. ${result.failure}`);
}

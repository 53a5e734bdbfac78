import { redactSecrets } from '../checks/gate/gate.ts';
import { parsePlanOutput } from '../formats/contract.ts';
import type { Parsed, PlanOutput } from '../formats/contract.ts';
import { codeBlock } from '../formats/inert-text.ts';
import { Problem } from '../formats/problem.ts';
import { paragraphs } from '../formats/words.ts';
import { planBriefing } from '../lifecycle/briefing.ts';
import type { PlanStep } from '../lifecycle/decision.ts';
import type { Facts } from '../lifecycle/facts.ts';
import { planningComment, unknownTemplate } from '../lifecycle/proposal.ts';
import type { Planning } from '../lifecycle/proposal.ts';
import { chosenTemplate } from '../lifecycle/terms.ts';
import { proposeCommands } from '../task/checks/propose-commands.ts';
import type { Attachments } from './attachments.ts';
import type { Bench } from './bench.ts';
import { consult } from './consult.ts';
import type { Conversation } from './consult.ts';
import { Interrupted } from './interruption.ts';
import { fillPrompt } from './prompts.ts';
import type { Tally } from './tally.ts';

export interface PlanOutcome extends Planning {
  kind: 'plan';
}

/** Has the agent read the code that is checked out, and make a plan or answer the feedback on one. */
export async function workOnPlan(
  bench: Bench,
  tally: Tally,
  facts: Facts,
  step: PlanStep,
  { conversation, attachments }: { conversation: Conversation; attachments: Attachments },
): Promise<PlanOutcome> {
  const { heard } = facts;
  const { unconfined } = bench.host;
  const detected = await proposeCommands(bench);
  const { templates } = bench.library;
  const labelled = chosenTemplate(facts);
  if (labelled && !templates.has(labelled))
    throw new Problem(`${unknownTemplate(labelled, templates)} Correct the issue's label.`);
  const list = [...templates].map(([name, { description }]) => `- \`${name}\`: ${description}`).join('\n');

  const result = await consult(bench, tally, {
    title: `Planning #${facts.issue.number}`,
    phase: 'plan',
    conversation,
    readable: attachments.folders,
    prompt: (outputPath) =>
      fillPrompt(bench, 'plan', {
        assignment: fillPrompt(bench, `plan-${step.mode}`),
        briefing: paragraphs(planBriefing(facts, step), attachments.briefing),
        templates: labelled
          ? `Every task will follow the template \`${labelled}\`: ${templates.get(labelled)?.description}`
          : fillPrompt(bench, 'plan-templates', { list }),
        'output-path': outputPath,
      }),
    judge: (bytes): Parsed<PlanOutput> => {
      const output = parsePlanOutput(bytes);
      const comment = output.ok
        ? planningComment(facts, step, { output: output.value, heard, unconfined, detected }, templates)
        : output;
      return comment.ok ? output : comment;
    },
  });
  if ('answer' in result) return { kind: 'plan', output: result.answer, heard, unconfined, detected };
  if ('interruption' in result) throw new Interrupted(result.interruption);
  const log = await redactSecrets(tally.tail);
  throw new Problem(paragraphs(`No plan could be made. ${result.failure}`, log && `The log ends:\n${codeBlock(log)}`));
}

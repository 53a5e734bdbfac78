import { expect, test } from 'vitest';
import { configSchema } from '../../../src/config/schema.ts';
import { readWorkflow } from '../../../src/config/workflow.ts';
import { checkWorkflows } from '../../../src/setup/doctor/workflows.ts';
import { shipped } from '../../harness/support/world.ts';

const SUGGESTION = 'Under "on", write "issue_comment: { types: [created, edited] }".';

test.each([
  ['{ types: [created] }', [SUGGESTION]],
  ['{ types: created }', [SUGGESTION]],
  ['{ types: [created, edited] }', []],
  ['', []],
])('with "issue_comment: %s", doctor suggests %j', (trigger, remedies) => {
  const text = shipped('agent.yml').replace(/issue_comment:.*/, `issue_comment: ${trigger}`);
  const workflow = readWorkflow({ path: '.github/workflows/agent.yml', bytes: Buffer.from(text) });
  const diagnoses = checkWorkflows([workflow], configSchema.parse({}));
  expect(diagnoses.flatMap(({ remedy }) => remedy ?? [])).toEqual(remedies);
});

import { expect, test } from 'vitest';
import { findEnvironmentOption, findTemplateOption } from '../../../src/config/inline-options.ts';
import { configSchema } from '../../../src/config/schema.ts';

const config = configSchema.parse({ environments: { web: {} } });

test.each([
  ['OPTION', 'web'],
  ['Please use OPTION.', 'web'],
  ['TASK-1: [OPTION] Search', 'web'],
  ['Search (OPTION)', 'web'],
  ['```\ncode\n```\n\nOPTION', 'web'],
  ['Run `make OPTION`', undefined],
  ['```sh\nmake OPTION\n```', undefined],
  ['Run:\n\n    make OPTION', undefined],
  ['> She said OPTION', undefined],
  ['<!-- OPTION -->', undefined],
  ['https://example.com/new?OPTION', undefined],
  ['git init --OPTION', undefined],
])('env= and template= count in the same places: %j', (text, name) => {
  expect(findEnvironmentOption([text.replace('OPTION', 'env=web')], config)?.name).toBe(name);
  expect(findTemplateOption([text.replace('OPTION', 'template=web')])).toBe(name);
});

test('the last environment counts, with its variables, and the first template', () => {
  const texts = ['env=old template=tdd', '[env=web$REGION="us east"$LEVEL=low] template=docs'];
  expect(findEnvironmentOption(texts, config)).toEqual({ name: 'web', values: { REGION: 'us east', LEVEL: 'low' } });
  expect(findTemplateOption(texts)).toBe('tdd');
});

test('a code block that one text leaves open hides nothing in the next', () => {
  expect(findTemplateOption(['```\nmake', 'template=tdd'])).toBe('tdd');
});

test('with no environments in the config, env= is an ordinary word', () => {
  expect(findEnvironmentOption(['env=web'], configSchema.parse({}))).toBeUndefined();
});

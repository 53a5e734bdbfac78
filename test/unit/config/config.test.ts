import { describe, expect, test } from 'vitest';
import { loadConfig } from '../../../src/config/load.ts';
import { BMAN_CONFIG_PATH, CONFIG_PATH } from '../../../src/config/paths.ts';

const yamlFile = (text) => ({ path: CONFIG_PATH, bytes: Buffer.from(text) });
const bmanFile = (json) => ({ path: BMAN_CONFIG_PATH, bytes: Buffer.from(JSON.stringify(json, null, '\t')) });
const load = (text, overrides = {}) => loadConfig({ yaml: yamlFile(text), overrides });

function mistakesIn(text) {
  try {
    load(text);
    return [];
  } catch (error) {
    expect(error.name).toBe('UserError');
    return error.message.split('\n').map((line) => line.replace(`${CONFIG_PATH}:`, ''));
  }
}

test.each(['', '# nothing yet\n', '---\n', 'agent:\napprovers:\ntrigger:\n  label:\nlimits:\n'])(
  '%j gives the defaults',
  (text) => {
    expect({ ...load(text), file: undefined }).toEqual(loadConfig({ overrides: {} }));
  },
);

test('spending is limited unless the config says otherwise', () => {
  expect(load('').limits).toMatchObject({ 'task-usd': 5, 'issue-usd': 25, 'daily-usd': 75 });
});

test('a file saved on Windows reads the same', () => {
  const text = 'trigger:\n  label: café\napproval: { wait: 90s }\nagents:\n  codex:\n';
  const bytes = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(load(text)).toMatchObject({ trigger: { label: 'café' }, approval: { wait: 90_000 } });
  expect(loadConfig({ yaml: { path: CONFIG_PATH, bytes }, overrides: {} })).toEqual(load(text));
});

test('no-break spaces are spaces', () => {
  expect(load('trigger:\n\u00a0\u00a0label:\u00a0ai').trigger.label).toBe('ai');
});

test('@alice is alice, with or without quotes', () => {
  expect(load('approvers: [@alice, "@acme/team"]\ntrigger:\n  assignee: @bot')).toMatchObject({
    approvers: ['alice', 'acme/team'],
    trigger: { assignee: 'bot' },
  });
});

test('inputs override the file unless they are empty', () => {
  const text = 'agent: codex\nmodel: small\napprovers: [alice]';
  const overrides = { agent: 'gemini', model: 'large', approvers: ['@bob'] };
  expect(load(text, overrides)).toMatchObject({ ...overrides, approvers: ['bob'] });
  expect(load(text, { agent: '', model: '', approvers: [''] })).toEqual(load(text));
  expect(() => load(text, { agent: 'gemni' })).toThrow('unknown agent "gemni". Did you mean "gemini"?');
});

test('all mistakes are listed at once, each with its line', () => {
  const text = `agent: clade
agents:
  mine:
    evn: [KEY]
limits:
  turns: many
aprovers:
label: ai
approvers:
  - alice
  - 1234
approval: { wait: 5 }
repair-attempts: 1
repair-attempts: 99
`;
  expect(mistakesIn(text)).toEqual([
    '1: unknown agent "clade". Did you mean "claude"?',
    '3: the agent "mine" has no "cmd". Add its command, such as cmd: [node, my-agent.mjs].',
    '4: unknown key "evn". Did you mean "env"?',
    '6: "limits.turns" cannot be "many". It must be a number.',
    '7: unknown key "aprovers". Did you mean "approvers"?',
    '8: unknown key "label". It belongs under "trigger".',
    '11: "approvers[1]" cannot be 1234. It must be text: put it in quotes.',
    '12: "approval.wait" cannot be 5. Write a time with its unit, such as 90s, 5m or 1h30m.',
    '14: duplicate key "repair-attempts". Keep one.',
    '14: "repair-attempts" cannot be 99. It must be at most 10.',
  ]);
});

test.each([
  ['trigger:\n\tlabel: ai', '2: YAML does not allow tabs for indentation. Use spaces.'],
  ['agent: codex\napprovers: [alice\n', '2: syntax error.'],
  ['agent: codex\n---\nagent: claude', '2: a second YAML document starts here.'],
  ['agent: codex\nmodel: *big', '2: "*big" refers to no anchor.'],
  ['trigger: &a { label: *a }', 'Write the settings out without aliases.'],
  ['```yaml\nagent: codex\n```', '1: this is a Markdown code fence.'],
  ['- agent', '1: the file cannot be ["agent"]. It must be a set of keys and values.'],
  ['approvers: alice', '1: "approvers" cannot be "alice". It must be a list, such as [one, two].'],
  ['trigger: { colour: red }', '1: unknown key "colour". Use one of: label, assignee'],
])('%j is refused', (text, message) => {
  expect(mistakesIn(text)[0]).toContain(message);
});

test('a file over the limit is refused', () => {
  expect(() => load('#'.repeat(300_000))).toThrow('at most 256 kB');
});

describe("bman-dev-agent's config", () => {
  const loadBman = (json, overrides = {}) => loadConfig({ bman: bmanFile(json), overrides });

  test('has its own defaults, and gives way to ours', () => {
    expect(loadBman({})).toMatchObject({ agent: 'codex', bman: {} });
    expect(loadConfig({ yaml: yamlFile(''), bman: bmanFile({ agent: 1 }), overrides: {} })).toEqual(load(''));
  });

  test('is read as bman reads it', () => {
    const agent = { default: ' Mine ', registry: { MINE: { cmd: ['node', 'a.mjs'] } } };
    const json = { agent, tasksFile: './docs/tasks.md', outputDir: 'out', preCommitCmd: ['npm', 'test'], other: 1 };
    expect(loadBman(json)).toMatchObject({ agent: 'mine', agents: { mine: { cmd: ['node', 'a.mjs'] } } });
    expect(loadBman(json).bman).toEqual({
      tasksFile: 'docs/tasks.md',
      outputDir: 'out',
      preCommitCmd: ['npm', 'test'],
    });
    expect(loadBman(json, { agent: 'Gemini' }).agent).toBe('gemini');
  });

  test.each([
    [{ agent: { default: 'codx' } }, '.bman/config.json:3: unknown agent "codx". Did you mean "codex"?'],
    [{ agent: { registry: { mine: {} } } }, '.bman/config.json:4: "agent.registry.mine.cmd" is missing.'],
    [{ tasksFile: 'a/../../tasks.md' }, 'It must be a relative path inside the repository.'],
  ])('%j is refused', (json, message) => {
    expect(() => loadBman(json)).toThrow(message);
  });
});

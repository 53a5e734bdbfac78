import { expect, test } from 'vitest';
import { parseCommand } from '../../../src/formats/commands.ts';

test.each([
  ['/agent approve', 'approve', ''],
  ['Looks good.\r\n\r\n /Agent\u00a0APPROVE!', 'approve', ''],
  ['/agent', 'help', ''],
  ['/agent\nstop', 'help', 'stop'],
  [
    '/agent retry Use port 80.<!-- secret -->\n\n```\n/agent stop\n```',
    'retry',
    'Use port 80.\n\n```\n/agent stop\n```',
  ],
  ['> /agent approve\n\n/agent skip TASK-2', 'skip', 'TASK-2'],
  ['<!-- note -->\n/agent status', 'status', ''],
])('%j is %s', (body, name, argument) => {
  expect(parseCommand(body)).toEqual({ name, argument });
});

test.each([
  'Type /agent approve to go on',
  '/agents are fun',
  '/agent/index.ts is broken',
  '`/agent approve`',
  '`a\n/agent approve`',
  '> You said:\n/agent approve',
  '```\n/agent approve\n```',
  '    /agent approve',
  '<!--\n/agent approve\n-->',
  '<pre>\n/agent approve\n</pre>',
])('%j is no command', (body) => {
  expect(parseCommand(body)).toBeUndefined();
});

test('a mistyped command gets a suggestion only when one is close', () => {
  expect(parseCommand('/agent aprove')).toEqual({ name: 'unknown', typed: 'aprove', suggestion: 'approve' });
  expect(parseCommand('/agent dance')).toEqual({ name: 'unknown', typed: 'dance' });
  expect(parseCommand('/agent retyr with SQLite')).toMatchObject({ suggestion: 'retry' });
  expect(parseCommand('/agent please stop.')).toMatchObject({ suggestion: 'stop' });
});

test.each(['please rename it', 'improve the message', 'replace it', 'and add a test', 'try again', 'thanks'])(
  '"/agent %s" is plain words',
  (words) => expect(parseCommand(`/agent ${words}`)).toBeUndefined(),
);

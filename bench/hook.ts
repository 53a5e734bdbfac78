import { mkdtempDisposableSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hookCommand, openHookServer } from '../src/agents/hooks/server.ts';
import { againstNode } from './measure.ts';
import type { Row } from './measure.ts';

const CALL = { hook_event_name: 'PreToolUse', tool_name: 'Bash', tool_input: { command: 'npm test' } };

/** The command that a CLI runs for each tool call, shell included, with a server that allows everything. */
export async function hookRows(): Promise<Row[]> {
  using folder = mkdtempDisposableSync(join(tmpdir(), 'bench-'));
  const client = join(folder.path, 'hook.cjs');
  const server = await openHookServer(client, async () => ({}));
  const command = { file: 'sh', args: ['-c', hookCommand(client)], input: JSON.stringify(CALL) };
  return [await againstNode('A hook', command, 1.5).finally(() => server.close())];
}

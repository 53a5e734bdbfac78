import { isBuiltInAgent } from '../config/built-in-agents.ts';
import type { BuiltInAgent } from '../config/built-in-agents.ts';
import type { Cli } from './cli.ts';
import * as registry from './registry.ts';

/** If this does not compile, a name in `BUILT_IN_AGENTS` lacks its line in registry.ts. */
const CLIS: { [Name in BuiltInAgent]: Cli<Name> } = registry;

/** The built-in agent of that name, if there is one. */
export function findCli(name: string): Cli | undefined {
  return isBuiltInAgent(name) ? CLIS[name] : undefined;
}

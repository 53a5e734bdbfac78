import { messageOf } from '../errors.ts';
import type { AgentHost } from './agent.ts';

/** The cache only saves time and money, so a failure is only logged. */
export async function withCache<T>(
  host: AgentHost,
  use: (cache: typeof import('@actions/cache')) => Promise<T>,
): Promise<T | undefined> {
  try {
    const cache = await import('@actions/cache');
    return cache.isFeatureAvailable() ? await use(cache) : undefined;
  } catch (error) {
    host.log.info(`Going on without the Actions cache: ${messageOf(error)}`);
    return undefined;
  }
}

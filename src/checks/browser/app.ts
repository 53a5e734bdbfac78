import type { BrowserSettings } from '../../config/sections/browser.ts';
import { UserError } from '../../errors.ts';
import { findFreePort } from '../command.ts';
import { isAnswering } from './loopback.ts';
import { startService } from './service.ts';
import type { Machine, Service } from './service.ts';

export interface App {
  url: URL;
  /** Stops the app if it runs, and starts it from the files as they are. Gives the reason if it does not come up. */
  restart(): Promise<string | undefined>;
  stop(): Promise<void>;
}

const PROBE_MS = 2000;

/** The app under test, not yet started. It keeps one address however often it is restarted. */
export async function prepareApp(machine: Machine, settings: BrowserSettings, cwd: string): Promise<App> {
  const port = String(await findFreePort());
  const url = new URL(settings.url.replace('$PORT', port));
  const answersWithin = (milliseconds: number): Promise<boolean> =>
    isAnswering(url, AbortSignal.any([machine.signal, AbortSignal.timeout(milliseconds)]));
  let service: Service<true> | undefined;
  const stop = async (): Promise<void> => service?.stop();

  async function restart(): Promise<string | undefined> {
    await stop();
    if (await answersWithin(PROBE_MS)) {
      return `Another server already answers at ${url.origin}. Stop it, or use $PORT in \`browser.start\` and \`browser.url\`.`;
    }
    try {
      service = await startService(machine, {
        title: `The app, which \`browser.start\` must keep serving at ${url.href},`,
        command: ['sh', '-c', settings.start],
        cwd,
        // Some development servers would otherwise open a window.
        variables: { PORT: port, BROWSER: 'none' },
        grant: { workTree: 'write', serves: getPort(url) },
        ready: async () => (await answersWithin(settings['start-time'])) || undefined,
        milliseconds: settings['start-time'],
      });
      return undefined;
    } catch (error) {
      if (error instanceof UserError) return error.message;
      throw error;
    }
  }
  return { url, restart, stop };
}

export function getPort(app: URL): number {
  return Number(app.port || 80);
}

/** A page's address without the origin, or nothing if it is not the app's. */
export function toPagePath(address: string, app: URL): string | undefined {
  const url = URL.canParse(address, app.href) ? new URL(address, app) : undefined;
  const own = url?.origin === app.origin && url.protocol === app.protocol;
  return own ? url.pathname + url.search + url.hash : undefined;
}

import { downloadedLog } from '../model/job-logs.ts';

const VALID_SECONDS = 60;

export const logAddress = ({ serverUrl, clock }, job) =>
  `${serverUrl}/_logs/${job.nodeId}?expires=${clock.seconds() + VALID_SECONDS}`;

/** Stands for the storage host that GitHub redirects to, which takes no token. Undefined for any other address. */
export function storedLogReply({ state, clock }, url) {
  const [, id] = /^\/_logs\/(.+)/.exec(url.pathname) ?? [];
  if (!id) return undefined;
  const job = state.nodes.get(id);
  if (job?.type !== 'CheckRun' || clock.seconds() > Number(url.searchParams.get('expires'))) return { status: 403 };
  return { status: 200, headers: { 'content-type': 'text/plain' }, body: Buffer.from(downloadedLog(job)) };
}

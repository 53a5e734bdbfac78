import { resolve } from 'node:path';
import type { TraceSettings } from '../config/sections/traces.ts';
import type { Environment } from '../system/environment.ts';

export type ExportTarget = { kind: 'otlp'; url: string; token?: string } | { kind: 'jsonl'; path: string };

/** Where traces are to go. A relative file is put in `folder`, as the agent could leave a link in the work tree. */
export function exportTargets({ otlp, jsonl }: TraceSettings, env: Environment, folder: string): ExportTarget[] {
  // The variables come first, since the headers among them are meant for their endpoint.
  const base = env.OTEL_EXPORTER_OTLP_ENDPOINT || otlp?.endpoint;
  const url = env.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT || base?.replace(/(\/v1\/traces)?\/*$/, '/v1/traces');
  const targets: ExportTarget[] = jsonl ? [{ kind: 'jsonl', path: resolve(folder, jsonl) }] : [];
  if (url && env.OTEL_SDK_DISABLED?.toLowerCase() !== 'true') {
    targets.push({ kind: 'otlp', url, token: env.AGENT_ACTION_OTLP_TOKEN?.trim() });
  }
  return targets;
}

import { appendFile, mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ExportResultCode } from '@opentelemetry/core';
import type { ExportResult } from '@opentelemetry/core';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { JsonTraceSerializer } from '@opentelemetry/otlp-transformer';
import type { ReadableSpan } from '@opentelemetry/sdk-trace';
import { messageOf, UserError } from '../errors.ts';
import type { Trace } from '../formats/trace.ts';
import { toOtlpSpans } from './otlp-spans.ts';
import type { ExportTarget } from './otlp-targets.ts';

/** Spans and their events. That many come to less than a megabyte, which receivers take by default. */
const BATCH_SIZE = 1000;

export interface Exported {
  /** How many of the traces, from the first on, have arrived. */
  delivered: number;
  /** Why the others have not. */
  failure?: string;
}

interface Sink {
  send(spans: ReadableSpan[]): Promise<void>;
  close?(): Promise<void>;
}

/** Sends traces in order and in batches, and starts no batch once `signal` is aborted. */
export async function sendTraces(target: ExportTarget, traces: Trace[], signal: AbortSignal): Promise<Exported> {
  let delivered = 0;
  let sink: Sink | undefined;
  try {
    sink = target.kind === 'otlp' ? createOtlpSink(target) : createFileSink(target.path);
    for (const batch of splitIntoBatches(traces)) {
      if (signal.aborted) return { delivered, failure: 'The time for exporting ran out.' };
      await sink.send(batch.flatMap(toOtlpSpans));
      delivered += batch.length;
    }
    return { delivered };
  } catch (error) {
    return { delivered, failure: messageOf(error) };
  } finally {
    await sink?.close?.();
  }
}

function* splitIntoBatches(traces: Trace[]): Generator<Trace[]> {
  let batch: Trace[] = [];
  let size = 0;
  for (const trace of traces) {
    const more = trace.spans.reduce((sum, { events = [] }) => sum + 1 + events.length, 1);
    if (batch.length > 0 && size + more > BATCH_SIZE) {
      yield batch;
      [batch, size] = [[], 0];
    }
    batch.push(trace);
    size += more;
  }
  if (batch.length > 0) yield batch;
}

/** The exporter backs off and tries again by itself, and reads the other OTEL_EXPORTER_OTLP_ variables. */
function createOtlpSink({ url, token }: ExportTarget & { kind: 'otlp' }): Sink {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    // It is not quoted, as it may hold a password.
    throw new UserError('The OTLP endpoint is not an http or https URL. Write it like https://otel.example.com.');
  }
  const exporter = new OTLPTraceExporter({ url, headers: token ? { Authorization: `Bearer ${token}` } : {} });
  return {
    async send(spans) {
      const { code, error } = await new Promise<ExportResult>((resolve) => exporter.export(spans, resolve));
      if (code === ExportResultCode.SUCCESS) return;
      const isDenied = error && 'code' in error && (error.code === 401 || error.code === 403);
      const remedy = isDenied ? ' Check AGENT_ACTION_OTLP_TOKEN.' : '';
      throw new UserError(`${new URL(url).host} did not take them (${error?.message || 'no answer'}).${remedy}`);
    },
    close: () => exporter.shutdown(),
  };
}

/** Each line is what a receiver would have been sent, which is the format of OpenTelemetry's own files. */
function createFileSink(path: string): Sink {
  return {
    async send(spans) {
      await mkdir(dirname(path), { recursive: true });
      await appendFile(path, `${new TextDecoder().decode(JsonTraceSerializer.serializeRequest(spans))}\n`);
    },
  };
}

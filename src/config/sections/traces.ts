import * as z from 'zod';

export interface TraceSettings {
  commands: boolean;
  otlp?: { endpoint: string };
  jsonl?: string;
}

export const tracesSchema: z.ZodType<TraceSettings> = z
  .strictObject({
    commands: z.boolean().default(false).describe('Keep whole command lines in traces. They can hold file content.'),
    otlp: z
      .strictObject({
        endpoint: z
          .url({ protocol: /^https?$/, error: 'It must be an http or https URL, such as https://otel.example.com.' })
          .describe('The OTLP/HTTP receiver. `/v1/traces` is added unless it ends so.'),
      })
      .optional()
      .describe('Exports traces by OpenTelemetry. The bearer token comes from AGENT_ACTION_OTLP_TOKEN.'),
    jsonl: z.string().trim().min(1).optional().describe('A file to which traces are added, as lines of OTLP JSON.'),
  })
  .prefault({})
  .describe('What traces hold, and where they are exported.');

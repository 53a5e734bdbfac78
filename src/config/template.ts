import * as z from 'zod';
import { checkSettings } from './mistakes.ts';
import { readSettings } from './settings-file.ts';
import type { SettingsFile } from './settings-file.ts';
import { toolsSchema } from './sections/tools.ts';

const text = z.string().trim().min(1);
const globs = z.union([z.array(text), text.transform((glob) => [glob])], 'Give a glob, or a list of them.');

const condition = z
  .strictObject({
    passes: text.optional(),
    fails: text.optional(),
    changed: globs.optional(),
    exists: globs.optional(),
  })
  .refine((given) => Object.keys(given).length === 1, 'Give exactly one of passes, fails, changed and exists.');

const phase = z.strictObject({
  name: text,
  instructions: text,
  tools: toolsSchema,
  preconditions: z.array(condition).default([]),
  postconditions: z.array(condition).default([]),
  invariants: globs.default([]),
});

/** A way of doing a task in phases. A plan's marker holds a copy of each that it uses. */
export const templateSchema = z.strictObject({
  version: z.literal(1, 'This release reads version 1. Upgrade agent-action.').default(1),
  description: text,
  phases: z.array(phase).min(1).max(10),
});

export type TaskTemplate = z.output<typeof templateSchema>;
export type TemplatePhase = z.output<typeof phase>;
export type Condition = z.output<typeof condition>;

export function readTemplate(file: SettingsFile): TaskTemplate {
  const settings = readSettings(file);
  const { value, mistakes } = checkSettings(templateSchema, settings.data);
  settings.refuse(mistakes);
  return value as TaskTemplate;
}

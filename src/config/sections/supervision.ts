import * as z from 'zod';

const pattern = z
  .string()
  .min(1)
  .superRefine((source, context) => {
    try {
      RegExp(source);
    } catch (error) {
      context.addIssue(`${(error as SyntaxError).message}. Put a backslash before a character that stands for itself.`);
    }
  });

const rule = z.strictObject({
  tool: z
    .string()
    .regex(/^(read|edit|shell|web|\*|mcp:\S+)$/, 'Use one of: read, edit, shell, web, mcp:SERVER/TOOL, "*".')
    .describe('`read`, `edit`, `shell`, `web` or `mcp:SERVER/TOOL`. A `*` stands for any text.'),
  match: pattern.optional().describe('A regular expression for the path, command or arguments. By default, any.'),
  reason: z.string().trim().min(1).describe('What the agent is told, best with what to do instead.'),
});

export const supervisionSchema = z
  .strictObject({
    // YAML 1.1 reads a bare `off` as false.
    mode: z
      .union([z.enum(['steer', 'observe', 'off']), z.literal(false)], 'Use one of: steer, observe, off.')
      .transform((written) => written || 'off')
      .prefault('steer')
      .describe('`steer` guides and stops a stuck agent. `observe` only records what it would have done.'),
    rules: z.array(rule).default([]).describe('Tool calls to deny before they run, in any mode.'),
  })
  .prefault({})
  .describe('How the agent is watched while it works.');

export type SupervisionSettings = z.output<typeof supervisionSchema>;

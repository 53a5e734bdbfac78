import type { ToolNames } from '../output/tool-use.ts';

export const CLAUDE_TOOLS: ToolNames = {
  builtIn: {
    read: ['Read'],
    search: ['Grep', 'Glob'],
    edit: ['Write', 'Edit', 'NotebookEdit'],
    shell: ['Bash'],
    web: ['WebFetch', 'WebSearch'],
  },
  mcp: /^mcp__(.+?)__(.+)/,
};

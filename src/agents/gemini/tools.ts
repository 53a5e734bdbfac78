import type { ToolNames } from '../output/tool-use.ts';

export const GEMINI_TOOLS: ToolNames = {
  builtIn: {
    read: ['read_file'],
    search: ['grep_search', 'glob', 'list_directory', 'read_many_files'],
    edit: ['write_file', 'replace'],
    shell: ['run_shell_command'],
    web: ['web_fetch', 'google_web_search'],
  },
  mcp: /^mcp_([^_]+)_(.+)/,
};

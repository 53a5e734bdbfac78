import type { SupervisionSettings } from '../config/sections/supervision.ts';
import { listCommands } from './commands.ts';

export interface ToolCall {
  /** `read`, `edit`, `shell`, `web`, `mcp:SERVER/TOOL`, or the CLI's own name for any other tool. */
  tool: string;
  /** The path, the command, or the arguments as JSON. */
  subject: string;
}

export interface Rule {
  name: string;
  reason: string;
  applies: (call: ToolCall) => boolean;
}

export const BUILT_IN_RULES: Rule[] = [
  {
    name: 'git-push',
    reason: 'Do not push. Leave your changes in the work tree, where they are checked and then committed for you.',
    applies: runs(/^git push(?: |$)/),
  },
  {
    name: 'github-write',
    reason: 'Do not write to GitHub. The pull request is opened for you. Put what you have to say in your result.',
    applies: runs(/^gh (?:pr|issue|release|repo) (?:create|merge|close|edit|delete|comment|review)(?: |$)/),
  },
  {
    name: 'publish',
    reason: 'Do not publish a package. Nobody has reviewed this work yet.',
    applies: runs(/^(?:(?:npm|pnpm|yarn|cargo|poetry|uv) publish|twine upload|(?:gem|docker) push)(?!\S|.* --dry-run)/),
  },
  {
    name: 'wipe',
    reason: 'Do not remove the root, the home folder or `.git`. Name the files that you mean to delete.',
    applies: runs(/^rm(?: .*)? (?:\/|~|\$HOME|(?:\.\/)?\.git)\/?\*?(?: |$)/),
  },
];

const discardsWork = runs(
  /^(?:rm|shred|truncate|dd|find .* -delete|git (?:rm|clean|restore|checkout|reset.* --hard|stash(?! (?:list|show|pop|apply))))(?: |$)/,
);

/** Applies only under high pressure. Edits stay open, since the agent needs them to recover and to write its result. */
export const DESTRUCTIVE: Rule = {
  name: 'destructive',
  reason: 'You seem to be stuck, so calls that throw work away are denied for now. Try another approach.',
  applies: (call) =>
    discardsWork(call) || /^mcp:[^/]*\/.*(?:delete|remove|drop|destroy|purge)(?!down)/i.test(call.tool),
};

function runs(command: RegExp): Rule['applies'] {
  return ({ tool, subject }) => tool === 'shell' && listCommands(subject).some((words) => command.test(words));
}

export function repositoryRules(rules: SupervisionSettings['rules']): Rule[] {
  return rules.map(({ tool, match = '', reason }, index) => {
    const tools = new RegExp(`^${tool.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`);
    const subjects = new RegExp(match);
    return {
      name: `rules[${index}]`,
      reason,
      applies: (call) => tools.test(call.tool) && subjects.test(call.subject),
    };
  });
}

// The box that approves when it is ticked. A tick is an edit of the comment, so unlike a 👍 it starts a workflow.

/** The shipped workflows look for these words, to start a runner for a tick and for no edit of ours. */
const BOX = /^- \[([ xX])\] (?=\*\*Approve this (?:plan|outline|issue)\*\*)/m;

/** The lines of a plan that ask for approval. */
const REQUESTS = /^(?:- \[[ xX]\] \*\*Approve this |\*\*React with 👍 |<sub>A 👍 is noticed ).*$/gm;

const REPLACED = '**A newer revision replaces this one.** It can no longer be approved.\n\n';

/** It must come before any of the agent's text, since only a comment's first such line is the box. */
export function renderBox(subject: 'plan' | 'outline' | 'issue'): string {
  return `- [ ] **Approve this ${subject}**`;
}

export function hasBox(text: string): boolean {
  return BOX.test(text);
}

export function isTicked(text: string): boolean {
  return /x/i.test(BOX.exec(restoreRequests(text))?.[1] ?? '');
}

/** A comment's text without the two changes that leave it intact: a tick, and `markAsReplaced`. */
export function restorePostedText(text: string): string {
  return restoreRequests(text).replace(BOX, '- [ ] ');
}

/** Takes the requests for approval out of sight. They stay in the text, so that its digest can still be checked. */
export function markAsReplaced(text: string): string {
  return REPLACED + text.replace(REQUESTS, (line) => `<!-- was:${Buffer.from(line).toString('base64')} -->`);
}

export function isMarkedAsReplaced(text: string): boolean {
  return text.startsWith(REPLACED);
}

function restoreRequests(text: string): string {
  if (!isMarkedAsReplaced(text)) return text;
  return text
    .slice(REPLACED.length)
    .replace(/^<!-- was:([\w+/=]+) -->$/gm, (_, line: string) => Buffer.from(line, 'base64').toString());
}

/** The name of the audit's job in the shipped workflow, by which its check is told from the project's own. */
export const AUDIT_CHECK = 'agent-action audit';

import { applyGateRules } from '../../../../src/checks/gate/gate.ts';
import { gateSchema } from '../../../../src/config/sections/gate.ts';

const linesOf = (text) => (text ? text.split('\n').map((line, index) => ({ number: index + 1, text: line })) : []);

/** Runs the gate on `{ path: added text }`. In place of the text may stand fields of a `FileDiff`. */
export function judge(changes, { settings, approved, ...rest } = {}) {
  const files = Object.entries(changes).map(([path, change]) => {
    const { added, removed, ...fields } = typeof change === 'string' ? { added: change } : change;
    const plain = { path, status: 'modified', bytes: 1, binary: false, moved: false, unread: false };
    return { ...plain, added: linesOf(added), removed: linesOf(removed), ...fields };
  });
  return applyGateRules({ files, settings: gateSchema.parse(settings), approved: { files: [], ...approved }, ...rest });
}

/** The findings as `level rule path:line`. */
export async function verdicts(changes, options) {
  return (await judge(changes, options)).map(({ level, rule, path, line }) => `${level} ${rule} ${path}:${line}`);
}

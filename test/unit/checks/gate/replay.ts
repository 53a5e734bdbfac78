import { applyGateRules } from '../../../../src/checks/gate/gate.ts';
import { gateSchema } from '../../../../src/config/sections/gate.ts';
import { protectedKind } from '../../../../src/formats/protected-files.ts';

/** Puts each commit but merges through the default gate, as a task whose plan names its protected files. */
export async function replay({ git, objects, diff }) {
  const settings = gateSchema.parse({});
  const empty = await objects.emptyTree();
  const log = await git.text(['log', '--no-merges', '--reverse', '--format=%H%x00%P%x00%s']);
  const results = [];
  for (const line of log.split('\n')) {
    const [commit, parent, subject] = line.split('\0');
    const started = performance.now();
    const files = await diff(parent || empty, commit);
    const named = files.map(({ path }) => path).filter(protectedKind);
    const findings = await applyGateRules({ files, settings, approved: { files: ['**', ...named] } });
    results.push({ commit, subject, named, findings, milliseconds: performance.now() - started });
  }
  return results;
}

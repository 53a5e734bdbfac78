import { applyGateRules } from '../checks/gate/gate.ts';
import type { Config } from '../config/schema.ts';
import { sha256 } from '../text/digest.ts';
import { describeFinding } from '../formats/finding.ts';
import type { Finding } from '../formats/finding.ts';
import { MEASURED } from '../formats/measurements.ts';
import { count } from '../text/words.ts';
import type { Change, Objects } from '../git/objects.ts';
import type { Override, Task } from '../lifecycle/decide/tasks.ts';
import { maskSecrets } from '../system/secrets.ts';
import type { KnownSecret } from '../system/secrets.ts';
import { readGateContext } from './gate-context.ts';

const LISTED = 20;
const GITHUB_FILE_LIMIT = 100 * 1024 * 1024;

/** The agent's changes, as the difference between two trees. */
export interface Diff {
  from: string;
  tree: string;
  changes: Change[];
}

export interface GateResult {
  /** What blocks, in words. Undefined if nothing does. */
  fault?: string;
  /** The ids of the findings that block, overridden or not. Empty if one is a secret, which nothing overrides. */
  overridable: string[];
  /** The files that hold a secret, or that GitHub would refuse for their size. */
  unpushable: string[];
  measured: string[];
}

/** In one job, publishing asks about the very changes that the work did. An outcome from elsewhere is scanned anew. */
const scans = new WeakMap<Change[], { findings: Finding[]; huge: string[] }>();

/** Puts a task's changes through the gate. */
export async function runGate(
  { objects, config, secrets }: { objects: Objects; config: Config; secrets: KnownSecret[] },
  task: Task,
  diff: Diff,
  overrides: Override[] = [],
): Promise<GateResult> {
  const { changes } = diff;
  const scan = async (): Promise<{ findings: Finding[]; huge: string[] }> => {
    const files = await objects.diff(diff.from, diff.tree, changes);
    const { gate: settings, environment } = config;
    return {
      findings: await applyGateRules({
        files,
        settings,
        approved: task.allows,
        paths: environment?.paths,
        ...(changes.length > 0 && (await readGateContext(objects, config, diff))),
        secrets,
      }),
      huge: files.filter(({ bytes }) => bytes > GITHUB_FILE_LIMIT).map(({ path }) => path),
    };
  };
  const { findings, huge } = scans.get(changes) ?? (await scan());
  scans.set(changes, { findings, huge });

  // An id names one finding on one diff, so an override lapses with any further change.
  const whole = JSON.stringify(changes.map(({ path, before, after }) => [path, before, after]));
  const idOf = ({ rule, path, line }: Finding): string =>
    sha256(JSON.stringify([whole, rule, path, line])).slice(0, 12);
  const blocking = findings.filter(({ level }) => level === 'block');
  const overrideOf = (finding: Finding): Override | undefined =>
    isSecret(finding) ? undefined : overrides.find(({ finding: id }) => id === idOf(finding));
  const standing = blocking.filter((finding) => !overrideOf(finding));
  const unpushable = [...new Set([...blocking.filter(isSecret).map(({ path }) => path), ...huge])];
  // A finding names its file, and the name may be the secret.
  const mask = maskSecrets(secrets);
  const describe = (finding: Finding): string => mask(describeFinding(finding));
  const list = standing.slice(0, LISTED).map((finding) => `- ${describe(finding)}`);

  return {
    fault: standing.length > 0 ? [`The gate has ${count(standing.length, 'finding')}.`, ...list].join('\n') : undefined,
    overridable: unpushable.length > 0 || blocking.length > LISTED ? [] : blocking.map(idOf),
    unpushable,
    measured: findings.slice(0, LISTED).flatMap((finding) => {
      const override = finding.level === 'block' ? overrideOf(finding) : undefined;
      if (override) return `${MEASURED.override}${override.by} (${override.reason}): ${describe(finding)}`;
      return finding.level === 'warn' ? `${MEASURED.warning}${describe(finding)}` : [];
    }),
  };
}

/** A `.env` file may hold secrets of a kind that no scanner knows. */
function isSecret({ rule }: Finding): boolean {
  return rule === 'secrets' || rule === 'env-files';
}

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { formatCommands, setupCommands, verifyCommands } from '../../checks/commands.ts';
import { didYouMean } from '../../config/mistakes.ts';
import type { Config } from '../../config/schema.ts';
import { decodeText } from '../../text/encoding.ts';
import { count } from '../../text/words.ts';
import type { Host } from '../../system/host.ts';
import type { Diagnosis, Finding } from './diagnosis.ts';
import { findOnPath } from '../../system/programs.ts';
import { splitCommands } from '../../text/shell.ts';

const SHELL_WORDS = new Set(
  '. : [ [[ } cd command done echo esac eval exit export false fi for printf pwd read return set shift source test trap true type ulimit umask unset wait'.split(
    ' ',
  ),
);
const SCRIPT_RUNNER = /^(npm|pnpm|yarn|bun)$/;

interface Place {
  host: Pick<Host, 'env' | 'place'>;
  /** The folder in which the command runs, if that is known. */
  root?: string;
  /** Set if an earlier `setup` command could have installed what is missing now. */
  mayBeInstalled: boolean;
}

/** Looks for the programs, files and package scripts that the config's commands call. It runs none of them. */
export function checkCommands(host: Place['host'], config: Config, root?: string): Diagnosis[] {
  const commands = [...setupCommands(config), ...formatCommands(config), ...verifyCommands(config)];
  const findings = commands.flatMap(({ run }, index): Diagnosis | [] => {
    const calls = typeof run === 'string' ? splitCommands(run) : [run];
    const finding = findFirstMissing(calls, { host, root, mayBeInstalled: index > 0 && !!config.setup?.length });
    return finding
      ? { check: 'commands', ...finding, detail: `In "${[run].flat().join(' ')}", ${finding.detail}` }
      : [];
  });
  if (findings.length > 0) return findings;

  let detail = `Nothing is missing for the config's ${count(commands.length, 'command')}. None was run.`;
  if (!config.verify) detail = 'The config has no "verify", so each plan proposes the checks that it detects.';
  else if (commands.length === 0) detail = 'The config asks for none, so no task is verified.';
  return [{ check: 'commands', level: 'ok', detail }];
}

function findFirstMissing(calls: string[][], place: Place): Finding | undefined {
  const [[program = '', ...args] = [], ...later] = calls;
  // The patterns of a `case` would pass for programs, and a script that is sourced may change PATH.
  if (!program || ['case', '.', 'source'].includes(program)) return undefined;
  const finding = findMissing(program, args, place);
  if (finding) return finding;
  // An earlier command of the line may build a file for a later one, or change the folder.
  const keepsRoot = SCRIPT_RUNNER.test(later[0]?.[0] ?? '') && program !== 'cd';
  return findFirstMissing(later, keepsRoot ? place : { ...place, root: undefined });
}

function findMissing(program: string, args: string[], place: Place): Finding | undefined {
  if (SHELL_WORDS.has(program) || /[$*<>]/.test(program)) return undefined;
  if (program.includes('/') && !program.startsWith('/')) {
    if (!place.root || place.mayBeInstalled || existsSync(join(place.root, program))) return undefined;
    const remedy = 'Correct the path, which starts at the top of the repository.';
    return { level: 'fail', detail: `there is no file ${program}.`, remedy };
  }
  if (!findOnPath(program, place.host.env)) return describeMissingProgram(program, place);
  return SCRIPT_RUNNER.test(program) && place.root ? findMissingScript(program, args, place.root) : undefined;
}

function describeMissingProgram(program: string, { host, mayBeInstalled }: Place): Finding {
  const detail = `"${program}" is not on PATH.`;
  const meant = listPrograms(host.env.PATH).find((name) => hasLettersSwapped(program, name));
  if (meant) return { level: 'fail', detail, remedy: `Did you mean "${meant}"?` };
  const remedy = 'Correct the name, or have "setup" or an earlier step of the workflow install it.';
  // A workstation need not have the runner's toolchains.
  return { level: host.place === 'runner' && !mayBeInstalled ? 'fail' : 'warn', detail, remedy };
}

/** Among thousands of programs, any looser likeness would take `pnpm` for a mistyped `npm`. */
function hasLettersSwapped(typed: string, name: string): boolean {
  const at = typed.split('').findIndex((letter, index) => letter !== name[index]);
  return (
    typed.length > 2 && name === typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2)
  );
}

function listPrograms(path = ''): string[] {
  return path.split(delimiter).flatMap((folder) => {
    try {
      return readdirSync(folder);
    } catch {
      return [];
    }
  });
}

function findMissingScript(runner: string, args: string[], root: string): Finding | undefined {
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  // With an option, the script may be a workspace's, or optional.
  if (own.some((word) => word.startsWith('-'))) return undefined;
  // After `run`, Yarn and Bun also take the name of a package's program.
  const runsScript = own[0] === 'run' && runner.endsWith('npm');
  const runsTests = own[0] === 'test' && runner !== 'bun';
  const name = runsScript ? own[1] : runsTests && 'test';
  const scripts = readScripts(root);
  if (!name || scripts.includes(name)) return undefined;
  const remedy = scripts.length > 0 ? didYouMean(name, scripts) : 'Add it, or correct the command.';
  return { level: 'fail', detail: `package.json has no script "${name}".`, remedy };
}

function readScripts(root: string): string[] {
  try {
    const manifest = JSON.parse(decodeText(readFileSync(join(root, 'package.json')))) as { scripts?: object };
    return Object.keys(manifest.scripts ?? {});
  } catch {
    return [];
  }
}

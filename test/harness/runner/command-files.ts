import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const NAMES = ['GITHUB_OUTPUT', 'GITHUB_STEP_SUMMARY', 'GITHUB_ENV', 'GITHUB_PATH', 'GITHUB_STATE'];
const MAX_SUMMARY_BYTES = 1024 * 1024;

/** Reads `name=value` lines and `name<<DELIMITER` blocks. */
function parsePairs(text: string) {
  const pairs: Record<string, string> = {};
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    if (lines[index] === '') continue;
    const [, name, operator, rest] = /^(.+?)(=|<<)(.*)$/s.exec(lines[index]) ?? [];
    if (!name) throw new Error(`Invalid format '${lines[index]}'`);
    if (operator === '=') {
      pairs[name] = rest;
      continue;
    }
    const end = lines.indexOf(rest, index + 1);
    if (end < 0) throw new Error(`Matching delimiter not found '${rest}'`);
    pairs[name] = lines.slice(index + 1, end).join('\n');
    index = end;
  }
  return pairs;
}

/** The files through which one step talks to the runner. */
export function createCommandFiles(parent: string) {
  const folder = mkdtempSync(join(parent, '_runner_file_commands-'));
  const variables = Object.fromEntries(NAMES.map((name) => [name, join(folder, name.toLowerCase())]));
  for (const file of Object.values(variables)) writeFileSync(file, '');

  function read(log) {
    const text = (name: string) => readFileSync(variables[name], 'utf8');
    const summary = text('GITHUB_STEP_SUMMARY');
    const tooLarge = Buffer.byteLength(summary) > MAX_SUMMARY_BYTES;
    if (tooLarge) log.write('##[error]The step summary is over 1 MiB, and was not uploaded.');
    return {
      outputs: parsePairs(text('GITHUB_OUTPUT')),
      env: parsePairs(text('GITHUB_ENV')),
      state: parsePairs(text('GITHUB_STATE')),
      path: text('GITHUB_PATH').split('\n').filter(Boolean),
      summary: tooLarge ? '' : log.mask(summary),
    };
  }

  return { variables, read };
}

import { findPlace, STOPPED_EARLY, summarise } from '../format.ts';
import type { Finding, Format } from '../format.ts';
import { findBlocks, hasLine, matching, sum } from '../lines.ts';
import type { Block } from '../lines.ts';

const PYTEST_TOTALS = /^(?:=+ )?(?:\d+ [a-z ]+, )*(?:\d+ [a-z ]+|no tests ran) in [\d.]+(?:s| seconds)\b/;

export const pytest: Format = {
  tool: 'pytest',
  kind: 'tests',
  command: /\bpy\.?test\b/,
  bail: /\s-[qvs]*x|\s--(?:sw|stepwise)\b/,
  read(lines) {
    const totals = matching(lines, PYTEST_TOTALS).filter((line) => /passed|failed|error|skipped|no tests/.test(line));
    if (totals.length === 0 && !hasLine(lines, /^=+ (?:test session starts|short test summary info) =/))
      return undefined;

    // Tests of different files may have the same heading. They are in the order of the summary.
    const details = new Map<string, Block[]>();
    for (const block of findBlocks(
      lines,
      /^_+ (?:ERROR (?:at \w+ of|collecting) )?([^_ ].*|_\S.*) _+$/,
      /^=+ /,
    ).reverse()) {
      const heading = block.groups[0] ?? '';
      if (details.get(heading)?.push(block) === undefined) details.set(heading, [block]);
    }
    const findings = findBlocks(lines, /^=+ short test summary info =/, PYTEST_TOTALS).flatMap((summary) =>
      matching(summary.body, /^(?:FAILED|ERROR) \S/).map((line) => readPytestFailure(line, details)),
    );
    return {
      findings,
      runs: totals.length,
      unread: sum(totals, /\b(\d+) failed/, /\b(\d+) errors?\b/) - findings.length,
      passed: sum(totals, /\b(\d+) passed/),
      incomplete: hasLine(lines, /^!+ .* !+$|^INTERNALERROR>/) ? STOPPED_EARLY : undefined,
    };
  },
};

/** Such as `FAILED test_cart.py::TestCart::test_tax[a - b] - assert 10 == 12`, with the message cut to the terminal. */
function readPytestFailure(line: string, details: Map<string, Block[]>): Finding {
  const text = line.slice(line.indexOf(' ') + 1);
  const hasParameters = /^[^ []*\[/.test(text);
  const end = hasParameters ? text.indexOf('] - ') + 1 : text.indexOf(' - ');
  const test = end > 0 ? text.slice(0, end) : text;
  const [file = ''] = test.split('::');
  const name = test.slice(file.length + 2) || file;

  const { at, body = [] } = details.get(name.replace(/^[^[]*/, (path) => path.replaceAll('::', '.')))?.pop() ?? {};
  const errorAt = body.findIndex((text) => text.startsWith('E '));
  const errors = matching(body, /^E /).map((error) => error.slice(1).trim());
  return {
    name,
    ...findPlace(body, file),
    cause:
      errors.find((error) => /^[\w.]*(?:Error|Exception)\b/.test(error)) ?? errors[0] ?? text.slice(test.length + 3),
    identity: name === file ? 'cause' : undefined,
    at: at === undefined ? undefined : at + errorAt + 1,
  };
}

const UNITTEST_RAN = /^Ran (\d+) tests? in [\d.]+s$/;

export const unittest: Format = {
  tool: 'unittest',
  kind: 'tests',
  command: /\bunittest\b|\bmanage\.py test\b|\bnose2\b/,
  bail: /\s-[vbc]*f\b/,
  read(lines) {
    const runs = matching(lines, UNITTEST_RAN).length;
    if (runs === 0) return undefined;
    const findings = findBlocks(lines, /^(?:FAIL|ERROR|UNEXPECTED SUCCESS): (\S+ \(.*)/, UNITTEST_RAN)
      .filter(({ at }) => /^={70}$|^UNEXPECTED/.test(lines[at - 1] ?? ''))
      .map(readUnittestFailure);
    const totals = matching(lines, /^(?:FAILED|OK) \(/);
    const failed = sum(totals, /\(failures=(\d+)/, /\berrors=(\d+)/, /unexpected successes=(\d+)/);
    const others = sum(totals, /skipped=(\d+)/, /expected failures=(\d+)/);
    const passed = Math.max(sum(lines, UNITTEST_RAN) - failed - others, 0);
    return { findings, runs, unread: failed - findings.length, passed };
  },
};

function readUnittestFailure({ groups: [name = ''], at, body }: Block): Finding {
  const frames = body.flatMap((text) => {
    const [, file, line] = /^ {2}File "([^"]+)", line (\d+)/.exec(text) ?? [];
    return file && !/\/lib\/python|site-packages|^</.test(file) ? [{ file, line }] : [];
  });
  const lastFrame = body.findLastIndex((line) => line.startsWith('  File "'));
  const errorAt = body.findIndex((line, index) => index > lastFrame && /^[^\s=-]/.test(line));
  return {
    name,
    ...frames[0],
    cause: errorAt < 0 ? '' : summarise(body.slice(errorAt)),
    identity: /_FailedTest|^setUp(?:Class|Module) /.test(name) ? 'cause' : 'name',
    at: at + errorAt + 1,
  };
}

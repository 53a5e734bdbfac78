import type { Project } from '../project.ts';
import { toChecks } from '../recipe.ts';
import type { Stack } from './stack.ts';

export const CREATE_VENV = 'python3 -m venv .venv';

const REQUIREMENTS = /^((dev|tests?)[-_])?requirements([-_/](dev|tests?|base))?\.txt$/;
const FOR_TESTS = ['dev', 'test', 'tests', 'testing'];

/** The keys of a table in a TOML file. */
function listKeys(toml: string, table: string): string[] {
  const [body = ''] = toml.split(`[${table}]\n`)[1]?.split(/^\[/m) ?? [];
  return [...body.matchAll(/^([\w-]+)\s*=/gm)].map(([, key = '']) => key);
}

export function detectPython(project: Project): Stack | undefined {
  const requirements = project.paths.filter((path) => REQUIREMENTS.test(path));
  const manifests = ['pyproject.toml', 'setup.py', 'setup.cfg', ...requirements].filter((path) => project.has(path));
  if (manifests.length === 0) return undefined;
  const toml = project.text('pyproject.toml');
  const declared = manifests.map((path) => project.text(path)).join('\n');
  const hasTests = project.paths.some((path) => /(^|\/)(test_\w+|\w+_test|tests?)\.py$/.test(path));
  const isDjango = project.has('manage.py') && !declared.includes('pytest');
  const usesRuff = /\bruff\b/.test(declared);
  const usesMypy = /^\[tool\.mypy\][^[]*^files\b/m.test(toml);
  const stack = (setup: string[], prefix: string): Stack => ({
    name: 'Python',
    command: /\b(python3?|pip3?|pytest|uv|poetry|pdm|tox|nox|hatch)\b/,
    setup,
    checks: toChecks({
      format: toml.includes('[tool.ruff.format]') && `${prefix}ruff format --check .`,
      lint: usesRuff && `${prefix}ruff check .`,
      typecheck: usesMypy && `${prefix}mypy`,
      test: hasTests && `${prefix}python ${isDjango ? 'manage.py test' : '-m pytest'}`,
    }),
  });

  const tools = ['pytest', ...(usesRuff ? ['ruff'] : []), ...(usesMypy ? ['mypy'] : [])];
  const extras = listKeys(toml, 'project.optional-dependencies').filter((name) => FOR_TESTS.includes(name));
  const groups = listKeys(toml, 'dependency-groups').filter((name) => FOR_TESTS.includes(name));
  if (project.has('uv.lock')) {
    const options = [
      ...(toml.includes('[tool.uv.workspace]') ? [' --all-packages'] : []),
      ...extras.map((name) => ` --extra ${name}`),
      ...groups.map((name) => ` --group ${name}`),
    ];
    const missing = tools.filter((tool) => !new RegExp(`["']${tool}\\b`).test(toml));
    const additions = missing.length > 0 ? [`pipx run uv pip install ${missing.join(' ')}`] : [];
    return stack([`pipx run uv sync --frozen${options.join('')}`, ...additions], '.venv/bin/');
  }
  if (project.has('poetry.lock')) return stack(['pipx run poetry install'], 'pipx run poetry run ');

  const isPackage = project.has('setup.py') || /^\[(project|build-system)\]/m.test(toml);
  const wanted = [
    ...requirements.map((path) => `-r ${path}`),
    ...(isPackage ? [extras.length > 0 ? `-e '.[${extras.join(',')}]'` : '-e .'] : []),
    ...groups.map((name) => `--group ${name}`),
    ...tools,
  ];
  // `--group` is newer than the pip that comes with most Pythons.
  const upgrade = groups.length > 0 ? ['.venv/bin/pip install --upgrade pip'] : [];
  return stack([CREATE_VENV, ...upgrade, `.venv/bin/pip install ${wanted.join(' ')}`], '.venv/bin/');
}

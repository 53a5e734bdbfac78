import type { Project } from '../project.ts';
import { toChecks } from '../recipe.ts';
import { classifyCommand } from '../roles.ts';
import { quote } from '../../text/shell.ts';
import type { Stack } from './stack.ts';

export const BUNDLE_IN_PROJECT = 'bundle config set --local path vendor/bundle';

type Detector = (project: Project) => Stack | false;

const hasAny = (project: Project, ...paths: string[]): boolean => paths.some((path) => project.has(path));

const go: Detector = (project) => {
  // `./...` stops at the edge of a module.
  const modules = project.text('go.work').match(/(?<=^\s*(use\s+)?)\.[\w./-]*(?=\s*$)/gm) ?? ['.'];
  const all = modules.map((folder) => `${folder}/...`).join(' ');
  const checks = toChecks({ build: `go build ${all}`, lint: `go vet ${all}`, test: `go test ${all}` });
  return hasAny(project, 'go.mod', 'go.work') && { name: 'Go', command: /\bgo\s/, checks };
};

const rust: Detector = (project) => {
  const all = /^\[workspace\]/m.test(project.text('Cargo.toml')) ? ' --workspace' : '';
  const checks = toChecks({
    format: hasAny(project, 'rustfmt.toml', '.rustfmt.toml') && 'cargo fmt --all --check',
    lint: `cargo clippy${all}`,
    test: `cargo test${all}`,
  });
  return project.has('Cargo.toml') && { name: 'Rust', command: /\bcargo\s/, checks };
};

const gradle: Detector = (project) =>
  hasAny(project, 'gradlew', 'build.gradle', 'build.gradle.kts') && {
    name: 'Gradle',
    command: /\bgradlew?\s/,
    checks: toChecks({ test: `${project.has('gradlew') ? './gradlew' : 'gradle'} check` }),
  };

const maven: Detector = (project) =>
  project.has('pom.xml') && {
    name: 'Maven',
    command: /\bmvnw?\s/,
    checks: toChecks({ test: `${project.has('mvnw') ? './mvnw' : 'mvn'} --batch-mode verify` }),
  };

const ruby: Detector = (project) => {
  let test = project.has('Rakefile') && 'bundle exec rake';
  if (project.has('bin/rails')) test = 'bundle exec rails test';
  if (project.has('.rspec')) test = 'bundle exec rspec';
  const checks = toChecks({ lint: project.text('Gemfile').includes('rubocop') && 'bundle exec rubocop', test });
  const setup = [BUNDLE_IN_PROJECT, 'bundle install'];
  return project.has('Gemfile') && { name: 'Ruby', command: /\b(bundle|rake|rails)\b/, setup, checks };
};

const php: Detector = (project) => {
  const runner = project.text('composer.json').includes('pestphp/pest') ? 'pest' : 'phpunit';
  const checks = toChecks({
    typecheck: hasAny(project, 'phpstan.neon', 'phpstan.neon.dist') && 'vendor/bin/phpstan analyse',
    test: hasAny(project, 'phpunit.xml', 'phpunit.xml.dist', 'phpunit.dist.xml') && `vendor/bin/${runner}`,
  });
  const setup = ['composer install --no-interaction'];
  return project.has('composer.json') && { name: 'PHP', command: /\b(composer|php\w*)\b/, setup, checks };
};

const dotnet: Detector = ({ paths }) => {
  const file =
    paths.find((path) => /^[^/]+\.slnx?$/.test(path)) ?? paths.find((path) => /^[^/]+\.[cf]sproj$/.test(path));
  if (!file) return false;
  const checks = toChecks({ build: `dotnet build ${quote(file)}`, test: `dotnet test ${quote(file)} --no-build` });
  return { name: '.NET', command: /\bdotnet\s/, setup: [`dotnet restore ${quote(file)}`], checks };
};

const elixir: Detector = (project) =>
  project.has('mix.exs') && {
    name: 'Elixir',
    command: /\bmix\s/,
    setup: ['mix local.hex --force', 'mix local.rebar --force', 'mix deps.get'],
    checks: toChecks({ format: project.has('.formatter.exs') && 'mix format --check-formatted', test: 'mix test' }),
  };

const deno: Detector = (project) =>
  hasAny(project, 'deno.json', 'deno.jsonc') &&
  !project.has('package.json') && {
    name: 'Deno',
    command: /\bdeno\s/,
    checks: toChecks({ lint: 'deno lint', test: 'deno test --allow-all' }),
  };

const cmake: Detector = (project) =>
  project.has('CMakeLists.txt') && {
    name: 'CMake',
    command: /\b(cmake|ctest)\b/,
    checks: toChecks({
      // As one check, because a build folder that git does not ignore is cleared away after each.
      test: 'cmake -B build && cmake --build build && ctest --test-dir build --output-on-failure --no-tests=error',
    }),
  };

const make: Detector = (project) => {
  const target = (name: string): string | false =>
    new RegExp(`^${name}:`, 'm').test(project.text('Makefile')) && `make ${name}`;
  const lint = target('lint');
  const fixes = lint && classifyCommand(project, '.', lint) === 'fix';
  const checks = toChecks({ lint: !fixes && lint, test: target('test') || target('check') });
  return checks.length > 0 && { name: 'Make', command: /\bmake\b/, format: fixes ? [lint] : [], checks };
};

export function detectLanguages(project: Project): Stack[] {
  return [go, rust, gradle, maven, ruby, php, dotnet, elixir, deno].flatMap((detect) => detect(project) || []);
}

/** These often only wrap a language's own commands, so they count only where there are none. */
export function detectBuildTools(project: Project): Stack[] {
  return [cmake, make].flatMap((detect) => detect(project) || []);
}

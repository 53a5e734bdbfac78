import type { Format } from '../format.ts';
import { ava } from './ava.ts';
import { bun } from './bun.ts';
import { cargoTest } from './cargo.ts';
import { ctest } from './ctest.ts';
import { anyDiagnostics, mypy, ruff } from './diagnostics.ts';
import { dotnetTest } from './dotnet.ts';
import { goTest } from './go.ts';
import { gradle, maven } from './java.ts';
import { eslint, prettier, tsc } from './javascript-linters.ts';
import { jest } from './jest.ts';
import { mocha } from './mocha.ts';
import { nodeTest } from './node-test.ts';
import { phpunit } from './phpunit.ts';
import { playwright } from './playwright.ts';
import { pytest, unittest } from './python.ts';
import { minitest, rspec } from './ruby.ts';
import { tap } from './tap.ts';
import { vitest } from './vitest.ts';

export const FORMATS: Format[] = [
  [tap, nodeTest, jest, vitest, mocha, ava, bun, playwright],
  [pytest, unittest, goTest, cargoTest, maven, gradle, rspec, minitest, phpunit, dotnetTest, ctest],
  [tsc, eslint, prettier, mypy, ruff, anyDiagnostics],
].flat();

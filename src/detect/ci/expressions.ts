import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { Grouping, Logical, Unary } from '@actions/expressions/ast';
import type { Expr } from '@actions/expressions/ast';
import { truthy } from '@actions/expressions/result';

/** What is known of a run in advance. In `matrix`, `inputs` and `env`, a missing key is empty. Elsewhere it is unknown. */
export type Contexts = Record<string, unknown>;

const NAMES = 'github runner matrix inputs env job strategy secrets vars steps needs'.split(' ');
const COMPLETE = ['matrix', 'inputs', 'env'];

/** We follow a run in which every step passes. */
const STATUS = Object.entries({ success: true, always: true, failure: false, cancelled: false }).map(
  ([name, answer]) => ({ name, minArgs: 0, maxArgs: 0, call: () => new data.BooleanData(answer) }),
);
const FUNCTIONS = new Map(STATUS.map((definition) => [definition.name, definition]));

class PartialDictionary extends data.Dictionary {
  override get(key: string): data.ExpressionData {
    const value = super.get(key);
    if (value === undefined) throw new Error(`${key} is known only in a real run.`);
    return value;
  }
}

function toData(value: unknown): data.ExpressionData {
  return JSON.parse(JSON.stringify(value ?? null), data.reviver) as data.ExpressionData;
}

function toPartialData(value: unknown): data.ExpressionData {
  if (typeof value !== 'object' || value === null) return toData(value);
  return new PartialDictionary(...Object.entries(value).map(([key, inner]) => ({ key, value: toPartialData(inner) })));
}

function parse(text: string): Expr {
  // No cache is restored for the sandbox.
  const source = text.replace(/steps\.[\w-]+\.outputs\.cache-hit/g, "''");
  return new Parser(new Lexer(source).lex().tokens, NAMES, STATUS).parse();
}

function run(tree: Expr, contexts: Contexts): data.ExpressionData {
  const pairs = NAMES.map((key) => ({
    key,
    value: (COMPLETE.includes(key) ? toData : toPartialData)(contexts[key] ?? {}),
  }));
  return new Evaluator(tree, new data.Dictionary(...pairs), FUNCTIONS).evaluate();
}

function attempt<T>(body: () => T): T | undefined {
  try {
    return body();
  } catch {
    return undefined;
  }
}

/** Fills in each `${{ }}` whose value is known, and leaves the others as they are. */
export function interpolate(text: string, contexts: Contexts): string {
  return text.replace(
    /\$\{\{([^]*?)\}\}/g,
    (written, source: string) => attempt(() => run(parse(source), contexts).coerceString()) ?? written,
  );
}

export function isUnresolved(text: string): boolean {
  return text.includes('${{');
}

/** The list or mapping that an expression such as `${{ fromJSON(inputs.versions) }}` stands for. */
export function resolveData(value: unknown, contexts: Contexts): unknown {
  const source = typeof value === 'string' ? /^\$\{\{([^]*)\}\}$/.exec(value.trim())?.[1] : undefined;
  if (source === undefined) return value;
  return attempt((): unknown => JSON.parse(JSON.stringify(run(parse(source), contexts), data.replacer))) ?? value;
}

/** Whether an `if` holds, or nothing if only a real run can tell. */
export function evaluateCondition(condition: string, contexts: Contexts): boolean | undefined {
  const decide = (tree: Expr): boolean | undefined => {
    if (tree instanceof Grouping) return decide(tree.group);
    if (tree instanceof Unary) {
      const inner = decide(tree.expr);
      return inner === undefined ? undefined : !inner;
    }
    if (!(tree instanceof Logical)) return attempt(() => truthy(run(tree, contexts)));
    const deciding = tree.operator.lexeme === '||';
    const parts = tree.args.map(decide);
    if (parts.includes(deciding)) return deciding;
    return parts.includes(undefined) ? undefined : !deciding;
  };
  return attempt(() => decide(parse(condition.replace(/\$\{\{|\}\}/g, '').trim() || 'true')));
}

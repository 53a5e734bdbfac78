import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { truthy } from '@actions/expressions/result';

/** What stands in a parsed file where `${{ }}` was written. */
export class Expression {
  text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Status = { success: boolean; failure: boolean; cancelled: boolean };

function run(text: string, contexts, status?: Status) {
  const functions = Object.entries(status ? { ...status, always: true } : {}).map(([name, answer]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(answer),
  }));
  const tree = new Parser(new Lexer(text).lex().tokens, Object.keys(contexts), functions).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  return new Evaluator(tree, values, new Map(functions.map((entry) => [entry.name, entry]))).evaluate();
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object ?? {}).map(([key, value]) => [key, change(value, key)]));
}

export function holds(condition: string, contexts, status: Status): boolean {
  return truthy(run(condition, contexts, status));
}

/** A piece of a parsed file, with each expression in it replaced by its value. */
export function evaluate(value, contexts) {
  if (value instanceof Expression) return JSON.parse(JSON.stringify(run(value.text, contexts), data.replacer));
  if (Array.isArray(value)) return value.map((item) => evaluate(item, contexts));
  if (value && typeof value === 'object') return mapValues(value, (item) => evaluate(item, contexts));
  return value;
}

/** For `env`, `with` and `outputs`, whose values are always text. */
export function evaluateStrings(mapping, contexts): Record<string, string> {
  return mapValues(evaluate(mapping, contexts), (value, key) => {
    if (value && typeof value === 'object') throw new Error(`"${key}" must be text, not a list or mapping.`);
    return String(value ?? '');
  });
}

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Ajv } from 'ajv';
import { Refusal } from '../refusal.ts';

let description;
let operations;
const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false, meta: false });
const validators = new Map();

const follow = (value) =>
  value.$ref
    ? value.$ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], description)
    : value;

function load() {
  const file = createRequire(import.meta.url).resolve('@octokit/openapi/generated/api.github.com.json');
  const { paths, components } = JSON.parse(readFileSync(file, 'utf8'));
  // The rest is let go, since a process takes longer to start another the more memory it holds.
  description = { components: { ...components, examples: {}, responses: {} } };
  const all = Object.entries(paths).flatMap(([template, methods]) =>
    Object.entries(methods).map(([method, { operationId, parameters = [], requestBody }]) => ({
      id: operationId,
      method: method.toUpperCase(),
      template,
      parameters: parameters.map(follow),
      requestBody: requestBody && follow(requestBody),
    })),
  );
  // `/issues/comments` must win over `/issues/{issue_number}`.
  const variables = ({ template }) => template.split('{').length;
  return all.sort((a, b) => variables(a) - variables(b));
}

function patternOf({ template, parameters }) {
  const source = template.replace(/\{([^}]+)\}/g, (_, name) => {
    const { schema, 'x-multi-segment': hasSlashes } = parameters.find((parameter) => parameter.name === name) ?? {};
    return `(?<${name.replaceAll('-', '_')}>${hasSlashes ? '.*' : schema?.type === 'integer' ? '\\d+' : '[^/]+'})`;
  });
  return new RegExp(`^${source}$`);
}

/** The operation in GitHub's OpenAPI description, with the values in its path. */
export function findOperation(method, path) {
  operations ??= load();
  for (const operation of operations) {
    const match = operation.method === method && (operation.pattern ??= patternOf(operation)).exec(path);
    if (!match) continue;
    const values = Object.entries(match.groups ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]);
    return { operation, params: Object.fromEntries(values) };
  }
  return undefined;
}

/** Inlines references, and rewrites OpenAPI's `nullable`, which ajv takes only beside a `type`. */
function toJsonSchema(value) {
  if (Array.isArray(value)) return value.map(toJsonSchema);
  if (!value || typeof value !== 'object') return value;
  const { nullable, ...rest } = follow(value);
  const schema = Object.fromEntries(Object.entries(rest).map(([key, child]) => [key, toJsonSchema(child)]));
  return nullable ? { anyOf: [schema, { type: 'null' }] } : schema;
}

export function checkRequestBody({ id, requestBody }, body) {
  const schema = requestBody?.content['application/json']?.schema;
  if (!schema || (body === undefined && !requestBody.required)) return;
  if (!validators.has(id)) validators.set(id, ajv.compile(toJsonSchema(schema)));
  const validate = validators.get(id);
  if (!validate(body))
    throw new Refusal(422, `Invalid request.\n\n${ajv.errorsText(validate.errors, { dataVar: 'body' })}.`);
}

/** The query parameters that the operation knows. GitHub ignores the rest. */
export function checkedQuery({ parameters }, searchParams) {
  const known = parameters.filter((parameter) => parameter.in === 'query' && searchParams.has(parameter.name));
  return Object.fromEntries(
    known.map(({ name, schema }) => {
      const value = searchParams.get(name);
      if (schema.enum && !schema.enum.includes(value)) {
        throw new Refusal(422, 'Validation Failed', [{ field: name, value, code: 'invalid' }]);
      }
      return [name, value];
    }),
  );
}

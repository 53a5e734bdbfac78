import { readFileSync } from 'node:fs';
import { buildClientSchema, GraphQLInt, parse, validate } from 'graphql';

// GitHub sends a `databaseId` past 32 bits as an Int, which the library would refuse to do.
GraphQLInt.serialize = Number;

let schema;
const documents = new Map();

/** Importing the package would parse its file twice, and build a second schema. */
function published() {
  const file = new URL('../../../../node_modules/@octokit/graphql-schema/schema.json', import.meta.url);
  const json = JSON.parse(readFileSync(file, 'utf8'));
  return json.data ?? json;
}

export const githubSchema = () => (schema ??= buildClientSchema(published(), { assumeValid: true }));

/** `{ document, errors }`. Clients repeat a few queries, so each is checked once. */
export function checkedDocument(query) {
  if (!documents.has(query)) documents.set(query, check(query));
  return documents.get(query);
}

function check(query) {
  try {
    const document = parse(query);
    return { document, errors: validate(githubSchema(), document) };
  } catch (error) {
    return { errors: [error] };
  }
}

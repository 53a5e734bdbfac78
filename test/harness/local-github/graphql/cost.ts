import {
  getArgumentValues,
  getDirectiveValues,
  getNamedType,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  Kind,
} from 'graphql';

const MAX_NODES = 500_000;

/** GitHub's reckoning before it runs a query, in which every page is full. Also lists the `Type.field`s in use. */
export function measure(schema, document, operation, variables) {
  const fragments = new Map(document.definitions.map((definition) => [definition.name?.value, definition]));
  const fields = new Set();
  const errors = [];
  let nodes = 0;
  let requests = 0;

  const isIncluded = (selection) =>
    getDirectiveValues(GraphQLSkipDirective, selection, variables)?.if !== true &&
    getDirectiveValues(GraphQLIncludeDirective, selection, variables)?.if !== false;

  const selectedFields = (type, { selectionSet }) =>
    (selectionSet?.selections ?? []).filter(isIncluded).flatMap((selection) => {
      if (selection.kind === Kind.FIELD)
        return selection.name.value.startsWith('__') ? [] : [{ type, node: selection }];
      const fragment = selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection;
      return selectedFields(
        fragment.typeCondition ? schema.getType(fragment.typeCondition.name.value) : type,
        fragment,
      );
    });

  function walk(selected, parents, parentPath) {
    for (const { type, node } of selected) {
      const field = type.getFields()[node.name.value];
      const path = [...parentPath, (node.alias ?? node.name).value];
      const children = selectedFields(getNamedType(field.type), node);
      fields.add(`${type.name}.${field.name}`);
      let size = 1;
      if (getNamedType(field.type).name.endsWith('Connection')) {
        const args = getArgumentValues(field, node, variables);
        const error = pagingError(field.name, args, children);
        if (error) errors.push({ ...error, path });
        size = args.first ?? args.last ?? 0;
        requests += parents;
        nodes += parents * size;
      }
      walk(children, parents * size, path);
    }
  }

  walk(selectedFields(schema.getRootType(operation.operation), operation), 1, []);
  if (nodes > MAX_NODES) {
    const message = `This query requests up to ${nodes.toLocaleString('en')} possible nodes which exceeds the maximum limit of 500,000.`;
    errors.push({ type: 'MAX_NODE_LIMIT_EXCEEDED', message });
  }
  return { points: Math.max(1, Math.round(requests / 100)), nodes, fields, errors };
}

function pagingError(name, { first, last }, children) {
  const connection = `the \`${name}\` connection`;
  const sizes = [first, last].filter(Number.isInteger);
  if (sizes.length === 0 && children.some(({ node }) => ['nodes', 'edges'].includes(node.name.value))) {
    const message = `You must provide a \`first\` or \`last\` value to properly paginate ${connection}.`;
    return { type: 'MISSING_PAGINATION_BOUNDARIES', message };
  }
  if (sizes.length === 2) {
    return {
      type: 'INVALID_PAGINATION',
      message: `Passing both \`first\` and \`last\` to paginate ${connection} is not supported.`,
    };
  }
  if (sizes[0] < 1 || sizes[0] > 100) {
    return {
      type: 'EXCESSIVE_PAGINATION',
      message: `Requesting ${sizes[0]} records on ${connection} is outside the limit of 1 to 100 records.`,
    };
  }
  return undefined;
}

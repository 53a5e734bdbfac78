import { TransientError } from '../errors.ts';
import type { Client } from './client.ts';

export interface Page<Node> {
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  nodes: (Node | null)[];
}

/** A list on a GraphQL object, which can be asked for inside a larger query and then read to its end. */
export class PagedList<Node> {
  readonly #field: string;
  readonly #filter: string;
  readonly #selection: string;
  readonly #size: number;

  constructor(field: string, selection: string, filter = '', size = 100) {
    this.#size = size;
    this.#field = field;
    this.#selection = selection;
    this.#filter = filter;
  }

  first(size = this.#size, after = ''): string {
    return `${this.#field}(first: ${size} ${after} ${this.#filter}) { pageInfo { hasNextPage endCursor } nodes { ${this.#selection} } }`;
  }

  async readAll(
    client: Client,
    owner: { __typename: string; id: string },
    firstPage: Page<Node> | null,
  ): Promise<Node[]> {
    const nodes = [...(firstPage?.nodes ?? [])];
    for (let page = firstPage; page?.pageInfo.hasNextPage; nodes.push(...page.nodes)) {
      const query = `query($id: ID!, $after: String) { node(id: $id) { ... on ${owner.__typename} { page: ${this.first(this.#size, 'after: $after')} } } }`;
      const variables: Record<string, unknown> = { id: owner.id, after: page.pageInfo.endCursor };
      const { node } = await client.query<{ node: { page: Page<Node> } | null }>(query, variables, {
        needs: 'issues: read',
        tolerate: ({ type }) => type === 'NOT_FOUND',
      });
      if (!node) throw new TransientError('Something was deleted while it was being read.');
      page = node.page;
    }
    return nodes.filter((node) => node !== null);
  }
}

export const ok = (body) => ({ status: 200, body });
export const created = (body) => ({ status: 201, body });
export const NO_CONTENT = { status: 204 };

/** One page of `items`, with the Link header. `toJson` takes the call and an item. */
export function page(call, items, toJson) {
  const size = Math.min(Number(call.query.per_page) || 30, 100);
  const number = Number(call.query.page) || 1;
  const last = Math.ceil(items.length / size);
  const related = {
    ...(number > 1 && { prev: number - 1, first: 1 }),
    ...(number < last && { next: number + 1, last }),
  };
  const links = Object.entries(related).map(([relation, target]) => {
    const url = new URL(call.url);
    url.searchParams.set('page', target);
    return `<${url.href}>; rel="${relation}"`;
  });
  return {
    status: 200,
    headers: links.length > 0 ? { link: links.join(', ') } : {},
    body: items.slice((number - 1) * size, number * size).map((item) => toJson(call, item)),
  };
}

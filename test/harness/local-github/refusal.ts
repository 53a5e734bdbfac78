/** An answer that GitHub itself would give. */
export class Refusal extends Error {
  constructor(status, message, errors) {
    super(message);
    this.status = status;
    this.errors = errors;
  }
}

/** A request that this stand-in cannot answer truthfully. It is listed in `github.gaps`, in case the client hides it. */
export class Gap extends Refusal {
  constructor(what) {
    super(501, `The local GitHub does not implement ${what}.`);
  }
}

export function found(value, message = 'Not Found') {
  if (value === undefined || value === null) throw new Refusal(404, message);
  return value;
}

export const invalid = (resource, field, message) =>
  new Refusal(422, 'Validation Failed', [{ resource, field, code: 'custom', message }]);

/** Hands `use` the parameters, and refuses to go on if it ignored one that the client sent. */
export function usingAll(parameters, sent, describe, use) {
  const unread = new Set(sent);
  const result = use(new Proxy(parameters, { get: (target, name) => (unread.delete(name), target[name]) }));
  if (unread.size > 0) throw new Gap(`${[...unread].join(', ')} on ${describe}`);
  return result;
}

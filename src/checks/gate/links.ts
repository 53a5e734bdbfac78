import { createHit } from './rule.ts';
import type { Hit, Link, RuleInput } from './rule.ts';

export function escapingLinks({ files, links }: RuleInput): Hit[] {
  const changed = new Map(files.map((file) => [file.path, file]));
  const escaped = new Set(links?.before.filter(escapes).map(({ path }) => path));
  return (links?.after ?? []).filter(escapes).flatMap(({ path, leadsTo }) => {
    const advice = 'Point it at something in the repository, or remove it.';
    const file = changed.get(path);
    if (file) return createHit(file, `This link ${leadsTo.broken}. ${advice}`);
    // A link that was not touched can be redirected by a change to one that it passes through.
    const cause = leadsTo.links.map((link) => changed.get(link)).find(Boolean);
    return cause && !escaped.has(path)
      ? createHit(cause, `Through this link, another ${leadsTo.broken}. ${advice}`)
      : [];
  });
}

function escapes({ leadsTo }: Link): boolean {
  return leadsTo.kind === 'outside' || leadsTo.kind === 'git';
}

/** Makes a function that gives a path itself, and then the others whose content depends on it through links. */
export function createAliasFinder(links: Link[] = []): (path: string) => string[] {
  const dependents = new Map<string, string[]>();
  for (const link of links) {
    const { kind, path: target, links: passed } = link.leadsTo;
    const ends = kind === 'loop' || escapes(link) ? [] : [target];
    for (const place of [...ends, ...passed.slice(1)]) {
      if (!dependents.has(place)) dependents.set(place, []);
      dependents.get(place)?.push(link.path);
    }
  }
  return (path) => {
    const aliases = new Set([path]);
    // A link to a folder above it would give ever longer names, so each is used once.
    const used = new Set<string>();
    for (const alias of aliases) {
      const names = alias.split('/');
      for (let depth = names.length; depth >= 0; depth--) {
        for (const link of dependents.get(names.slice(0, depth).join('/')) ?? []) {
          if (!used.has(link)) aliases.add([link, ...names.slice(depth)].join('/'));
          used.add(link);
        }
      }
    }
    return [...aliases];
  };
}

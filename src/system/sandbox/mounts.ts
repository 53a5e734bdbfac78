import { lstatSync, readlinkSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';

/** What is found at a path inside the sandbox. Wherever there is no mount, there is nothing. */
export type Mount = { path: string } & (
  | { kind: 'read' | 'write'; source: string }
  | { kind: 'link'; target: string }
  /** `show` is like `read`, but any other mount at the same path overrides it. */
  | { kind: 'show' | 'hide' }
);

const MOST_LINKS = 40;

export function isInside(path: string, folder: string): boolean {
  return `${path}/`.startsWith(`${folder}/`);
}

/**
 * The links on the way to a path, and then what it leads to. Gives nothing if it is missing, or if the way passes
 * through one of `untrusted`, where a link could have been made to point at a secret.
 */
export function follow(path: string, untrusted: string[] = []): Mount[] {
  const links: Mount[] = [];
  const ahead = path.split('/');
  let reached = '/';
  try {
    for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
      const next = join(reached, name);
      if (links.length > MOST_LINKS || untrusted.some((folder) => isInside(next, folder))) return [];
      if (lstatSync(next).isSymbolicLink()) {
        const target = readlinkSync(next);
        links.push({ kind: 'link', path: next, target });
        ahead.unshift(...target.split('/'));
        if (isAbsolute(target)) reached = '/';
      } else {
        reached = next;
      }
    }
  } catch {
    return [];
  }
  return isAbsolute(path) && reached !== '/' ? [...links, { kind: 'show', path: reached }] : [];
}

/** Like `follow`, but for a part of an npm package it gives all the packages beside it, which that part needs. */
export function show(path: string, untrusted: string[]): Mount[] {
  const mounts = follow(path, untrusted);
  const packages = mounts.flatMap((mount) => /^.*?\/node_modules(?=\/)/.exec(mount.path) ?? []);
  return [...mounts, ...packages.flatMap((folder) => follow(folder, untrusted))];
}

export function bind(path: string, kind: 'read' | 'write'): Mount[] {
  return follow(path).map((mount) => (mount.kind === 'show' ? { kind, path: mount.path, source: mount.path } : mount));
}

/** For a path in the work tree, where a link could lead anywhere. Gives nothing if there is one on the way. */
export function bindWithoutLinks(path: string, kind: 'read' | 'write'): Mount[] {
  const mounts = bind(path, kind);
  return mounts.some((mount) => mount.kind === 'link') ? [] : mounts;
}

export function hide(path: string): Mount[] {
  return follow(path).flatMap((mount) => (mount.kind === 'show' ? { kind: 'hide', path: mount.path } : []));
}

/** Bubblewrap's arguments. A deeper mount lies over a shallower one, and of two at one path the later counts. */
export function mountArguments(mounts: Mount[]): string[] {
  const ranked = mounts.toSorted((a, b) => Number(b.kind === 'show') - Number(a.kind === 'show'));
  const unique = [...new Map(ranked.map((mount) => [mount.path, mount])).values()];
  const made: Mount[] = [];
  for (const mount of unique.toSorted((a, b) => a.path.length - b.path.length)) {
    const outer = made.findLast(({ path }) => isInside(mount.path, path));
    const isVisible = outer !== undefined && outer.kind !== 'hide';
    const needed = { read: true, write: true, hide: isVisible, show: !isVisible, link: !isVisible }[mount.kind];
    if (needed) made.push(mount);
  }
  const emptied = made.filter(({ kind, path }) => kind === 'hide' && statSync(path).isDirectory());
  return [
    ...made.flatMap((mount) => {
      const { kind, path } = mount;
      if (kind === 'link') return ['--symlink', mount.target, path];
      if (kind === 'hide') return emptied.includes(mount) ? ['--tmpfs', path] : ['--ro-bind', '/dev/null', path];
      return [kind === 'write' ? '--bind' : '--ro-bind', 'source' in mount ? mount.source : path, path];
    }),
    ...[...emptied.map(({ path }) => path), '/'].flatMap((path) => ['--remount-ro', path]),
  ];
}

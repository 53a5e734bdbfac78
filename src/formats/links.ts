import { UserError } from '../errors.ts';

/** The same limit as Linux's. */
const MAX_LINKS = 40;

export type TreeNode = { kind: 'file' | 'folder' | 'submodule' } | { kind: 'link'; target: string };

/** Finds what a tree holds at a path that has no link on the way to it. */
export type LookUp = (path: string) => Promise<TreeNode | undefined>;

export interface Resolution {
  /** `git` is a place inside a `.git` folder, and `submodule` one at or inside a submodule. */
  kind: 'file' | 'folder' | 'missing' | 'submodule' | 'outside' | 'git' | 'loop';
  /** Where the path leads, from the top of the tree, which is `''`. Meaningless if it leaves the tree or loops. */
  path: string;
  /** The links that were followed, in order. */
  links: string[];
  /** Set if a link is the reason that nothing can be read: a phrase that follows the link's name. */
  broken?: string;
}

/** Follows the symbolic links in a path as the system would in a checkout, but never out of the tree. */
export async function resolvePath(lookUp: LookUp, path: string): Promise<Resolution> {
  const ahead = path.split('/').map((name) => ({ name, fromLink: false }));
  const reached: string[] = [];
  const links: string[] = [];
  let dangles = false;
  let inSubmodule = false;
  const end = (kind: Resolution['kind'], broken: string | false): Resolution => ({
    kind,
    path: reached.join('/'),
    links,
    ...(broken && links.length > 0 && { broken }),
  });

  for (let next = ahead.shift(); next; next = ahead.shift()) {
    const { name, fromLink } = next;
    if (name === '' || name === '.') continue;
    if (name.toLowerCase() === '.git') return end('git', 'leads into .git');
    if (name === '..') {
      if (reached.pop() === undefined) return end('outside', 'leads out of the repository');
      inSubmodule = false;
      continue;
    }
    const here = [...reached, name].join('/');
    const node = await lookUp(here);
    if (node?.kind !== 'link') {
      // A missing folder does not end the walk, since where the rest would lead matters once it is made.
      reached.push(name);
      dangles ||= !node && fromLink;
      inSubmodule ||= node?.kind === 'submodule';
      continue;
    }
    links.push(here);
    if (links.length > MAX_LINKS) return end('loop', 'leads round in a loop');
    if (/^(\/|[a-z]:[\\/])/i.test(node.target)) return end('outside', 'leads out of the repository');
    ahead.unshift(...node.target.split('/').map((part) => ({ name: part, fromLink: true })));
  }

  const real = reached.join('/');
  if (inSubmodule) return end('submodule', `leads to ${real}, in a submodule`);
  const node = real === '' ? { kind: 'folder' } : await lookUp(real);
  if (!node) return end('missing', dangles && `leads to ${real}, which does not exist`);
  return end(node.kind === 'file' ? 'file' : 'folder', false);
}

/** A sentence that names the link at fault, if one keeps `path` from being read. */
export function describeBrokenLink(path: string, { links, broken }: Resolution): string | undefined {
  if (!broken) return undefined;
  return links[0] === path ? `${path} is a link that ${broken}.` : `${path} ${broken}, through the link ${links[0]}.`;
}

/** For a file that is required, such as the config, where carrying on would mean using the defaults. */
export function refuseBrokenLink(path: string, resolution: Resolution): void {
  const reason = describeBrokenLink(path, resolution);
  if (reason) throw brokenLinkError(reason);
}

export function brokenLinkError(reason: string): UserError {
  return new UserError(`${reason} Point the link at something committed in this repository, or remove it.`);
}

import { BlockList, isIP } from 'node:net';
import type { HostRule } from '../../config/sections/sandbox.ts';
import type { Environment } from '../environment.ts';
import { listRegistries } from '../registries.ts';

export interface Target {
  /** A lower-case name, or an address without brackets. */
  host: string;
  port: number;
}

const NOT_PUBLIC = [
  '0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.168.0.0/16',
  '198.18.0.0/15 224.0.0.0/3',
  // Azure, which hosts GitHub's runners, serves each machine its own settings here.
  '168.63.129.16/32',
  // These wrap an IPv4 address, which could be any of the above.
  '2001::/32 2002::/16',
].flatMap((ranges) => ranges.split(' '));

/** Link-local addresses, where a cloud serves its credentials, are not among them. */
const INTRANET = ['10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16'];

function isWithin(address: string, range: string): boolean {
  const getFamily = (text: string) => (isIP(text) === 6 ? 'ipv6' : 'ipv4');
  const [network = '', prefix] = range.split('/');
  const list = new BlockList();
  list.addSubnet(network, Number(prefix), getFamily(network));
  return list.check(address, getFamily(address));
}

export function isPublic(address: string): boolean {
  const isGlobal = isIP(address) === 4 || isWithin(address, '2000::/3');
  return isGlobal && !NOT_PUBLIC.some((range) => isWithin(address, range));
}

function covers(rule: HostRule, { host, port }: Target): boolean {
  if (!(rule.port ? [rule.port] : [80, 443]).includes(port)) return false;
  if (rule.prefix !== undefined) return isIP(host) > 0 && isWithin(host, `${rule.host}/${rule.prefix}`);
  return rule.host.startsWith('*') ? host.endsWith(rule.host.slice(1)) : host === rule.host;
}

export function isListed(rules: HostRule[], target: Target): boolean {
  return rules.some((rule) => covers(rule, target));
}

/** Whether a listed name may lead to this address. Its owner decides where it leads, so the name alone is not enough. */
export function mayLeadTo(rules: HostRule[], target: Target, ownAddresses: string[]): boolean {
  if (isPublic(target.host) && !ownAddresses.includes(target.host)) return true;
  return rules.some((rule) => rule.prefix !== undefined && covers(rule, target));
}

/** Whoever set this machine up chose its registries, so their names may lead into the company's own network. */
export function isPrivateRegistry(env: Environment, target: Target, address: string): boolean {
  const isRegistry = listRegistries(env).some(({ url }) => formatAuthority(toTarget(url)) === formatAuthority(target));
  return isRegistry && INTRANET.some((range) => isWithin(address, range));
}

export function toTarget({ hostname, port, protocol }: URL): Target {
  const host = hostname === 'localhost' ? '127.0.0.1' : hostname.replace(/^\[|[\].]$/g, '');
  return { host, port: Number(port || (protocol === 'https:' ? 443 : 80)) };
}

export function formatAuthority({ host, port }: Target): string {
  return `${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
}

/** The entry of `network` that allows a target. */
export function toNetworkEntry(target: Target): string {
  return formatAuthority(target).replace(/:(80|443)$/, '');
}

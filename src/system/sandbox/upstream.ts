import { request as plainRequest } from 'node:http';
import type { ClientRequest, OutgoingHttpHeaders } from 'node:http';
import { request as secureRequest } from 'node:https';
import { hostRules } from '../../config/sections/sandbox.ts';
import type { Environment } from '../environment.ts';
import { isListed, toTarget } from './addresses.ts';
import type { Target } from './addresses.ts';

/** The proxy through which this machine reaches a target, if it has one. */
export function chooseUpstream(env: Environment, scheme: 'http' | 'https', target: Target): URL | undefined {
  const variable = (name: string) => env[name] || env[name.toUpperCase()];
  const proxy = variable(`${scheme}_proxy`) || variable('all_proxy');
  const exempt = hostRules(
    (variable('no_proxy') ?? '')
      .split(/[\s,]+/)
      .map((entry) => entry.replace(/^\*?\./, ''))
      .flatMap((entry) => [entry, `*.${entry}`]),
  ).map((rule) => ({ ...rule, port: rule.port ?? target.port }));
  const isLocal = /^(127\.[\d.]+|::1)$/.test(target.host);
  if (!proxy || isLocal || isListed(exempt, target)) return undefined;
  return new URL(proxy.includes('://') ? proxy : `http://${proxy}`);
}

/** The proxy's password is added here, so it never enters the sandbox. */
export function requestThroughUpstream(
  proxy: URL,
  { headers, ...line }: { method?: string; path: string; headers: OutgoingHttpHeaders },
): ClientRequest {
  const login = Buffer.from(decodeURIComponent(`${proxy.username}:${proxy.password}`)).toString('base64');
  return (proxy.protocol === 'https:' ? secureRequest : plainRequest)({
    ...toTarget(proxy),
    ...line,
    // The certificate would otherwise be checked against the Host header, which names the target.
    servername: /[a-z]/.test(proxy.hostname) ? proxy.hostname : '',
    headers: { ...headers, ...(proxy.username && { 'proxy-authorization': `Basic ${login}` }) },
    agent: false,
  });
}

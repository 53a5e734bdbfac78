import { posix } from 'node:path';
import type { Project } from '../project.ts';
import type { Service } from '../recipe.ts';
import { composeSchema } from './syntax.ts';

const USUAL_PORTS = Object.entries({
  'postgres|postgis|pgvector|timescale': 5432,
  'mysql|mariadb': 3306,
  'redis|valkey': 6379,
  mongo: 27017,
  couchdb: 5984,
  rabbitmq: 5672,
  memcached: 11211,
  'elasticsearch|opensearch': 9200,
  mssql: 1433,
});

export function findUsualPort(image: string): number | undefined {
  return USUAL_PORTS.find(([names]) => new RegExp(names, 'i').test(image))?.[1];
}

/** Gives each port a fixed place on the runner, as `network` needs. A job in a container publishes none. */
export function publishPorts({ image, ports }: Service): string[] {
  const given = ports.length > 0 ? ports : [findUsualPort(image) ?? []].flat().map(String);
  return given.map((port) => port.replace(/\/tcp$/, '').replace(/^\d+$/, '$&:$&'));
}

export function findHostPort(mapping: string): number {
  return Number(mapping.split(':').at(-2));
}

/** In a container, a job reaches a service by its name. The agent's job has no container. */
export function toLocalhost(variable: string, value: string, services: string[]): string {
  if (/HOST|SERVER|ADDR/i.test(variable) && services.includes(value.replace(/:\d+$/, ''))) {
    return value.replace(/^[^:]+/, 'localhost');
  }
  return value.replace(/(?<=\/\/|@)[\w-]+(?=(:\d+)?([/?]|$))/, (host) =>
    services.includes(host) ? 'localhost' : host,
  );
}

/** The ports of what a Docker command starts in the background. Nothing if it does otherwise, or builds the project. */
export function findDockerPorts(project: Project, folder: string, command: string): number[] | undefined {
  if (!/\s(-d|--detach|--wait)\b/.test(command)) return undefined;
  if (command.startsWith('docker run ')) {
    const published = [...command.matchAll(/\s(?:-p|--publish)[ =](\S+)/g)];
    return published.length > 0 ? published.map(([, mapping = '']) => findHostPort(mapping)) : undefined;
  }
  const [, options = '', rest] = /^docker[ -]compose(.*) up\b(.*)/.exec(command) ?? [];
  if (rest === undefined) return undefined;
  const chosen = [...options.matchAll(/\s(?:-f|--file)[ =](\S+)/g)].map(([, path = '']) => path);
  const usual = ['', 'docker-'].flatMap((prefix) =>
    ['yml', 'yaml', 'override.yml', 'override.yaml'].map((ending) => `${prefix}compose.${ending}`),
  );
  const names = rest.split(/\s+/).filter((word) => /^[a-z]/i.test(word));
  const started = (chosen.length > 0 ? chosen : usual)
    .flatMap((path) => Object.entries(composeSchema.parse(project.data(posix.join(folder, path))).services))
    .filter(([name]) => names.length === 0 || names.includes(name));
  if (started.length === 0 || started.some(([, { build }]) => build)) return undefined;
  return started.flatMap(([, { ports }]) => ports.map(findHostPort)).filter(Boolean);
}

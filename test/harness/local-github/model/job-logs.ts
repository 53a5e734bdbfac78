/** A job's log as it is downloaded: a byte order mark, then each line behind a time with seven decimal places. */
export function downloadedLog({ log, completedAt }) {
  const prefix = completedAt.replace('Z', '.0000000Z ');
  const lines = log.replace(/\n$/, '').split('\n');
  return `\uFEFF${lines.map((line) => `${prefix}${line}\n`).join('')}`;
}

/** The log of a job whose one step printed `output`. Text that has GitHub's markup is a whole log already. */
export function logAround(output, { name, conclusion }) {
  if (output.includes('##[group]')) return output;
  return [
    "Current runner version: '2.336.0'",
    '##[group]GITHUB_TOKEN Permissions',
    'Contents: read',
    '##[endgroup]',
    `Complete job name: ${name}`,
    `##[group]Run ./ci ${name}`,
    `\u001B[36;1m./ci ${name}\u001B[0m`,
    'shell: /usr/bin/bash -e {0}',
    '##[endgroup]',
    output.replace(/\n$/, ''),
    ...(conclusion === 'failure' ? ['##[error]Process completed with exit code 1.'] : []),
    'Cleaning up orphan processes',
  ].join('\n');
}

/** The result of one of doctor's checks, as `--json` prints it. */
export interface Diagnosis {
  check: string;
  /** `repaired` is a fault that `--repair` has fixed, and `unknown` a check that could not be made from here. */
  level: 'ok' | 'repaired' | 'unknown' | 'warn' | 'fail';
  detail: string;
  remedy?: string;
}

export type Finding = Omit<Diagnosis, 'check'>;

export function describeDiagnosis({ check, level, detail, remedy }: Diagnosis): string {
  const mark = { ok: 'ok', repaired: 'fixed', unknown: '?', warn: 'warn', fail: 'FAIL' }[level];
  return `${mark.padEnd(6)}${check}: ${detail}${remedy ? `\n      ${remedy.replaceAll('\n', '\n      ')}` : ''}`;
}

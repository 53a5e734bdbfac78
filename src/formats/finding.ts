/** Something that the gate objects to. */
export interface Finding {
  rule: string;
  level: 'block' | 'warn';
  path: string;
  line: number;
  /** Never quotes the file, which may hold a secret. */
  message: string;
}

export function describeFinding({ rule, path, line, message }: Finding): string {
  // The whole line is escaped, since the message may name a second file.
  const text = `${path}:${line}: ${message} (${rule})`;
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (unseen) => encodeURIComponent(unseen));
}

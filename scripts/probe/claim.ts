import { NeedsPerson } from './needs-person.ts';
import type { Scratch } from './scratch.ts';

/** Says whether the claim holds, and what was seen. */
export type Claim = [claim: string, test: (scratch: Scratch) => Promise<[holds: boolean, seen: unknown]>];

export interface Result {
  claim: string;
  verdict: 'confirmed' | 'refuted' | 'needs a person' | 'could not be tried';
  seen: string;
}

export function byHand(steps: string): Claim[1] {
  return () => Promise.reject(new NeedsPerson(steps));
}

/** A request that fails on the way refutes nothing. */
export async function tryClaim([claim, test]: Claim, scratch: Scratch): Promise<Result> {
  try {
    const [holds, seen] = await test(scratch);
    return { claim, verdict: holds ? 'confirmed' : 'refuted', seen: `\`${JSON.stringify(seen)}\`` };
  } catch (error) {
    const verdict = error instanceof NeedsPerson ? 'needs a person' : 'could not be tried';
    return { claim, verdict, seen: (error as Error).message.slice(0, 300) };
  }
}

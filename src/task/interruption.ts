import { UserError } from '../errors.ts';

/** Why the agent could not go on, through no fault of its work. It is data, so that an outcome can carry it. */
export interface Interruption {
  reason: string;
  /** Set when it will pass by itself: a usage limit or an outage. */
  pause?: { retryAt?: string };
}

export class Interrupted extends UserError {
  readonly pause: Interruption['pause'];

  constructor({ reason, pause }: Interruption) {
    super(reason);
    this.pause = pause;
  }
}

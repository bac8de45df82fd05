/** What waits to be destroyed until the GPU has finished with it. */

import { callAll, warn } from '../checks/index.ts';
import { isDeviceLost } from './pending-submits.ts';

/** Beyond this many batches, resources share a fence, so that a flood of them does not cost a fence each. */
const MOST_BATCHES = 8;

/** What a deletion queue needs to know of the work that may use its resources. */
export interface Users {
  /** Whether commands are being recorded that have yet to be submitted. */
  isRecording(): boolean;
  /** Whether a wait for all submitted work would take a submission of its own. */
  needsFence(): boolean;
  /** Calls back when all submitted work has ended. Returns false, and does not, if there is none. */
  afterAll(callback: () => void): boolean;
}

export class DeletionQueue {
  readonly #users: Users;
  /** What has no fence yet, oldest first, and how many have left this list before them. */
  readonly #waiting: (() => void)[] = [];
  #taken = 0;
  readonly #batches = new Set<(() => void)[]>();
  /** For each postponement, oldest first: how many resources had been added when it began. */
  readonly #postponements = new Set<{ readonly from: number }>();

  constructor(users: Users) {
    this.#users = users;
  }

  add(destroy: () => void): void {
    this.#waiting.push(destroy);
    this.sweep();
  }

  /**
   * Holds back whatever is added from now on until the result is called, since other threads may be recording with it.
   * What was added earlier is not held, or postponements that overlap would hold everything for ever.
   */
  postpone(): () => void {
    const postponement = { from: this.#taken + this.#waiting.length };
    this.#postponements.add(postponement);
    return () => {
      this.#postponements.delete(postponement);
      this.sweep();
    };
  }

  /** Puts the waiting resources behind every queue, once no open recording can still name them. */
  sweep(): void {
    const users = this.#users;
    if (this.#waiting.length === 0 || users.isRecording()) return;
    if (users.needsFence() && this.#batches.size >= MOST_BATCHES) return;
    const [oldest] = this.#postponements;
    const batch = this.#waiting.splice(0, oldest ? oldest.from - this.#taken : Infinity);
    if (batch.length === 0) return;
    this.#taken += batch.length;
    this.#batches.add(batch);
    const release = () => {
      this.#batches.delete(batch);
      warn(callAll(batch.splice(0)));
      this.sweep();
    };
    try {
      if (!users.afterAll(release)) queueMicrotask(release);
    } catch (error) {
      // If a fence could not be submitted, the batch stays until the context closes.
      if (isDeviceLost(error)) queueMicrotask(release);
    }
  }

  /** Destroys everything now, because the device is idle. */
  flush(): void {
    warn(callAll([...this.#batches, this.#waiting].flatMap((batch) => batch.splice(0))));
  }
}

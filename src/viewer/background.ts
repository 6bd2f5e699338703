import { setImmediate } from "node:timers/promises";

/** Does long work a piece at a time, letting requests through in between. Undefined if it was stopped. */
export async function inBackground<T>(work: Generator<void, T>, stopped: AbortSignal): Promise<T | undefined> {
  for (;;) {
    await setImmediate();
    if (stopped.aborted) return undefined;
    const { done, value } = work.next();
    if (done) return value;
  }
}

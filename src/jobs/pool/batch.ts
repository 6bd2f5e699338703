/**
 * A batch is one task to run many times. Every thread gets the whole batch and takes its calls one by one from a
 * shared counter, so no thread waits for another to hand it work.
 */
import { setImmediate } from "node:timers/promises";
import { runTask, type TaskName } from "./tasks.js";

export interface Batch {
  readonly name: TaskName;
  /** The arguments of each call. */
  readonly calls: readonly (readonly unknown[])[];
  /** The number of calls that are taken, on shared memory. */
  readonly taken: Int32Array;
}

/** The calls that one thread made. A failure is its last. */
export interface Share {
  readonly results: [call: number, value: unknown][];
  readonly failure?: { readonly call: number; readonly error: unknown };
}

/** No further call will start. */
export function abandon({ calls, taken }: Batch): void {
  Atomics.store(taken, 0, calls.length);
}

/** Works through batches on this thread, in the order given. */
export class BatchQueue {
  private last: Promise<unknown> = Promise.resolve();

  /** `reserved` is a call that was taken for this thread beforehand. */
  add(batch: Batch, reserved?: number, onCall?: (call: number) => void): Promise<Share> {
    const share = this.last.then(() => takeCalls(batch, reserved, onCall));
    this.last = share;
    return share;
  }
}

async function takeCalls(batch: Batch, reserved?: number, onCall?: (call: number) => void): Promise<Share> {
  const results: Share["results"] = [];
  for (;;) {
    // The pause lets messages and the progress bar through.
    await setImmediate();
    const call = (results.length === 0 ? reserved : undefined) ?? Atomics.add(batch.taken, 0, 1);
    if (call >= batch.calls.length) return { results };
    try {
      results.push([call, await runTask(batch.name, batch.calls[call])]);
      onCall?.(call);
    } catch (error) {
      abandon(batch);
      return { results, failure: { call, error } };
    }
  }
}

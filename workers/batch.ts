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

interface Entry {
  readonly batch: Batch;
  /** A call that was taken for this thread beforehand. */
  reserved: number | undefined;
  readonly results: Share["results"];
  readonly onCall?: (call: number) => void;
  readonly finish: (share: Share) => void;
}

/**
 * Works through batches on this thread, a call at a time. Workers keep to the oldest batch and the job's own thread
 * turns to the newest, so two batches that are under way together are each worked on from the start.
 */
export class BatchQueue {
  private readonly entries: Entry[] = [];
  private working: Promise<void> = Promise.resolve();

  constructor(private readonly prefers: "oldest" | "newest") {}

  add(batch: Batch, reserved?: number, onCall?: Entry["onCall"]): Promise<Share> {
    return new Promise((finish) => {
      if (this.entries.push({ batch, reserved, results: [], onCall, finish }) === 1) this.working = this.work();
    });
  }

  /** Settles when no call is running or waiting. */
  finished(): Promise<void> {
    return this.working;
  }

  private async work(): Promise<void> {
    const { entries } = this;
    while (entries.length > 0) {
      // The pause lets messages and the progress bar through, and the job start its next batch.
      await setImmediate();
      const entry = entries[this.prefers === "oldest" ? 0 : entries.length - 1];
      const share = await takeCall(entry);
      if (!share) continue;
      entries.splice(entries.indexOf(entry), 1);
      entry.finish(share);
    }
  }
}

/** Makes the next call of a batch. Returns this thread's share once there is no other. */
async function takeCall(entry: Entry): Promise<Share | undefined> {
  const { batch, results } = entry;
  const call = entry.reserved ?? Atomics.add(batch.taken, 0, 1);
  entry.reserved = undefined;
  if (call >= batch.calls.length) return { results };
  try {
    results.push([call, await runTask(batch.name, batch.calls[call])]);
    entry.onCall?.(call);
    return Atomics.load(batch.taken, 0) < batch.calls.length ? undefined : { results };
  } catch (error) {
    abandon(batch);
    return { results, failure: { call, error } };
  }
}

/** Runs tasks on this thread and on workers. A small job has no workers. */
import { availableParallelism } from "node:os";
import { refusal } from "../src/errors.js";
import { meanwhile, type Runner } from "../src/population/runner.js";
import { shared } from "../src/population/shared.js";
import { abandon, type Batch, BatchQueue, type Share } from "./batch.js";
import { collectGarbage } from "./garbage.js";
import type { Task, TaskName } from "./tasks.js";
import { startWorkers, type Workers } from "./threads.js";

type Arguments<Name extends TaskName> = Parameters<Task<Name>>;
type Output<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;
type OnProgress = (done: number) => void;

export interface ThreadOptions {
  /** The caller's thread included. By default one a core, or just one for a small job. It never changes a result. */
  readonly threads?: number;
}

const MOST_THREADS = 256;
/** Past this, the threads mostly wait for memory and the disk. */
const MOST_DEFAULT_THREADS = 8;

export function threadCount({ threads }: ThreadOptions, isSmallJob: boolean): number {
  if (threads === undefined) return isSmallJob ? 1 : Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
  if (Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS) return threads;
  throw refusal("project.badThreads", { threads, most: MOST_THREADS });
}

export async function withPool<T>(threads: number, use: (pool: Pool) => Promise<T>): Promise<T> {
  const pool = new Pool(threads);
  try {
    return await use(pool);
  } finally {
    await pool.close();
  }
}

export class Pool implements Runner {
  private readonly queue: BatchQueue;
  private readonly workers?: Workers;
  private readonly unfinished = new Set<Batch>();

  constructor(readonly threads: number) {
    this.queue = new BatchQueue(threads > 1 ? "newest" : "oldest");
    if (threads > 1) this.workers = startWorkers(threads - 1);
  }

  /** Runs on a worker if there is one, which leaves this thread free for something else. */
  async run<Name extends TaskName>(name: Name, ...args: Arguments<Name>): Promise<Output<Name>> {
    return (await this.runAll(name, [args]))[0];
  }

  /** The calls start in order. Of several errors, it is always the first in the list that is thrown. */
  async runAll<Name extends TaskName>(
    name: Name,
    calls: readonly Arguments<Name>[],
    onProgress?: OnProgress,
  ): Promise<Output<Name>[]> {
    if (calls.length === 0) return [];
    const batch = { name, calls, taken: shared(Int32Array, 1) };
    this.unfinished.add(batch);
    try {
      const results = await gather(this.shareOut(batch, onProgress), calls.length);
      onProgress?.(1);
      return results as Output<Name>[];
    } finally {
      abandon(batch);
      this.unfinished.delete(batch);
    }
  }

  each<First, Second, Returned>(
    task: (first: First, second: Second) => Returned,
    first: First,
    seconds: readonly Second[],
  ): Promise<Awaited<Returned>[]> {
    const calls = seconds.map((second) => [first, second]);
    return this.runAll(task.name as TaskName, calls as never) as Promise<Awaited<Returned>[]>;
  }

  /** On every thread, as long as none is busy. */
  async collectGarbage(cells: number): Promise<void> {
    await meanwhile(
      Promise.all(Array.from({ length: this.threads - 1 }, () => this.run("collectGarbage", cells))),
      () => collectGarbage(cells),
    );
  }

  async close(): Promise<void> {
    for (const batch of this.unfinished) abandon(batch);
    await Promise.all([this.workers?.stop(), this.queue.finished()]);
  }

  private shareOut(batch: Batch, onProgress?: OnProgress): Promise<Share>[] {
    const { workers, queue, threads } = this;
    const count = batch.calls.length;
    const here = (): Promise<Share> => queue.add(batch, undefined, (call) => onProgress?.(call / count));
    if (!workers) return [here()];
    // An idle worker is sure of the first call, so that a small job runs on workers too if it was asked to.
    const reserved = count === 1 || workers.hasIdle() ? 0 : undefined;
    if (reserved === 0) batch.taken[0] = 1;
    const first = workers.send({ batch, reserved });
    if (count === 1) return [first];
    return [first, here(), ...Array.from({ length: Math.min(threads, count) - 2 }, () => workers.send({ batch }))];
  }
}

/** The results in the calls' order. It does not wait for a thread that was too busy to take any. */
function gather(shares: readonly Promise<Share>[], count: number): Promise<unknown[]> {
  const values = new Array<unknown>(count);
  let missing = count;
  return new Promise((resolve, reject) => {
    const collect = ({ results, failure }: Share): NonNullable<Share["failure"]>[] => {
      for (const [call, value] of results) values[call] = value;
      missing -= results.length;
      if (missing === 0 && !failure) resolve(values);
      return failure ? [failure] : [];
    };
    Promise.all(shares.map((share) => share.then(collect))).then(
      (failures) =>
        reject(failures.flat().sort((a, b) => a.call - b.call)[0]?.error ?? new Error("The pool is closed.")),
      reject,
    );
  });
}

/** Runs a task once for each of its second arguments, which are usually ranges of cells. */
export function runEach<Name extends TaskName>(
  pool: Pool,
  name: Name,
  first: Arguments<Name>[0],
  seconds: readonly Arguments<Name>[1][],
  onProgress?: OnProgress,
): Promise<Output<Name>[]> {
  const calls = seconds.map((second) => [first, second] as unknown as Arguments<Name>);
  return pool.runAll(name, calls, onProgress);
}

/** Runs tasks on worker threads, or for a small job on this one. */
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { InputError } from "../../errors.js";
import { packageFile } from "../../package.js";
import { openReply, type Reply, type Request } from "./messages.js";
import { runTask, type Task, type TaskName } from "./tasks.js";

type Output<Name extends TaskName> = Awaited<ReturnType<Task<Name>>>;

export interface Pool {
  readonly threads: number;
  run<Name extends TaskName>(name: Name, ...args: Parameters<Task<Name>>): Promise<Output<Name>>;
}

export interface ThreadOptions {
  /** Worker threads. By default one for each core, and none for a small job. The count never changes a result. */
  readonly threads?: number;
}

/** With its next task at hand, a worker does not wait for this thread. */
const TASKS_AT_HAND = 2;
const MOST_THREADS = 256;
/** Past this, the workers mostly wait for memory and the disk. */
const MOST_DEFAULT_THREADS = 8;

export function threadCount({ threads }: ThreadOptions, isSmallJob: boolean): number {
  if (threads === undefined) return isSmallJob ? 1 : Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
  if (Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS) return threads;
  throw new InputError(`--threads cannot be ${threads}.`, `Give a whole number from 1 to ${MOST_THREADS}.`);
}

export async function withPool<T>(threads: number, use: (pool: Pool) => Promise<T>): Promise<T> {
  const { run, close } = threads > 1 ? await startWorkers(threads) : inThisThread();
  try {
    return await use({ threads, run: (name, ...args) => run({ name, args }) as never });
  } finally {
    await close();
  }
}

interface Runner {
  run(request: Request): Promise<unknown>;
  close(): Promise<unknown>;
}

function inThisThread(): Runner {
  let last: Promise<unknown> = Promise.resolve();
  let closed = false;
  return {
    run({ name, args }) {
      // The pause lets Ctrl-C and the progress bar through.
      const result = last.then(() => setImmediate()).then(() => (closed ? undefined : runTask(name, args)));
      last = result.catch(() => {});
      return result;
    },
    close() {
      closed = true;
      return last;
    },
  };
}

async function startWorkers(threads: number): Promise<Runner> {
  const { Piscina } = await import("piscina");
  const workers = new Piscina<Request, Reply>({
    filename: packageFile("dist/workers/pool.js"),
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: TASKS_AT_HAND,
    recordTiming: false,
    // The caller's own flags, such as --input-type, would stop a worker from starting.
    execArgv: [],
  });
  // A worker that dies fails its tasks, which is where the error is reported.
  workers.on("error", () => {});
  return {
    run: inSequence(threads * TASKS_AT_HAND, (request) => workers.run(request).then(openReply)),
    close: () => workers.destroy(),
  };
}

/** Starts tasks in the order asked for, `most` at a time. Piscina's own queue lets later ones overtake. */
function inSequence(most: number, run: Runner["run"]): Runner["run"] {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (request) => {
    if (running < most) running++;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await run(request);
    } finally {
      const next = waiting.shift();
      if (next) next();
      else running--;
    }
  };
}

/** Like `Promise.all`, but of several errors it is always the first in the list that is thrown. */
export async function inOrder<T>(promises: readonly Promise<T>[], onDone?: (part: number) => void): Promise<T[]> {
  for (const promise of promises) promise.catch(() => {});
  const results: T[] = [];
  for (const promise of promises) {
    results.push(await promise);
    onDone?.(results.length / promises.length);
  }
  return results;
}

/** Runs a task once for each of its second arguments, which are usually ranges of cells. */
export function runEach<Name extends TaskName>(
  pool: Pool,
  name: Name,
  first: Parameters<Task<Name>>[0],
  seconds: readonly Parameters<Task<Name>>[1][],
): Promise<Output<Name>[]> {
  return inOrder(seconds.map((second) => pool.run(name, ...([first, second] as unknown as Parameters<Task<Name>>))));
}

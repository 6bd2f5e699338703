/** How a model shares work out, without knowing of threads. A task is a function that workers/tasks lists by its name. */
export interface Runner {
  readonly threads: number;
  /** Calls `task` once for each of `seconds`, which are usually ranges of cells. The results keep their order. */
  each<First, Second, Returned>(
    task: (first: First, second: Second) => Returned,
    first: First,
    seconds: readonly Second[],
  ): Promise<Awaited<Returned>[]>;
}

/** Like `Promise.all`, but of several errors it is always the first in the list that is thrown. */
export async function inOrder<T>(promises: readonly Promise<T>[]): Promise<T[]> {
  for (const promise of promises) promise.catch(() => {});
  const results: T[] = [];
  for (const promise of promises) results.push(await promise);
  return results;
}

/** Does `work` on this thread while the workers get on with `pending`. */
export async function meanwhile<Pending, Done>(pending: Promise<Pending>, work: () => Done): Promise<[Pending, Done]> {
  pending.catch(() => {});
  const done = work();
  return [await pending, done];
}

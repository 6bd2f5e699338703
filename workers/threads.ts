import { createRequire } from "node:module";
import { packageFile } from "../src/package.js";
import type { Share } from "./batch.js";
import { openReply, type Reply, type Request } from "./replies.js";

export interface Workers {
  /** Goes to the least busy worker. Fails only if that worker dies. */
  send(request: Request): Promise<Share>;
  hasIdle(): boolean;
  stop(): Promise<void>;
}

/** A worker queues its batches itself, because this thread may be busy when it is ready for the next. */
const BATCHES_AT_HAND = 1000;

export function startWorkers(count: number): Workers {
  // As CommonJS it loads in half the time.
  const { Piscina }: typeof import("piscina") = createRequire(import.meta.url)("piscina");
  const piscina = new Piscina<Request, Reply>({
    filename: packageFile("dist/workers/entry.js"),
    minThreads: count,
    maxThreads: count,
    concurrentTasksPerWorker: BATCHES_AT_HAND,
    recordTiming: false,
    // The caller's own flags, such as --input-type, would stop a worker from starting.
    execArgv: [],
  });
  // A worker that dies fails its batches, which is where the error is reported.
  piscina.on("error", () => {});
  let unanswered = 0;
  return {
    async send(request) {
      unanswered++;
      return openReply(await piscina.run(request).finally(() => unanswered--));
    },
    hasIdle: () => unanswered < count,
    stop: () => piscina.destroy(),
  };
}

import { Pool } from "../../workers/pool.js";
import type { StoredResult } from "../read/stored/open.js";
import type { Reply, Request } from "./server.js";

/** Work that nobody waits for may go on this long, which is cheaper than a new worker. */
const GRACE_MS = 1000;

/** A worker that answers long questions one at a time, so that the server's own thread goes on serving. */
export class Lane {
  private pool?: Pool;
  private last: Promise<unknown> = Promise.resolve();
  private stopping: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly source: StoredResult["source"],
    private readonly gazetteer?: string,
  ) {}

  readonly answer = (request: Request): Promise<Reply> => {
    const reply = this.last.then(() => this.run(request));
    this.last = reply.catch(() => {});
    return reply;
  };

  async close(): Promise<void> {
    this.isClosed = true;
    this.stopWorker();
    await this.stopping;
  }

  private async run({ signal, query, ...request }: Request): Promise<Reply> {
    signal.throwIfAborted();
    if (this.isClosed) throw new Error("The lane is closed.");
    this.pool ??= new Pool(2);
    let timer: NodeJS.Timeout | undefined;
    const giveUp = (): void => {
      timer = setTimeout(() => this.stopWorker(), GRACE_MS);
    };
    signal.addEventListener("abort", giveUp);
    try {
      return await this.pool.run("answerForMap", this.source, {
        ...request,
        gazetteer: this.gazetteer,
        query: String(query),
      });
    } finally {
      signal.removeEventListener("abort", giveUp);
      clearTimeout(timer);
    }
  }

  private stopWorker(): void {
    this.stopping = Promise.all([this.stopping, this.pool?.close()]);
    this.pool = undefined;
  }
}

/** Keeps the server to what the result's file holds now. No answer mixes two editions of it, or passes one off as another. */
import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { basename } from "node:path";
import { InputError, messageOf } from "../errors.js";
import { message } from "../messages/message.js";
import { openStored } from "../read/stored/open.js";
import { REPLACED } from "./api.js";
import { type Aids, resultRoutes } from "./routes.js";
import { Refusal, type Reply, type Request, type Routes, route } from "./server.js";

interface Edition {
  readonly stamp: string;
  readonly routes: Routes;
  close(): Promise<void>;
}

/** Changes when the file is written to or replaced. Undefined once it is gone, when the open one is still good. */
function stampOf(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  const facts = stats && [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join();
  return facts && createHash("sha256").update(facts).digest("hex").slice(0, 12);
}

export class Editions {
  private current: Edition;
  private closing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly aids: Aids,
  ) {
    this.current = this.open();
  }

  async answer(request: Request): Promise<Reply> {
    const edition = this.latest();
    const replaced = (): Refusal => new Refusal(REPLACED, message("view.replaced"));
    if ((request.query.get("edition") || edition.stamp) !== edition.stamp) throw replaced();
    const [outcome] = await Promise.allSettled([(async () => route(edition.routes, request))()]);
    // Whatever was read while the file changed is worthless, and so is any complaint about it.
    if (edition !== this.current || this.hasChanged()) throw replaced();
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  }

  async close(): Promise<void> {
    await Promise.all([this.current.close(), this.closing]);
  }

  private hasChanged(): boolean {
    return (stampOf(this.path) ?? this.current.stamp) !== this.current.stamp;
  }

  private latest(): Edition {
    if (!this.hasChanged()) return this.current;
    const old = this.current;
    try {
      this.current = this.open();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new Refusal(REPLACED, message("view.unreadable", { why: messageOf(error) }));
    }
    this.closing = Promise.all([this.closing, old.close()]);
    return this.current;
  }

  private open(): Edition {
    const stamp = stampOf(this.path) ?? "";
    const result = openStored(this.path);
    try {
      const { routes, stop } = resultRoutes(result, { name: basename(this.path), edition: stamp }, this.aids);
      // Workers read through this thread's descriptor, so they go first.
      return { stamp, routes, close: () => stop().then(result.close) };
    } catch (error) {
      result.close();
      throw error;
    }
  }
}

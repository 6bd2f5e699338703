import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type InputError, refusal, type Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { extensionOf } from "../read/files.js";
import { withOutputs } from "../write/outputs.js";
import { type Failure, faultOf } from "./check.js";
import type { Client } from "./client.js";
import type { Wanted } from "./plan.js";

export interface DownloadedFile {
  readonly path: string;
  readonly address: string;
  readonly bytes: number;
  /** False if it was there already. */
  readonly fetched: boolean;
}

/** The download folder. A file appears in it whole or not at all. */
export class Folder {
  readonly files: DownloadedFile[] = [];

  constructor(
    private readonly root: string,
    private readonly client: Client,
    private readonly warn: Warn,
  ) {}

  /** Gets every one of a group. With `mayLack`, returns false where the server seems to have none of them. */
  async obtain(group: readonly Wanted[], mayLack = false): Promise<boolean> {
    const failures: [Wanted, Failure][] = [];
    for (const wanted of group) {
      const failure = await this.keepOrFetch(wanted);
      if (failure && !(mayLack && failure.mayNotExist)) throw this.notFetched(wanted, failure);
      if (failure) failures.push([wanted, failure]);
    }
    if (failures.length > 0 && failures.length < group.length) throw this.notFetched(...failures[0]);
    return failures.length === 0;
  }

  has(name: string): boolean {
    return existsSync(join(this.root, name));
  }

  /** Writes a text of ours, unless the file holds something else than one of the `earlier` texts. */
  async note(name: string, text: string, earlier: readonly string[], force = false): Promise<string> {
    const path = join(this.root, name);
    if (force || !existsSync(path) || earlier.includes(readFileSync(path, "utf8"))) await save(path, text);
    else this.warn(message("download.kept", { file: path }));
    return path;
  }

  /** Returns why a file could not be had, if it could not. */
  async keepOrFetch(wanted: Wanted): Promise<Failure | undefined> {
    const path = join(this.root, wanted.path);
    const fault = existsSync(path) && (await faultOf(wanted, path));
    if (fault) this.warn(message("download.fetchedAgain", { file: path, reason: fault.reason }));
    const fetched = fault !== undefined;
    if (fetched) {
      const answer = await this.client.fetch(wanted);
      if (!Buffer.isBuffer(answer)) return answer;
      await save(path, answer);
    }
    this.files.push({ path, address: this.client.addressOf(wanted), bytes: statSync(path).size, fetched });
    return undefined;
  }

  private notFetched(wanted: Wanted, { reason, mayNotExist }: Failure): InputError {
    const mayBeBySquare = mayNotExist === true && /statsId=\w+&code=\d\d&/.test(wanted.address);
    return refusal(
      "download.failed",
      { address: this.client.addressOf(wanted), reason, mayBeBySquare },
      { file: join(this.root, wanted.path) },
    );
  }
}

function save(path: string, content: string | Buffer): Promise<void> {
  const rules = { extensions: [extensionOf(path)], force: true, isSettings: true };
  return withOutputs([path], rules, ([{ draft }]) => writeFileSync(draft, content));
}

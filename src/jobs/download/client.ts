/** Fetches zips politely: one at a time, with pauses, and only whole ones. */
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, type Warn } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { packageVersion } from "../../package.js";
import { checkSize } from "../../read/files.js";
import { listZip, unpackedSize, verifyEntry } from "../../read/zip.js";
import type { Wanted } from "./plan.js";

export interface ClientSettings {
  readonly mirror?: string;
  /** Seconds between requests. It doubles with each retry. */
  readonly pause: number;
  /** Seconds of silence after which a request is given up. */
  readonly timeout: number;
}

/** A file that could not be had. */
export interface Failure {
  readonly reason: string;
  /** The server answered, but not with the file: perhaps there is none. */
  readonly mayNotExist?: boolean;
  /** Asking again would not help. */
  readonly final?: boolean;
  /** The seconds that the server asks us to wait. */
  readonly wait?: number;
}

const ATTEMPTS = 4;
const LONGEST_WAIT = 300;

export class Client {
  private isFirst = true;

  constructor(
    private readonly settings: ClientSettings,
    private readonly warn: Warn,
  ) {}

  addressOf({ address }: Wanted): string {
    const { mirror } = this.settings;
    return mirror === undefined ? address : mirror.replace(/\/$/, "") + address.slice(new URL(address).origin.length);
  }

  async fetch(wanted: Wanted): Promise<Buffer | Failure> {
    const { pause } = this.settings;
    if (!this.isFirst) await sleep(1000 * pause);
    this.isFirst = false;
    for (let attempt = 1; ; attempt++) {
      const answer = await this.attempt(wanted);
      if (Buffer.isBuffer(answer) || answer.final || attempt === ATTEMPTS) return answer;
      const wait = Math.max(pause * 2 ** attempt, answer.wait ?? 0);
      this.warn(`${wanted.path}: ${answer.reason}. Trying again in ${Math.ceil(wait)} s.`);
      await sleep(1000 * wait);
    }
  }

  private async attempt(wanted: Wanted): Promise<Buffer | Failure> {
    const { timeout } = this.settings;
    const abort = new AbortController();
    const silence = setTimeout(() => abort.abort(), 1000 * timeout);
    const pieces: Uint8Array[] = [];
    try {
      const headers = { "user-agent": `meshpop/${packageVersion()}` };
      const response = await fetch(this.addressOf(wanted), { headers, signal: abort.signal });
      if (!response.ok) return refusal(response);
      let size = 0;
      for await (const piece of response.body ?? []) {
        silence.refresh();
        size += piece.length;
        if (size > LIMITS.textBytes) return { reason: "the answer is far too large", final: true };
        pieces.push(piece);
      }
    } catch (error) {
      if (abort.signal.aborted) return { reason: `the server was silent for ${timeout} s` };
      const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
      return { reason: `the connection failed (${message || code})` };
    } finally {
      clearTimeout(silence);
      abort.abort();
    }
    const bytes = Buffer.concat(pieces);
    return (await faultOfZip(wanted, wanted.path, bytes)) ?? bytes;
  }
}

function refusal({ status, headers }: Response): Failure {
  const after = headers.get("retry-after") ?? "";
  const wait = (/^\d+$/.test(after) ? Number(after) : (Date.parse(after) - Date.now()) / 1000) || 0;
  if (wait > LONGEST_WAIT) return { reason: `the server asks us to stay away for ${Math.ceil(wait)} s`, final: true };
  const passing = status >= 500 || status === 408 || status === 429;
  return { reason: `the server answered with status ${status}`, mayNotExist: status === 404, final: !passing, wait };
}

/** Why a file, on disk or in `bytes`, is not the whole zip that is wanted; undefined if it is. */
export async function faultOfZip({ holds }: Wanted, file: string, bytes?: Buffer): Promise<Failure | undefined> {
  if (bytes && /^\s*</.test(bytes.toString("utf8", 0, 512))) {
    return { reason: "the server sent a web page in place of the file", mayNotExist: true };
  }
  try {
    const entries = listZip(file, bytes);
    if (!entries.some(({ name }) => holds.test(name))) return { reason: "the zip holds other files than expected" };
    checkSize(file, unpackedSize(entries), LIMITS.zipBytes);
    for (const entry of entries) await verifyEntry(entry);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return { reason: `the file is damaged (${error.problem.slice(0, -1)})` };
    throw error;
  }
}

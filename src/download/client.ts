/** Fetches files politely: one at a time, with pauses, and only whole ones. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Response } from "undici";
import type { Warn } from "../errors.js";
import { LIMITS } from "../limits.js";
import { message } from "../messages/message.js";
import { packageVersion } from "../package.js";
import { type Failure, faultOf } from "./check.js";
import type { Wanted } from "./plan.js";
import { connect, proxyFor } from "./proxy.js";

export interface ClientSettings {
  readonly mirror?: string;
  /** Seconds between requests. It doubles with each retry. */
  readonly pause: number;
  /** Seconds of silence after which a request is given up. */
  readonly timeout: number;
}

const ATTEMPTS = 4;
const LONGEST_WAIT = 300;
const PROXY_WANTS_PASSWORD = 407;
const NO_PASSWORD: Failure = { reason: message("download.reason.proxyPassword"), final: true };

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
      this.warn(message("download.retry", { file: wanted.path, reason: answer.reason, seconds: Math.ceil(wait) }));
      await sleep(1000 * wait);
    }
  }

  private async attempt(wanted: Wanted): Promise<Buffer | Failure> {
    const { timeout } = this.settings;
    const address = new URL(this.addressOf(wanted));
    const proxy = proxyFor(address);
    const [{ fetch }, dispatcher] = await Promise.all([import("undici"), connect(proxy)]);
    const abort = new AbortController();
    const silence = setTimeout(() => abort.abort(), 1000 * timeout);
    const pieces: Uint8Array[] = [];
    try {
      const headers = { "user-agent": `meshpop/${packageVersion()}` };
      const response = await fetch(address, { headers, dispatcher, signal: abort.signal });
      if (!response.ok) return failureOfAnswer(response);
      let size = 0;
      for await (const piece of response.body ?? []) {
        silence.refresh();
        size += piece.length;
        if (size > LIMITS.textBytes) return { reason: message("download.reason.tooLarge"), final: true };
        pieces.push(piece);
      }
    } catch (error) {
      if (abort.signal.aborted) return { reason: message("download.reason.silent", { seconds: timeout }) };
      return failureOfConnection(error as Error, proxy?.host);
    } finally {
      clearTimeout(silence);
      abort.abort();
      await dispatcher.destroy();
    }
    const bytes = Buffer.concat(pieces);
    return (await faultOf(wanted, wanted.path, bytes)) ?? bytes;
  }
}

const mayPass = (status: number): boolean => status >= 500 || status === 408 || status === 429;

function failureOfAnswer({ status, headers }: Response): Failure {
  const after = headers.get("retry-after") ?? "";
  const wait = (/^\d+$/.test(after) ? Number(after) : (Date.parse(after) - Date.now()) / 1000) || 0;
  if (wait > LONGEST_WAIT)
    return { reason: message("download.reason.stayAway", { seconds: Math.ceil(wait) }), final: true };
  const reason = message("download.reason.status", { status });
  return { reason, mayNotExist: status === 404, final: !mayPass(status), wait };
}

function failureOfConnection(error: NodeJS.ErrnoException, proxy?: string): Failure {
  if (error.cause instanceof Error) return failureOfConnection(error.cause, proxy);
  // undici tells a proxy's status only in its words.
  const status = Number(/^Proxy .*\((\d{3})\)/.exec(error.message)?.[1]);
  if (status === PROXY_WANTS_PASSWORD) return NO_PASSWORD;
  if (status) return { reason: message("download.reason.proxyStatus", { status }), final: !mayPass(status) };
  const cause = String(error.code ?? error.name);
  if (/CERT|UNABLE_TO_VERIFY/.test(cause))
    return { reason: message("download.reason.certificate", { cause }), final: true };
  return { reason: message("download.reason.connection", { cause, proxy }) };
}

/** Whether a file is the one that was asked for, and whole. */
import { InputError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { type Message, message } from "../messages/message.js";
import { checkSize, readWhole } from "../read/files.js";
import { listZip, unpackedSize, verifyEntry } from "../read/zip.js";
import type { Wanted } from "./plan.js";

/** A file that could not be had. */
export interface Failure {
  readonly reason: Message;
  /** The server answered, but not with the file: perhaps there is none. */
  readonly mayNotExist?: boolean;
  /** Asking again would not help. */
  readonly final?: boolean;
  /** The seconds that the server asks us to wait. */
  readonly wait?: number;
}

const OTHER_CONTENT: Failure = { reason: message("download.reason.otherContent") };
const DAMAGED: Failure = { reason: message("download.reason.damaged") };

/** What is wrong with a file, on disk or in `bytes`; undefined if nothing is. */
export async function faultOf({ path, holds }: Wanted, file: string, bytes?: Buffer): Promise<Failure | undefined> {
  if (bytes && /^\s*</.test(bytes.toString("utf8", 0, 512))) {
    return { reason: message("download.reason.webPage"), mayNotExist: true };
  }
  try {
    return path.endsWith(".csv") ? faultOfCsv(holds, bytes ?? readWhole(file)) : await faultOfZip(holds, file, bytes);
  } catch (error) {
    if (error instanceof InputError) return DAMAGED;
    throw error;
  }
}

async function faultOfZip(holds: RegExp, file: string, bytes?: Buffer): Promise<Failure | undefined> {
  const entries = listZip(file, bytes);
  if (!entries.some(({ name }) => holds.test(name))) return OTHER_CONTENT;
  checkSize(file, unpackedSize(entries), LIMITS.zipBytes);
  for (const entry of entries) await verifyEntry(entry);
  return undefined;
}

/** Text has no checksum, but a last row with fewer fields than the header was cut off. */
function faultOfCsv(holds: RegExp, bytes: Buffer): Failure | undefined {
  const [header] = bytes.toString("utf8", 0, 4096).split("\n");
  if (!holds.test(header)) return OTHER_CONTENT;
  const [, ...rows] = bytes.subarray(-4096).toString().trimEnd().split("\n");
  return (rows.at(-1) ?? "").split(",").length < header.split(",").length ? DAMAGED : undefined;
}

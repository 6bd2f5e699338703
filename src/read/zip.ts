/** Zip archives, read entry by entry with Node's zlib, so that a size is checked before anything is unpacked. */
import { createReadStream } from "node:fs";
import { pipeline, Readable } from "node:stream";
import { crc32, createInflateRaw, inflateRawSync } from "node:zlib";
import { type InputError, refusal } from "../errors.js";
import { LIMITS } from "../limits.js";
import { type Message, message } from "../messages/message.js";
import { checkSize, PIECE_BYTES, readPiece, withOpenFile } from "./files.js";
import { decodeText } from "./text.js";

export interface ZipEntry {
  /** The archive's path, or only its name where `held` is set. */
  readonly archive: string;
  /** The archive itself, if it is in memory. */
  readonly held?: Buffer;
  readonly name: string;
  readonly size: number;
  readonly packedSize: number;
  readonly method: number;
  readonly encrypted: boolean;
  readonly checksum: number;
  readonly headerAt: number;
}

type Archive = Pick<ZipEntry, "archive" | "held">;
type Read = (at: number, length: number) => Buffer;

const END_SIGNATURE = Buffer.from("PK\x05\x06", "latin1");
const ENTRY_SIGNATURE = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** Room for 100,000 entries. */
const DIRECTORY_BYTES = 20_000_000;

function broken(archive: string, why: Message): InputError {
  return refusal("zip.broken", { why }, { file: archive });
}

function withArchive<T>({ archive, held }: Archive, use: (read: Read, size: number) => T): T {
  if (held) return use((at, length) => held.subarray(at, at + length), held.length);
  return withOpenFile(archive, (fd, size) => use((at, length) => readPiece(fd, Math.min(at, size), length), size));
}

/** The files in an archive, sorted by name. */
export function listZip(archive: string, held?: Buffer): ZipEntry[] {
  return withArchive({ archive, held }, (read, size) => {
    const tail = read(Math.max(0, size - 66_000), Math.min(size, 66_000));
    const end = tail.lastIndexOf(END_SIGNATURE);
    if (end < 0) {
      const isPage = /^\s*</.test(read(0, 512).toString("utf8"));
      throw broken(archive, message(isPage ? "zip.isWebPage" : "zip.noDirectory"));
    }
    try {
      let [length, start] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
      if (start === SEE_ZIP64 || length === SEE_ZIP64) {
        const wideEnd = read(Number(tail.readBigUInt64LE(end - 12)), 56);
        [length, start] = [Number(wideEnd.readBigUInt64LE(40)), Number(wideEnd.readBigUInt64LE(48))];
      }
      if (start + length > size || length > DIRECTORY_BYTES) throw new RangeError();
      const entries = [...readDirectory({ archive, held }, read(start, length))];
      // A directory that lost its last entries would drop their people without a word.
      const stated = tail.readUInt16LE(end + 10);
      if (stated !== 0xffff && stated !== entries.length % 0x10000) throw new RangeError();
      if (entries.some((entry) => entry.headerAt + entry.packedSize > size)) throw new RangeError();
      return entries.filter(({ name }) => !name.endsWith("/")).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      throw error instanceof RangeError ? broken(archive, message("zip.badDirectory")) : error;
    }
  });
}

function* readDirectory(archive: Archive, directory: Buffer): Generator<ZipEntry> {
  for (let at = 0; at < directory.length; ) {
    if (directory.readUInt32LE(at) !== ENTRY_SIGNATURE) throw new RangeError();
    const nameEnd = at + 46 + directory.readUInt16LE(at + 28);
    const extraEnd = nameEnd + directory.readUInt16LE(at + 30);
    let wideAt = nameEnd;
    while (wideAt + 4 <= extraEnd && directory.readUInt16LE(wideAt) !== 1)
      wideAt += 4 + directory.readUInt16LE(wideAt + 2);
    const [size, packedSize, headerAt] = [24, 20, 42].map((offset) => {
      const value = directory.readUInt32LE(at + offset);
      if (value !== SEE_ZIP64) return value;
      wideAt += 8;
      return Number(directory.readBigUInt64LE(wideAt - 4));
    });
    yield {
      ...archive,
      // Older Windows tools write backslashes.
      name: decodeText(directory.subarray(at + 46, nameEnd)).replaceAll("\\", "/"),
      size,
      packedSize,
      method: directory.readUInt16LE(at + 10),
      encrypted: (directory.readUInt16LE(at + 8) & 1) === 1,
      checksum: directory.readUInt32LE(at + 16),
      headerAt,
    };
    at = extraEnd + directory.readUInt16LE(at + 32);
  }
}

/** How a message names an entry. */
export function entryName({ archive, name }: ZipEntry): string {
  return `${archive} (${name})`;
}

export function unpackedSize(entries: readonly ZipEntry[]): number {
  return entries.reduce((total, { size }) => total + size, 0);
}

/** Where an entry's packed bytes start. */
function packedStart(entry: ZipEntry): number {
  const { archive, name, method } = entry;
  if (entry.encrypted || (method !== STORED && method !== DEFLATED)) {
    throw refusal(entry.encrypted ? "zip.password" : "zip.rareCompression", { file: archive });
  }
  const header = withArchive(entry, (read) => read(entry.headerAt, 30));
  if (header.length < 30) throw broken(archive, message("zip.cutOff", { name }));
  return entry.headerAt + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
}

const wrongSize = ({ archive, name }: ZipEntry): InputError => broken(archive, message("zip.wrongSize", { name }));

function checkWhole(entry: ZipEntry, size: number, checksum: number): void {
  if (size !== entry.size) throw wrongSize(entry);
  if (checksum !== entry.checksum) throw broken(entry.archive, message("zip.wrongChecksum", { name: entry.name }));
}

export function unzip(entry: ZipEntry, limit: number = LIMITS.textBytes): Buffer {
  const { size, packedSize } = entry;
  checkSize(entryName(entry), Math.max(size, packedSize), limit);
  const start = packedStart(entry);
  let bytes = withArchive(entry, (read) => read(start, packedSize));
  try {
    // The stated size caps the output, so an entry that lies about it stops there.
    if (entry.method === DEFLATED) bytes = inflateRawSync(bytes, { chunkSize: size + 64, maxOutputLength: size + 1 });
  } catch {
    throw wrongSize(entry);
  }
  checkWhole(entry, bytes.length, crc32(bytes));
  return bytes;
}

/** Like `unzip`, in constant memory. */
export async function* unzipPieces(entry: ZipEntry): AsyncGenerator<Buffer> {
  const { archive, held, packedSize } = entry;
  const start = packedStart(entry);
  if (packedSize === 0) return checkWhole(entry, 0, 0);
  const packed = held
    ? Readable.from([held.subarray(start, start + packedSize)])
    : createReadStream(archive, { start, end: start + packedSize - 1, highWaterMark: PIECE_BYTES });
  const pieces =
    entry.method === STORED ? packed : pipeline(packed, createInflateRaw({ chunkSize: PIECE_BYTES }), () => {});
  let [size, checksum] = [0, 0];
  try {
    for await (const piece of pieces) {
      size += piece.length;
      if (size > entry.size) break;
      checksum = crc32(piece, checksum);
      yield piece;
    }
  } catch {
    throw wrongSize(entry);
  }
  checkWhole(entry, size, checksum);
}

/** Proves an entry's stated size and checksum, and keeps none of it. */
export async function verifyEntry(entry: ZipEntry): Promise<void> {
  for await (const _ of unzipPieces(entry));
}

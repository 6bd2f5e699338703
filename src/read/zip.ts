/** Zip archives, read entry by entry with Node's zlib, so that a size is checked before anything is unpacked. */
import { crc32, inflateRawSync } from "node:zlib";
import { InputError } from "../errors.js";
import { LIMITS } from "../limits.js";
import { checkSize, isLitter, readPiece, withOpenFile } from "./files.js";
import { decodeText } from "./text.js";

export interface ZipEntry {
  readonly archive: string;
  readonly name: string;
  readonly size: number;
  readonly packedSize: number;
  readonly method: number;
  readonly encrypted: boolean;
  readonly checksum: number;
  readonly headerAt: number;
}

const END_SIGNATURE = Buffer.from("PK\x05\x06", "latin1");
const ENTRY_SIGNATURE = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;

function broken(archive: string, why: string): InputError {
  return new InputError(`This is not a whole zip file: ${why}.`, "Download or copy it again.", { file: archive });
}

/** The files in an archive, sorted by name. */
export function listZip(archive: string): ZipEntry[] {
  return withOpenFile(archive, (fd, size) => {
    const tail = readPiece(fd, Math.max(0, size - 66_000), Math.min(size, 66_000));
    const end = tail.lastIndexOf(END_SIGNATURE);
    if (end < 0) {
      const isPage = /^\s*</.test(readPiece(fd, 0, 64).toString("utf8"));
      throw broken(archive, isPage ? "it is a web page, which a failed download leaves" : "its directory is missing");
    }
    try {
      let [length, start] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
      if (start === SEE_ZIP64) {
        const wideEnd = readPiece(fd, Number(tail.readBigUInt64LE(end - 12)), 56);
        [length, start] = [Number(wideEnd.readBigUInt64LE(40)), Number(wideEnd.readBigUInt64LE(48))];
      }
      if (start + length > size) throw new RangeError();
      const entries = [...readDirectory(archive, readPiece(fd, start, length))];
      if (entries.some((entry) => entry.headerAt + entry.packedSize > size)) throw new RangeError();
      return entries
        .filter(({ name }) => !name.endsWith("/") && !isLitter(name))
        .sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      throw error instanceof RangeError ? broken(archive, "its directory is damaged") : error;
    }
  });
}

function* readDirectory(archive: string, directory: Buffer): Generator<ZipEntry> {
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
      archive,
      name: decodeText(directory.subarray(at + 46, nameEnd)),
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

export function unzip(entry: ZipEntry, limit: number = LIMITS.textBytes): Buffer {
  const { archive, name, size, method } = entry;
  checkSize(entryName(entry), Math.max(size, entry.packedSize), limit);
  if (entry.encrypted || (method !== STORED && method !== DEFLATED)) {
    const problem = entry.encrypted ? "This zip has a password." : "This zip uses a rare kind of compression.";
    throw new InputError(problem, "Unpack it yourself and give the files.", { file: archive });
  }
  const packed = withOpenFile(archive, (fd) => {
    const header = readPiece(fd, entry.headerAt, 30);
    if (header.length < 30) throw broken(archive, `${name} is cut off`);
    return readPiece(fd, entry.headerAt + 30 + header.readUInt16LE(26) + header.readUInt16LE(28), entry.packedSize);
  });
  let bytes = packed;
  try {
    // The stated size caps the output, so an entry that lies about it stops there.
    if (method === DEFLATED) bytes = inflateRawSync(packed, { chunkSize: size + 64, maxOutputLength: size + 1 });
  } catch {
    throw broken(archive, `${name} cannot be unpacked to its stated size`);
  }
  if (bytes.length !== size || crc32(bytes) !== entry.checksum) throw broken(archive, `${name} fails its checksum`);
  return bytes;
}

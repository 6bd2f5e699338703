import { crc32 } from "node:zlib";
import { InputError } from "../../errors.js";
import { decodeTable } from "../../stored/flat-tables.js";
import { FORMAT_VERSION, HEADER_FIELDS, type Header, MAGIC, PREAMBLE } from "../../stored/layout.js";
import { readPiece } from "../files.js";

export function damagedResult(file: string, why: string): InputError {
  return new InputError(`This result is damaged: ${why}.`, "Copy it again, or run meshpop project again.", { file });
}

export function readHeader(file: string, fd: number, size: number): Header {
  const preamble = readPiece(fd, 0, PREAMBLE.bytes);
  if (!preamble.subarray(0, MAGIC.length).equals(MAGIC)) {
    throw new InputError(
      size === 0 ? "This file is empty." : "This is not a .meshpop file.",
      "Give a file that meshpop project --out NAME.meshpop wrote.",
      { file },
    );
  }
  if (preamble.length < PREAMBLE.bytes) throw damagedResult(file, "it is cut off");
  const version = preamble.readUInt32LE(PREAMBLE.version);
  if (version > FORMAT_VERSION) {
    throw new InputError(
      `A newer meshpop wrote this file: its format is version ${version}, and this one reads up to ${FORMAT_VERSION}.`,
      "Update meshpop.",
      { file },
    );
  }
  const offset = Number(preamble.readBigUInt64LE(PREAMBLE.headerOffset));
  const length = Number(preamble.readBigUInt64LE(PREAMBLE.headerBytes));
  if (offset + length > size) throw damagedResult(file, "it is cut off");
  const bytes = readPiece(fd, offset, Math.min(length, 1 << 28));
  if (version === 0 || length === 0 || crc32(bytes) !== preamble.readUInt32LE(PREAMBLE.headerCrc))
    throw damagedResult(file, "its header fails its checksum");
  const header = decodeTable(HEADER_FIELDS, bytes) as Header;
  if (!isComplete(header, offset)) throw damagedResult(file, "its header is incomplete");
  return header;
}

function isComplete({ info, provenance, perKm, pageBytes, sections }: Header, end: number): boolean {
  return (
    Boolean(info?.errorModel && provenance) &&
    [info.years.length, info.zones.length, info.classes, perKm, pageBytes].every((count) => count > 0) &&
    sections.every(({ offset, bytes }) => offset + bytes <= end)
  );
}
